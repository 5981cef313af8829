import { messageOf } from '../../base/error.ts'
import { all, type Task, wait } from '../../base/task.ts'
import { nearestName } from '../../base/text/nearest.ts'
import type { Context } from '../../host/context.ts'
import type { FeatureFailure } from '../../model/recipe/abilities.ts'
import type { Run, RunResult } from '../../model/run.ts'
import type { Feature, Requirement } from '../requirements/requirement.ts'
import type { Lack, Verdict } from '../verdicts/verdict.ts'
import { failedCheck } from './checks.ts'
import { askForList, type FeatureList, namesIn } from './features.ts'

/** What stands against one kind of a spec's `has`, and what was left in doubt. */
interface Findings {
  lacks: Lack[]
  untried: string[]
}

function distinctNames(features: readonly Feature[]): string[] {
  return [...new Set(features.map(({ name }) => name))]
}

function isListed({ kind, names, text }: FeatureList, platform: string): (feature: Feature) => boolean {
  const fold = (name: string) => (kind.ignoreCase ? name.toLowerCase() : name)
  // Some names are paths: on Windows tesseract lists script\Latin, and takes it with either slash.
  const slashed = (name: string) => fold(name).replaceAll('\\', '/')
  const has = new Set([...names, ...(kind.aliases ? namesIn(text, kind.aliases) : [])].map(slashed))
  return ({ name }) => has.has(platform === 'win32' ? slashed(name) : fold(name))
}

function lackOf(missing: readonly Feature[], list: FeatureList, path: string, { machine }: Context): Lack[] {
  const [first] = missing
  if (!first) return []
  const { install, wellKnown = [] } = list.kind
  const described = distinctNames(missing).map((name) => {
    const by = missing.flatMap((feature) => (feature.name === name && feature.by) || [])
    // Among hundreds of short names, some name is two edits from any other.
    const near = nearestName(name, [...list.names, ...wellKnown], name.length < 6 ? 1 : 2)
    const meant = wellKnown.includes(name) ? null : near
    const copy = { path, platform: machine.platform, env: machine.env, listed: list.names, meant }
    const advise = () => (typeof install === 'string' ? install.replaceAll('{name}', name) : install?.(name, copy))
    // A name goes into a command that someone may paste.
    const remedy = /^\w[\w.+/-]*$/.test(name) ? advise() : null
    return { name, meant, remedy, text: by.length > 0 ? `${name} (needed by ${by.join(' and ')})` : name }
  })
  const suggestions = described.flatMap(({ name, meant }) => (meant ? `Did you mean "${meant}" for "${name}"?` : []))
  return [
    {
      code: 'missing-feature',
      reason: `its ${first.kind} lack ${described.map(({ text }) => text).join(', ')}`,
      advice: suggestions.join('\n') || null,
      remedies: described.flatMap(({ remedy }) => remedy ?? []),
      missing: described.map(({ name }) => ({ kind: first.kind, name })),
    },
  ]
}

function* tryFeature(
  name: string,
  { kind, text }: FeatureList,
  path: string,
  run: Run,
): Task<FeatureFailure | null | undefined> {
  try {
    return yield* wait(kind.verify?.(name, { run, path, text }))
  } catch (error) {
    return { error: messageOf(error) }
  }
}

function* judgeKind(
  kind: string,
  path: string,
  requirement: Requirement,
  context: Context,
  runs: RunResult[],
): Task<Findings> {
  const list = yield* askForList(path, kind, requirement, context, runs)
  if ('code' in list) return { lacks: [list], untried: [] }
  const wanted = requirement.features.filter((feature) => feature.kind === kind)
  const has = isListed(list, context.machine.platform)
  const listed = distinctNames(wanted.filter(has))
  const run = context.prober.runner(path, requirement.timeout, runs, { cache: false })
  const trials = requirement.verify ? yield* all(listed.map((name) => tryFeature(name, list, path, run))) : []
  const failures = trials.flatMap((failure, index): Lack[] => {
    if (!failure) return []
    const reason = `its ${kind} include ${listed[index]}, but that does not work: ${failure.error}`
    return [{ code: 'missing-feature', reason, advice: null, remedies: failure.remedy ? [failure.remedy] : [] }]
  })
  const missing = wanted.filter((feature) => !has(feature))
  return {
    lacks: [...lackOf(missing, list, path, context), ...failures],
    untried: listed.filter((name, index) => trials[index] === undefined && list.kind.needsHardware?.(name, list.text)),
  }
}

function joined(lacks: readonly Lack[]): Lack | undefined {
  const [first] = lacks
  if (!first) return undefined
  return {
    code: first.code,
    reason: lacks.map(({ reason }) => reason).join(', and '),
    advice: lacks.flatMap(({ advice }) => advice ?? []).join('\n') || null,
    remedies: [...new Set(lacks.flatMap(({ remedies }) => remedies ?? []))],
    missing: lacks.flatMap(({ missing }) => missing ?? []),
  }
}

/** A clause on the features that a ✓ does not vouch for. */
export function describeUntried(untried: readonly string[], { verify }: Requirement): string {
  const listed = `${untried.join(', ')} ${untried.length > 1 ? 'are' : 'is'} listed, and not tried`
  return verify ? listed : `${listed} (verify tries the hardware)`
}

/** Holds a copy of the right version against the spec's `has`, each kind side by side, and then against its `check`. */
export function* judgeAbilities(
  verdict: Verdict,
  path: string,
  requirement: Requirement,
  context: Context,
  runs: RunResult[],
): Task<Verdict> {
  const kinds = [...new Set(requirement.features.map(({ kind }) => kind))]
  const findings = yield* all(kinds.map((kind) => judgeKind(kind, path, requirement, context, runs)))
  // A check is the project's own command, and may well be about the network.
  const online = context.prober.runner(path, requirement.timeout, runs, { cache: false, online: true })
  const lack = joined(findings.flatMap(({ lacks }) => lacks)) ?? (yield* failedCheck(requirement, online))
  if (lack) return { ...verdict, ok: false, ...lack }
  const untried = findings.flatMap((each) => each.untried)
  if (untried.length === 0) return verdict
  return { ...verdict, untried, reason: `${verdict.reason}; ${describeUntried(untried, requirement)}` }
}
