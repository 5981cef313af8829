import { isDeepStrictEqual } from 'node:util'
import { ConfigError } from '../../base/error.ts'
import type { Need, ProgramSpec, TypeSpec } from '../../model/config.ts'
import type { Asking } from '../../model/identity.ts'
import {
  asSpec,
  joinHints,
  joinLists,
  joinTolerance,
  nearest,
  type Part,
  type Parts,
  withoutUnset,
  withTolerated,
} from './parts.ts'

function needsOf({ by, spec }: Part<Pick<ProgramSpec, 'version' | 'has' | 'types' | 'neededBy'>>): Need[] {
  const { version, has, types, neededBy = [] } = spec
  return [{ by, ...(version && { version }), ...(has && { has }), ...(types && { typed: true }) }, ...neededBy]
}

/** The choices that every config which lists some allows, in the nearest one's order. */
function commonChoices(key: string, field: 'types' | 'anyOf', parts: Parts<ProgramSpec>): string[] {
  const lists = parts.flatMap(({ by, spec }) => (spec[field] ? [{ by, names: Object.keys(spec[field]) }] : []))
  const common = lists[0]?.names.filter((name) => lists.every(({ names }) => names.includes(name)))
  if (common?.length !== 0) return common ?? []
  const allowed = lists.map(({ by, names }) => `  ${by} allows ${names.join(', ')}`)
  throw new ConfigError(
    `${key}: the configs that need it have nothing in common under "${field}".\n${allowed.join('\n')}`,
  )
}

/** What each config that lists this choice asks of it. */
function partsFor(name: string, field: 'types' | 'anyOf', parts: Parts<ProgramSpec>): Parts<ProgramSpec> {
  return parts.flatMap((part) => {
    const given = Object.entries(part.spec[field] ?? {}).find(([each]) => each === name)?.[1]
    return given === undefined ? [] : { ...part, spec: asSpec<ProgramSpec>(given) }
  })
}

function joinType(parts: Parts<ProgramSpec>): TypeSpec {
  const { version: _, ...asking } = nearest(parts)
  const ranges = new Set(parts.flatMap(({ spec }) => spec.version || []))
  return ranges.size > 1 ? { ...asking, neededBy: parts.flatMap(needsOf) } : { ...asking, version: [...ranges][0] }
}

function isRanged({ version, types, pinned }: ProgramSpec): boolean {
  return Boolean(types || pinned || (version && version.trim() !== '*'))
}

/** Each `args`, `pattern` and `fetch` of a spec and of its types. It is empty for one that is asked in the usual way. */
function ownAsking(spec: ProgramSpec): unknown[] {
  const askers: [string, Asking][] = [
    ['', spec],
    ...Object.entries(spec.types ?? {}).map(([name, type]): [string, Asking] => [name, asSpec<TypeSpec>(type)]),
  ]
  return askers.flatMap(([name, { args, pattern, fetch }]) =>
    (args ?? pattern ?? fetch) ? [[name, args, pattern, fetch]] : [],
  )
}

/** `args` alone tell which question the program answers, and so serve a config that does not say how to ask. */
function withSharedArgs(parts: Parts<ProgramSpec>): Parts<ProgramSpec> {
  const args = parts.find(({ spec }) => spec.args && !spec.pattern && !spec.fetch)?.spec.args
  const isSilent = ({ spec }: Part<ProgramSpec>) => isRanged(spec) && ownAsking(spec).length === 0
  return parts.map((part) => (args && isSilent(part) ? { ...part, spec: { ...part.spec, args } } : part))
}

/** Configs that read the version in the same way. One that asks nothing of the version goes with the first. */
function byReading(parts: Parts<ProgramSpec>): Parts<ProgramSpec>[] {
  const reading = parts.filter(({ spec }) => isRanged(spec) || ownAsking(spec).length > 0)
  const leader = (part: Part<ProgramSpec>) =>
    reading.includes(part)
      ? reading.find(({ spec }) => isDeepStrictEqual(ownAsking(spec), ownAsking(part.spec)))
      : reading[0]
  const leaders = reading.length > 0 ? new Set(reading.map(leader)) : [undefined]
  return [...leaders].map((first) => parts.filter((part) => leader(part) === first))
}

function joinPinned(parts: Parts<ProgramSpec>): ProgramSpec['pinned'] {
  const given = parts.flatMap(({ spec }) => spec.pinned || [])
  if (given.every((each) => each === true)) return given.length > 0 || undefined
  return [...new Set(given.map((each) => (each === true ? '.' : each)))]
}

/** What a copy is held against, for configs that read it in one way. */
function joinTerms(key: string, parts: Parts<ProgramSpec>): ProgramSpec {
  const { args, pattern, fetch } = nearest(parts)
  const types = commonChoices(key, 'types', parts).map((name) => [name, joinType(partsFor(name, 'types', parts))])
  const ranged = parts.map(({ spec }) => spec).filter(isRanged)
  return {
    ...{ args, pattern, fetch, pinned: joinPinned(parts) },
    ...joinLists(parts, ['check']),
    ...(types.length > 0 && { types: Object.fromEntries(types) }),
    ...(ranged.length > 0 && ranged.every((spec) => spec.allowUnknownVersion) && { allowUnknownVersion: true }),
    neededBy: parts.flatMap(needsOf),
  }
}

