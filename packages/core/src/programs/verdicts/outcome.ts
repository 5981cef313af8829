import { type Task, wait } from '../../base/task.ts'
import type { Context } from '../../host/context.ts'
import type { Candidate, Skipped } from '../../model/candidate.ts'
import { isCandidate } from '../../model/candidate.ts'
import { tryWays } from '../abilities/alternatives.ts'
import type { Choice } from '../requirements/choice.ts'
import type { Requirement } from '../requirements/requirement.ts'
import { chosen, chosenPath, search } from '../search/search.ts'
import { copiesIn } from '../search/steps.ts'
import { isFalseMatch } from '../search/versioned-names.ts'
import { type Attempt, attempt } from './attempt.ts'
import type { Verdict } from './verdict.ts'

/** How the search for one program went. */
export interface Outcome {
  requirement: Requirement
  /** The user's choice, if there was one, and the path that it names unless it is a bare name. */
  choice: (Choice & { path: string | null }) | null
  attempts: readonly Attempt[]
  skipped: readonly Skipped[]
  /** The first copy that fits, else the one that came nearest. */
  taken: Attempt | null
  /** The copies behind the one that was taken. They are looked for only when this is called, and never run. */
  untried(): Candidate[]
  /** With `anyOf` or a subcommand: how each way of meeting the requirement went. */
  parts: readonly Outcome[]
  /** `os` leaves this system out, so nothing was looked for. */
  elsewhere: boolean
}

/** Whether the search may end at this copy. */
export function isBest(tried: Attempt | null | undefined): boolean {
  return tried?.verdict.ok === true && !tried.verdict.partial
}

/** How near a copy came. One that lacks the subcommand is no copy of what was asked for. */
function nearest(attempts: readonly Attempt[]): Attempt | null {
  const first = (test: (verdict: Verdict) => boolean) => attempts.find(({ verdict }) => test(verdict))
  return (
    attempts.find(isBest) ??
    first(({ ok }) => ok) ??
    first(({ code }) => code === 'check-failed') ??
    // What is missing belongs in the project's environment, and the advice is for the copy that is reported.
    attempts.find(({ origin, verdict }) => origin === 'project environment' && verdict.code === 'missing-feature') ??
    first(({ code }) => code === 'missing-feature') ??
    first(({ installed }) => installed) ??
    first(({ code }) => code !== 'not-found') ??
    null
  )
}

export function outcomeOf(requirement: Requirement, facts: Partial<Outcome>): Outcome {
  const { attempts = [] } = facts
  const taken = nearest(attempts)
  const { elsewhere } = requirement
  return { requirement, choice: null, attempts, skipped: [], taken, untried: () => [], parts: [], elsewhere, ...facts }
}

/** Tries the copies of one program until one fits. */
export function* tryCopies(
  requirement: Requirement,
  choice: Choice | null,
  context: Context,
  all: boolean,
  offPathOnly = false,
): Task<Outcome> {
  const attempts: Attempt[] = []
  const skipped: Skipped[] = []
  for (const step of choice ? chosen(choice, requirement, context) : search(requirement, context)) {
    if (typeof step === 'function') yield* step()
    else if (!isCandidate(step)) skipped.push(step)
    else if (!offPathOnly || !/PATH$/.test(step.origin)) {
      const tried = yield* attempt(step, requirement, context)
      if (!isFalseMatch(tried)) attempts.push(tried)
    }
    if (!all && isBest(attempts.at(-1))) break
  }
  const isUntried = ({ path }: Candidate) => !attempts.some((each) => each.path === path)
  return outcomeOf(requirement, {
    choice: choice && { ...choice, path: chosenPath(choice, context) },
    attempts,
    skipped,
    untried: () =>
      choice || !isBest(attempts.at(-1)) ? [] : [...copiesIn(search(requirement, context))].filter(isUntried),
  })
}

/** Looks for what meets a requirement. With `all`, it goes on to the end, for a person who wants to see the others. */
export function* decide(requirement: Requirement, choice: Choice | null, context: Context, all = false): Task<Outcome> {
  if (requirement.elsewhere) return outcomeOf(requirement, {})
  yield* wait(context.events.info(`Looking for ${requirement.key}`, requirement.key))
  const plain = requirement.alternatives.length === 0 && !requirement.commands.some((command) => /\s/.test(command))
  return yield* (plain ? tryCopies : tryWays)(requirement, choice, context, all)
}

/** A person kept this copy knowing that it fails, and it is still the same. */
export function isInsisted({ choice, taken }: Outcome): boolean {
  if (!choice || !taken?.verdict.installed) return false
  return choice.source === 'answer' || choice.insisted?.version === taken.verdict.version
}
