import { ConfigError } from '../../base/error.ts'
import type { Need, OnFail, ProgramSpec, TypeSpec } from '../../model/config.ts'
import { type LibrarySpec, SEARCH_OPTIONS } from '../../model/library.ts'
import type { Tolerance } from '../../model/report.ts'

/** What one config asks of a key. A list of them has the nearest config first. */
export interface Part<Spec> {
  by: string
  spec: Spec
  /** The default of the config that wrote it. */
  onFail: OnFail
}

type Parts<Spec> = readonly Part<Spec>[]

export function asSpec<Spec>(given: string | Spec): Spec {
  return typeof given === 'string' ? ({ version: given } as Spec) : given
}

/** Of each field, the nearest config's value. */
function nearest<Spec extends object>(specs: readonly Spec[]): Spec {
  const given = specs.toReversed().flatMap((spec) => Object.entries(spec).filter(([, value]) => value !== undefined))
  return Object.fromEntries(given) as Spec
}

function joinLists<Spec>(parts: Parts<Spec>, fields: readonly (keyof Spec)[]): Partial<Spec> {
  const lists = fields.map((field) => [field, [...new Set(parts.flatMap(({ spec }) => spec[field] ?? []))]] as const)
  return Object.fromEntries(lists.filter(([, list]) => list.length > 0)) as Partial<Spec>
}

/** It may be absent, or only warned of, if every config that needs it can bear that. */
function joinTolerance(parts: Parts<Tolerance & { hint?: string | undefined }>): Tolerance & { hint?: string } {
  const needed = parts.filter(({ spec }) => !spec.optional)
  const hint = joinLists(parts, ['hint']).hint
  return {
    optional: needed.length === 0,
    onFail: needed.some(({ spec, onFail }) => (spec.onFail ?? onFail) === 'error') ? 'error' : 'warn',
    ...(hint && { hint: [hint].flat().join('\n') }),
  }
}

function needsOf({ by, spec }: Part<Pick<ProgramSpec, 'version' | 'has' | 'types' | 'neededBy'>>): Need[] {
  const { version, has, types, neededBy = [] } = spec
  return [{ by, ...(version && { version }), ...(has && { has }), ...(types && { typed: true }) }, ...neededBy]
}

/** The choices that every config which lists some allows, in the nearest one's order, each with what they ask of it. */
function common<Spec>(key: string, field: 'types' | 'anyOf', parts: Parts<ProgramSpec>): [string, Parts<Spec>][] {
  const listing = parts.filter(({ spec }) => spec[field])
  const lists = listing.map(({ spec }) => spec[field] as Readonly<Record<string, string | Spec>>)
  const names = Object.keys(lists[0] ?? {}).filter((name) => lists.every((list) => Object.hasOwn(list, name)))
  if (listing.length > 0 && names.length === 0) {
    const allowed = listing.map(({ by }, index) => `  ${by} allows ${Object.keys(lists[index] ?? {}).join(', ')}`)
    throw new ConfigError(
      `${key}: the configs that need it have nothing in common under "${field}".\n${allowed.join('\n')}`,
    )
  }
  return names.map((name) => [
    name,
    listing.map((part, index) => ({ ...part, spec: asSpec(lists[index]?.[name] as string | Spec) })),
  ])
}

function joinType(parts: Parts<TypeSpec>): TypeSpec {
  const { version: _, ...asking } = nearest(parts.map(({ spec }) => spec))
  const ranges = new Set(parts.flatMap(({ spec }) => spec.version ?? []))
  return ranges.size > 1 ? { ...asking, neededBy: parts.flatMap(needsOf) } : { ...asking, version: [...ranges][0] }
}

/** One program, or one alternative: all but the fields that speak of the key as a whole. */
function joinOne(key: string, parts: Parts<ProgramSpec>): ProgramSpec {
  const specs = parts.map(({ spec }) => spec)
  const { version: _version, has: _has, os: _os, allowUnknownVersion: _allow, ...rest } = nearest(specs)
  const types = common<TypeSpec>(key, 'types', parts).map(([name, each]) => [name, joinType(each)])
  const timeouts = specs.flatMap(({ timeout }) => timeout ?? [])
  const ranged = specs.filter(({ version, types }) => types || (version && version.trim() !== '*'))
  // Whoever writes `false` knows that the program must not be run, and only a range overrules that.
  const unasked = ranged.length === 0 && specs.some(({ version }) => version === false)
  return {
    ...rest,
    ...joinLists(parts, ['dirs', 'env', 'home', 'check']),
    ...(specs.every(({ os }) => os) && joinLists(parts, ['os'])),
    ...(unasked && { version: false }),
    ...(types.length > 0 && { types: Object.fromEntries(types) }),
    ...(timeouts.length > 0 && { timeout: Math.max(...timeouts) }),
    ...(ranged.length > 0 && ranged.every((spec) => spec.allowUnknownVersion) && { allowUnknownVersion: true }),
    neededBy: parts.flatMap(needsOf),
  }
}

function joinAlternatives(key: string, parts: Parts<ProgramSpec>): ProgramSpec['anyOf'] {
  const listing = parts.find(({ spec }) => spec.anyOf)
  const single = parts.find(
    ({ spec }) => !spec.anyOf && (spec.command || spec.args || spec.pattern || spec.fetch || spec.types),
  )
  if (listing && single) {
    const clash = `${listing.by} lists alternatives under "anyOf", and ${single.by} describes one program`
    throw new ConfigError(`${key}: ${clash}. Give one of the two another key.`)
  }
  const alternatives = common<ProgramSpec>(key, 'anyOf', parts).map(([name, each]) => [name, joinOne(name, each)])
  return listing && Object.fromEntries(alternatives)
}

/** One spec that holds only where each of several does. */
export function joinPrograms(key: string, parts: Parts<ProgramSpec>): ProgramSpec {
  const anyOf = joinAlternatives(key, parts)
  return {
    ...joinOne(key, parts),
    ...joinTolerance(parts),
    ...(anyOf && { anyOf }),
    ...(parts.some(({ spec }) => spec.details) && { details: true }),
  }
}

export function joinLibraries(_key: string, parts: Parts<LibrarySpec>): LibrarySpec {
  const { version: _, ...rest } = nearest(parts.map(({ spec }) => spec))
  const joined = {
    ...rest,
    ...joinLists(parts, SEARCH_OPTIONS),
    ...joinTolerance(parts),
    neededBy: parts.flatMap(needsOf),
  }
  return joined
}
