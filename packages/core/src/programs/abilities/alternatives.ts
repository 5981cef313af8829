import { programName } from '../../base/files/names.ts'
import type { Task } from '../../base/task.ts'
import type { Context } from '../../host/context.ts'
import { type Choice, findChoice } from '../requirements/choice.ts'
import type { Requirement } from '../requirements/requirement.ts'
import { type Outcome, outcomeOf, tryCopies } from '../verdicts/outcome.ts'
import { isNamedFor, searchPlan } from './search-plan.ts'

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

/** Tries each alternative, and each reading of a command with spaces, until one is met. */
export function* tryWays(
  requirement: Requirement,
  choice: Choice | null,
  context: Context,
  all: boolean,
): Task<Outcome> {
  const { alternatives } = requirement
  const parts: Outcome[] = []
  const isMet = () => !all && parts.at(-1)?.taken?.verdict.ok
  for (const each of alternatives.length > 0 ? fitting(choice, alternatives, context) : [requirement]) {
    for (const way of searchPlan(each, choice ?? (each === requirement ? null : findChoice(each, context)), context)) {
      if (!isMet()) parts.push(yield* tryCopies(way.requirement, way.choice, context, all))
    }
    if (isMet()) break
  }
  const outcome = outcomeOf(requirement, {
    attempts: parts.flatMap(({ attempts }) => attempts),
    skipped: parts.flatMap(({ skipped }) => skipped),
    untried: () => parts.at(-1)?.untried() ?? [],
    parts,
  })
  // One alternative's own override does not speak for the others.
  const deciding =
    parts.find(({ taken }) => taken && taken === outcome.taken) ?? (choice || parts.length === 1 ? parts[0] : null)
  return { ...outcome, choice: deciding?.choice ?? null }
}
