import { programName } from '../../base/files/names.ts'
import type { Task } from '../../base/task.ts'
import type { Context } from '../../host/context.ts'
import { type Choice, findChoice } from '../requirements/choice.ts'
import type { Requirement } from '../requirements/requirement.ts'
import { isBest, type Outcome, outcomeOf, tryCopies } from '../verdicts/outcome.ts'
import { isNamedFor, pluginOf, searchPlan } from './search-plan.ts'

/** A user who names `docker` has not named docker-compose, whose range Docker's own version might well meet. */
function fitting(
  choice: Choice | null,
  alternatives: readonly Requirement[],
  context: Context,
): readonly Requirement[] {
  if (!choice?.value) return alternatives
  const file = programName(choice.value)
  const exact = alternatives.filter(({ commands }) => commands.map(programName).includes(file))
  const near = alternatives.filter((each) => isNamedFor(file, each, context))
  return [exact, near].find((list) => list.length > 0) ?? alternatives
}

/** A copy from one of these gives way to a later alternative that is on PATH. */
function isFarOff({ taken }: Outcome, { config }: Context): boolean {
  if (!taken?.verdict.ok) return false
  if (taken.origin === 'project environment') return !config.preferLocal
  return ['versioned name', 'registry', 'locator'].includes(taken.origin)
}

/** A plugin that lies off PATH, where its program does not see it. It is of no use without a program that runs. */
function* tryPlugin({ requirement, attempts }: Outcome, context: Context, all: boolean): Task<Outcome[]> {
  const plugin = pluginOf(requirement)
  if (!plugin || !attempts.some(({ verdict }) => verdict.installed || verdict.code === 'not-found')) return []
  const outcome = yield* tryCopies(plugin, null, context, all, true)
  return outcome.taken?.verdict.installed ? [outcome] : []
}

/** Tries each alternative, and each reading of a command with spaces, until one is met. */
export function* tryWays(
  requirement: Requirement,
  choice: Choice | null,
  context: Context,
  all: boolean,
): Task<Outcome> {
  const { alternatives } = requirement
  const parts: Outcome[] = []
  const isMet = () => !all && parts.some((part) => isBest(part.taken) && !isFarOff(part, context))
  for (const each of alternatives.length > 0 ? fitting(choice, alternatives, context) : [requirement]) {
    for (const way of searchPlan(each, choice ?? (each === requirement ? null : findChoice(each, context)), context)) {
      if (!isMet()) parts.push(yield* tryCopies(way.requirement, way.choice, context, all))
    }
    if (isMet()) break
  }
  parts.sort((a, b) => Number(isFarOff(a, context)) - Number(isFarOff(b, context)))
  const firstMet = () => parts.find(({ taken }) => taken?.verdict.ok)
  for (const part of choice ? [] : [...parts]) {
    if (all || !firstMet()) parts.push(...(yield* tryPlugin(part, context, all)))
  }
  const outcome = outcomeOf(requirement, {
    attempts: parts.flatMap(({ attempts }) => attempts),
    skipped: parts.flatMap(({ skipped }) => skipped),
    untried: () => firstMet()?.untried() ?? [],
    parts,
  })
  // One alternative's own override does not speak for the others.
  const deciding =
    parts.find(({ taken }) => taken && taken === outcome.taken) ?? (choice || parts.length === 1 ? parts[0] : null)
  return { ...outcome, choice: deciding?.choice ?? null }
}
