import { messageOf } from '../../base/error.ts'
import { asAsync, type Task, wait } from '../../base/task.ts'
import type { Context } from '../../host/context.ts'
import type { FeatureKind } from '../../model/recipe/abilities.ts'
import type { Run, RunResult } from '../../model/run.ts'
import { matchOutput } from '../../reader/pattern.ts'
import { plainText } from '../../reader/text.ts'
import type { Requirement } from '../requirements/requirement.ts'
import type { Lack } from '../verdicts/verdict.ts'
import { errorIn, howItEnded } from './checks.ts'

/** What one copy has of one kind of feature. */
export interface FeatureList {
  kind: FeatureKind
  names: readonly string[]
  /** What the names were read from. */
  text: string
}

/** The first group of each match, split at commas and spaces. */
export function namesIn(text: string, pattern: RegExp | string = /(\S+)/): string[] {
  const { source, flags } = new RegExp(pattern)
  const matches = text.matchAll(new RegExp(source, `${flags.replace(/[gym]/g, '')}gm`))
  return [...matches].flatMap(([, names = '']) => names.split(/[\s,]+/)).filter(Boolean)
}

function listIn(result: RunResult, { section }: FeatureKind): string | undefined {
  if (result.ending !== 'exited') return undefined
  // Graphviz lists its formats only in refusing one, so where the section is there the status does not count.
  if (section !== undefined) return matchOutput(section, result)?.[1]
  return result.exitCode === 0 ? plainText(result.stdout) : undefined
}

/** Asks a copy for one of its lists. With no name in the requirement's `has`, a recipe's `list` gives all that there are. */
export function* askForList(
  path: string,
  name: string,
  { recipe, commands, features, timeout, verify }: Requirement,
  { prober }: Context,
  runs?: RunResult[],
): Task<FeatureList | Lack> {
  const kinds = recipe?.has ?? {}
  const kind = Object.hasOwn(kinds, name) ? kinds[name] : undefined
  if (!kind) {
    const known = Object.keys(kinds).join(', ')
    const reason = `${commands[0]} has no way to list its ${name}${known && `; it lists ${known}`}`
    return { code: 'missing-feature', reason, advice: null }
  }
  const run = prober.runner(path, timeout, runs, { cache: kind.compiledIn === true && !verify })
  let last: RunResult | undefined
  const watched: Run = asAsync(function* (first: string | readonly string[], args: readonly string[] = []) {
    last = yield* wait(typeof first === 'string' ? run(first, args) : run(first))
    return last
  })
  let why: string
  try {
    if (kind.list) {
      const wanted = features.filter((feature) => feature.kind === name).map((feature) => feature.name)
      const names = yield* wait(kind.list(path, { run: watched, wanted }))
      if (Array.isArray(names)) return { kind, names, text: last?.stdout ?? '' }
    } else {
      const text = listIn(yield* wait(watched(kind.args ?? [])), kind)
      if (text !== undefined) return { kind, names: namesIn(text, kind.pattern), text }
    }
    why = last && last.exitCode !== 0 ? [howItEnded(last), ...errorIn(last).slice(-1)].join(': ') : 'it printed no list'
  } catch (error) {
    why = messageOf(error)
  }
  const code = last?.ending === 'timed-out' ? 'timed-out' : 'missing-feature'
  return { code, reason: `its ${name} could not be listed: ${why}`, advice: null }
}

/** All names of a kind that a copy has, sorted and each once, or why it cannot tell. */
export function* listFeatureNames(
  path: string,
  kind: string,
  requirement: Requirement,
  context: Context,
): Task<readonly string[] | Lack> {
  const list = yield* askForList(path, kind, { ...requirement, features: [] }, context)
  return 'code' in list ? list : [...new Set(list.names)].sort()
}
