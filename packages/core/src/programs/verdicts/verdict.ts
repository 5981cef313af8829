import type { Range } from '../../base/ranges/range.ts'
import { floorOf } from '../../base/ranges/spellings.ts'
import { mainType } from '../../catalog/lookup.ts'
import type { Identity } from '../../model/identity.ts'
import type { PackageRecord, ProblemCode } from '../../model/report.ts'
import { describeDemand } from '../messages/need.ts'
import { demandsOf, type Requirement } from '../requirements/requirement.ts'

/** Whether one copy meets a requirement, and why. */
export interface Verdict {
  installed: boolean
  ok: boolean
  version: string | null
  type: string | null
  /** Set when there is something to report, which may be so for a copy that is ok. */
  code: ProblemCode | null
  /** A clause that follows the copy's path. */
  reason: string
  /** A way to accept this copy, if there is one. */
  advice: string | null
  /** Set when the program tells no version, and `version` is that of its package. */
  package?: PackageRecord | undefined
  /** How to add what this copy lacks, where installing the program again would not. */
  remedies?: readonly string[] | undefined
  /** The features that it does not list. One that is listed and fails under `verify` is not among them. */
  missing?: readonly { kind: string; name: string }[] | undefined
  /** The features that it lists, which need hardware and were not tried. */
  untried?: readonly string[] | undefined
  /** It is ok, but fails what an optional config asks, so a later copy may do better. */
  partial?: boolean | undefined
}

/** What a copy of the right version cannot do. */
export type Lack = Pick<Verdict, 'code' | 'reason' | 'advice' | 'remedies' | 'missing'>

const UNKNOWN = { version: null, type: null, advice: null }

/** Holds a version against ranges. Libraries are judged by this too. */
export function judgeVersion(version: string | null, type: string | null, ranges: readonly Range[]): Verdict {
  const found = { installed: true, version, type, advice: null }
  const named = `${type ?? 'version'} ${version}`
  const bounded = ranges.filter((range) => !range.any)
  if (version === null) {
    const [range] = bounded
    const reason = `${type ? `it is ${type}, and ` : 'it '}tells no version`
    if (!range) return { ...found, ok: true, code: null, reason: `${reason}, and any will do` }
    return { ...found, ok: false, code: 'version-unknown', reason: `${reason} to hold against ${range.text}` }
  }
  const failed = bounded.find((range) => !range.matches(version))
  if (failed) {
    const reason = `${named} does not satisfy ${failed.text}`
    return { ...found, ok: false, code: 'version-mismatch', reason, advice: failed.nearMiss(version) }
  }
  const met = bounded.map((range) => range.text).join(' and ')
  return { ...found, ok: true, code: null, reason: met ? `${named} satisfies ${met}` : `${named}, and any will do` }
}

function typeEntry(name: string, range: string): string {
  return `${/^[a-z_]\w*$/i.test(name) ? name : `'${name}'`}: '${range}'`
}

function allowType(allowed: readonly [string, string][], type: string, version: string | null): string {
  const entries = [...allowed, [type, floorOf(version ?? '') ?? '*'] as const].map(([name, range]) =>
    typeEntry(name, range),
  )
  return `If ${type} will do, allow it: types: { ${entries.join(', ')} }`
}

function judgeProgram(version: string | null, type: string | null, requirement: Requirement): Verdict {
  const { types, recipe, allowUnknownVersion, subcommand } = requirement
  const demands = demandsOf(requirement)
  // Implementations number their releases each in their own way, so a bare range speaks of the main one.
  const bare = demands.find(({ typed }) => types.length === 0 || !typed)
  const main = recipe ? mainType(recipe) : null
  if (bare && main !== null && type !== null && type.toLowerCase() !== main.toLowerCase()) {
    const reason = `it is ${type}${version ? ` ${version}` : ''}, and ${describeDemand(bare)} speaks of ${main}`
    const advice = allowType([[main, bare.range.text]], type, version)
    return { installed: true, ok: false, version, type, code: 'wrong-type', reason, advice }
  }
  const all = [...demands, ...types.filter(({ name }) => name === type).flatMap(demandsOf)]
  const verdict = judgeVersion(
    version,
    type,
    all.map((demand) => ({ ...demand.range, text: describeDemand(demand) })),
  )
  if (verdict.code === 'version-mismatch' && recipe?.numbering && subcommand.length === 0)
    return { ...verdict, advice: [verdict.advice, recipe.numbering].filter(Boolean).join('\n') }
  if (verdict.code !== 'version-unknown') return verdict
  if (allowUnknownVersion)
    return { ...verdict, ok: true, reason: `${verdict.reason}; allowUnknownVersion lets it pass` }
  const advice = 'Set allowUnknownVersion: true to accept such a build, or say how to ask it with args and pattern.'
  return { ...verdict, advice }
}

/** A program that tells no version, by the version of the package that installed it. */
export function judgeByRecord(record: PackageRecord, type: string | null, requirement: Requirement): Verdict {
  const verdict = judgeProgram(record.version, type, requirement)
  const reason = `it tells no version, but its ${record.installer} package ${record.name} does: ${verdict.reason}`
  if (verdict.ok || !requirement.allowUnknownVersion) return { ...verdict, reason, package: record }
  // The package's number need not be the program's, and the config has said that it will take such a program on trust.
  return {
    ...verdict,
    ok: true,
    code: 'version-unknown',
    reason: `${reason}; allowUnknownVersion lets it pass`,
    package: record,
  }
}

/** `null` stands for a copy that was not run, because the requirement says so. */
export function judge(identity: Identity | null, requirement: Requirement): Verdict {
  if (!identity) return { ...UNKNOWN, installed: true, ok: true, code: null, reason: 'it is there, and is never run' }
  switch (identity.kind) {
    case 'program': {
      const verdict = judgeProgram(identity.version, identity.type, requirement)
      if (verdict.ok && identity.doubt) return { ...verdict, ...identity.doubt, advice: identity.doubt.advice ?? null }
      const aside = identity.doubt?.code === 'wrong-type' ? identity.doubt.reason : identity.whyNoVersion
      return aside ? { ...verdict, reason: `${verdict.reason} (${aside})` } : verdict
    }
    case 'other': {
      const { version, type, reason } = identity
      const allowed = requirement.types.map(({ name, range }): [string, string] => [name, range.text])
      const advice = type && allowed.length > 0 ? allowType(allowed, type, version) : null
      return { installed: true, ok: false, version, type, code: 'wrong-type', reason, advice }
    }
    case 'unreadable':
      return { ...UNKNOWN, installed: true, ok: false, code: 'version-unknown', reason: identity.reason }
    case 'timed-out': {
      const advice = 'If it is only slow, raise timeout. With version: false it is never run.'
      return { ...UNKNOWN, installed: true, ok: false, code: 'timed-out', reason: identity.reason, advice }
    }
    case 'not-runnable':
      return { ...UNKNOWN, installed: false, ok: false, code: 'not-runnable', reason: identity.reason }
  }
}
