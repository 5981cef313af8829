import type { OnFail } from '../../model/config.ts'
import { type LibrarySpec, SEARCH_OPTIONS } from '../../model/library.ts'
import type { Tolerance } from '../../model/report.ts'

/** What one config asks of a key. A list of them has the nearest config first. */
export interface Part<Spec> {
  by: string
  spec: Spec
  /** The default of the config that wrote it. */
  onFail: OnFail
  /** It can bear a failure, and another config that needs the key cannot. */
  tolerated?: boolean | undefined
}

export type Parts<Spec> = readonly Part<Spec>[]

export function asSpec<Spec>(given: string | Spec): Spec {
  return typeof given === 'string' ? ({ version: given } as Spec) : given
}

export function withoutUnset<Spec extends object>(spec: Spec): Spec {
  return Object.fromEntries(Object.entries(spec).filter(([, value]) => value !== undefined)) as Spec
}

/** Of each field, the nearest config's value. */
export function nearest<Spec extends object>(parts: Parts<Spec>): Spec {
  return Object.assign({}, ...parts.toReversed().map(({ spec }) => withoutUnset(spec)))
}

export function joinLists<Spec>(parts: Parts<Spec>, fields: readonly (keyof Spec)[]): Partial<Spec> {
  const lists = fields.map((field) => [field, [...new Set(parts.flatMap(({ spec }) => spec[field] ?? []))]] as const)
  return Object.fromEntries(lists.filter(([, list]) => list.length > 0)) as Partial<Spec>
}

export function joinHints(parts: Parts<{ hint?: string | undefined }>): { hint?: string } {
  const { hint } = joinLists(parts, ['hint'])
  return hint ? { hint: [hint].flat().join('\n') } : {}
}

function failsBuild({ spec, onFail }: Part<Tolerance>): boolean {
  return !spec.optional && (spec.onFail ?? onFail) === 'error'
}

export function withTolerated<Spec extends Tolerance>(parts: Parts<Spec>): Parts<Spec> {
  return parts.some(failsBuild) ? parts.map((part) => ({ ...part, tolerated: !failsBuild(part) })) : parts
}

/** It may be absent, or only warned of, if every config that needs it can bear that. */
export function joinTolerance(parts: Parts<Tolerance>): Tolerance {
  return { optional: parts.every(({ spec }) => spec.optional), onFail: parts.some(failsBuild) ? 'error' : 'warn' }
}

export function joinLibraries(_key: string, parts: Parts<LibrarySpec>): LibrarySpec {
  const { version: _, ...rest } = nearest(parts)
  const neededBy = withTolerated(parts).flatMap(({ by, spec: { version, neededBy = [] }, tolerated }) => [
    { by, ...(version && { version }), ...(tolerated && { tolerated }) },
    ...neededBy,
  ])
  return { ...rest, ...joinLists(parts, SEARCH_OPTIONS), ...joinTolerance(parts), ...joinHints(parts), neededBy }
}
