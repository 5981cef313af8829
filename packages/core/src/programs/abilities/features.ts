import { messageOf } from '../../base/error.ts'
import type { Machine } from '../../base/machine.ts'
import { all, asAsync, type Task, wait } from '../../base/task.ts'
import { nearestName } from '../../base/text/nearest.ts'
import type { FeatureKind } from '../../model/recipe/abilities.ts'
import type { Run, RunResult } from '../../model/run.ts'
import { matchOutput } from '../../reader/pattern.ts'
import { plainText } from '../../reader/text.ts'
import type { Feature, Requirement } from '../requirements/requirement.ts'
import { errorIn, howItEnded } from './checks.ts'
import type { Lack } from './missing.ts'

function namesIn(result: RunResult, { section, pattern }: FeatureKind): string[] | null {
  if (result.ending !== 'exited') return null
  // Graphviz lists its formats only in refusing one, so where the section is there the status does not count.
  const whole = result.exitCode === 0 ? plainText(result.stdout) : undefined
  const text = section === undefined ? whole : matchOutput(section, result)?.[1]
  if (text === undefined) return null
  const { source, flags } = new RegExp(pattern ?? /(\S+)/)
  const matches = text.matchAll(new RegExp(source, `${flags.replace(/[gym]/g, '')}gm`))
  return [...matches].flatMap(([, names = '']) => names.split(/[\s,]+/)).filter(Boolean)
}

/** The names that a copy has, or why it could not tell. */
function* listOf(path: string, kind: FeatureKind, wanted: readonly string[], run: Run): Task<readonly string[] | Lack> {
  let last: RunResult | undefined
  const watched = asAsync(function* (first: string | readonly string[], args: readonly string[] = []) {
    last = yield* wait(typeof first === 'string' ? run(first, args) : run(first))
    return last
  })
  let why: string
  try {
    const names = kind.list
      ? yield* wait(kind.list(path, { run: watched, wanted }))
      : namesIn(yield* wait(watched(kind.args ?? [])), kind)
    if (Array.isArray(names)) return names
    why = last && last.exitCode !== 0 ? [howItEnded(last), ...errorIn(last).slice(-1)].join(': ') : 'it printed no list'
  } catch (error) {
    why = messageOf(error)
  }
  return { code: last?.ending === 'timed-out' ? 'timed-out' : 'missing-feature', reason: why, advice: null }
}

function lackOf(
  name: string,
  kind: FeatureKind,
  wanted: readonly Feature[],
  present: readonly string[],
  copy: { path: string; platform: string },
): Lack | null {
  const fold = (text: string) => (kind.ignoreCase ? text.toLowerCase() : text)
  const has = new Set(present.map(fold))
  const missing = wanted.filter((feature) => !has.has(fold(feature.name)))
  const names = [...new Set(missing.map((feature) => feature.name))]
  if (names.length === 0) return null
  const described = names.map((each) => {
    const by = missing.flatMap((feature) => (feature.name === each && feature.by) || [])
    return by.length > 0 ? `${each} (needed by ${by.join(' and ')})` : each
  })
  const suggestions = names.flatMap((each) => {
    // Among hundreds of short names, some name is two edits from any other.
    const near = nearestName(each, present, each.length < 6 ? 1 : 2)
    return near === null ? [] : [`Did you mean "${near}" for "${each}"?`]
  })
  const { install } = kind
  // A name goes into a command that someone may paste.
  const remedies = names
    .filter((each) => /^\w[\w.+-]*$/.test(each))
    .flatMap((each) => (typeof install === 'string' ? install.replaceAll('{name}', each) : install?.(each, copy)) ?? [])
  const reason = `its ${name} lack ${described.join(', ')}`
  return {
    code: 'missing-feature',
    reason,
    advice: suggestions.join('\n') || null,
    remedies,
    missing: names.map((each) => ({ kind: name, name: each })),
  }
}

/** Lists each kind that is asked for, side by side, and says what is missing from any of them. */
export function* missingFeatures(
  path: string,
  { features, recipe, commands }: Requirement,
  runner: (cache: boolean) => Run,
  { platform }: Machine,
): Task<Lack | null> {
  const kinds = [...new Set(features.map(({ kind }) => kind))].map(function* (name): Task<Lack | null> {
    const kind = recipe?.has?.[name]
    const wanted = features.filter((feature) => feature.kind === name)
    if (!kind) return { code: 'missing-feature', reason: `${commands[0]} has no way to list its ${name}`, advice: null }
    const listed = yield* listOf(
      path,
      kind,
      wanted.map((feature) => feature.name),
      runner(kind.compiledIn === true),
    )
    if ('code' in listed) return { ...listed, reason: `its ${name} could not be listed: ${listed.reason}` }
    return lackOf(name, kind, wanted, listed, { path, platform })
  })
  const lacks = (yield* all(kinds)).filter((lack) => lack !== null)
  if (!lacks[0]) return null
  return {
    code: lacks[0].code,
    reason: lacks.map(({ reason }) => reason).join(', and '),
    advice: lacks.flatMap(({ advice }) => advice ?? []).join('\n') || null,
    missing: lacks.flatMap(({ missing }) => missing ?? []),
    remedies: [...new Set(lacks.flatMap(({ remedies }) => remedies ?? []))],
  }
}