/** One program, or one alternative: all but the fields that speak of the key as a whole. */
function joinOne(key: string, given: Parts<ProgramSpec>): ProgramSpec {
  const parts = withSharedArgs(given)
  const specs = parts.map(({ spec }) => spec)
  const binding = parts.filter(({ tolerated }) => !tolerated)
  commonChoices(key, 'types', binding)
  const [main, ...differing] = byReading(binding).map((group) => joinTerms(key, group))
  const optional = parts
    .filter(
      ({ tolerated, spec }) => tolerated && (isRanged(spec) || spec.has || spec.check || ownAsking(spec).length > 0),
    )
    .map((part) => ({ ...joinTerms(key, [part]), optional: true }))
  const others = [...differing, ...optional]
  const { command, beside } = nearest(parts)
  const timeouts = specs.flatMap(({ timeout }) => timeout ?? [])
  // Whoever writes `false` knows that the program must not be run, and only a range overrules that.
  const unasked = !specs.some(isRanged) && specs.some(({ version }) => version === false)
  const verified = specs.some(({ verify }) => verify)
  const joined: ProgramSpec = {
    ...{ command, beside },
    ...main,
    ...joinHints(parts),
    ...joinLists(parts, ['dirs', 'env', 'home', ...(specs.every(({ os }) => os) ? ['os' as const] : [])]),
    ...(unasked && { version: false }),
    ...(timeouts.length > 0 && { timeout: Math.max(...timeouts) }),
    ...((verified || specs.every(({ verify }) => verify === false)) && { verify: verified }),
    ...(others.length > 0 && {
      others: others.map((other) => withoutUnset<ProgramSpec>({ ...other, version: unasked ? false : undefined })),
    }),
  }
  return withoutUnset(joined)
}

function joinAlternatives(key: string, parts: Parts<ProgramSpec>): ProgramSpec['anyOf'] {
  const listing = parts.filter(({ spec }) => spec.anyOf)
  const [first] = listing
  if (!first) return undefined
  const single = parts.find(({ spec }) => !spec.anyOf && (spec.command || spec.types || ownAsking(spec).length > 0))
  if (single) {
    const clash = `${first.by} lists alternatives under "anyOf", and ${single.by} describes one program`
    throw new ConfigError(`${key}: ${clash}. Give one of the two another key.`)
  }
  const binding = listing.filter(({ tolerated }) => !tolerated)
  const alternatives = commonChoices(key, 'anyOf', binding.length > 0 ? binding : [first])
    .map((name) => ({ name, listed: partsFor(name, 'anyOf', listing) }))
    // Those that the optional configs allow too are tried first.
    .sort((one, other) => other.listed.length - one.listed.length)
  return Object.fromEntries(
    alternatives.map(({ name, listed }) => [name, joinForSystems(listed, (each) => joinOne(name, each))]),
  )
}

function joinWhole(key: string, given: Parts<ProgramSpec>): ProgramSpec {
  const parts = withTolerated(given)
  const anyOf = joinAlternatives(key, parts)
  return { ...joinOne(key, parts), ...joinTolerance(parts), ...(anyOf && { anyOf }) }
}

/** Joins the configs that need a program everywhere, and again for each system on which more of them do. */
function joinForSystems(parts: Parts<ProgramSpec>, join: (parts: Parts<ProgramSpec>) => ProgramSpec): ProgramSpec {
  const systemsOf = ({ spec }: Part<ProgramSpec>) => [spec.os ?? []].flat()
  const systems = [...new Set(parts.flatMap(systemsOf))]
  const everywhere = parts.filter(({ spec }) => !spec.os)
  const groups = systems.map(
    (system) => [system, parts.filter((part) => !part.spec.os || systemsOf(part).includes(system))] as const,
  )
  const usual = everywhere.length > 0 ? everywhere : (groups[0]?.[1] ?? [])
  const differing = groups.filter(([, group]) => !isDeepStrictEqual(group, usual))
  const shared = joinLists(parts, ['env'])
  return {
    ...join(usual),
    ...shared,
    ...(everywhere.length === 0 && { os: systems }),
    ...(differing.length > 0 && {
      bySystem: Object.fromEntries(differing.map(([system, group]) => [system, { ...join(group), ...shared }])),
    }),
  }
}

/** One spec under which each of several configs has what it asks for, on its own terms. */
export function joinPrograms(key: string, parts: Parts<ProgramSpec>): ProgramSpec {
  const details = parts.some(({ spec }) => spec.details)
  return joinForSystems(parts, (group) => ({ ...joinWhole(key, group), ...(details && { details }) }))
}
