import { type Task, wait } from '../../base/task.ts'
import type { Context } from '../../host/context.ts'
import type { Candidate, Skipped } from '../../model/candidate.ts'
import { isCandidate } from '../../model/candidate.ts'
import { tryWays } from '../abilities/alternatives.ts'
import type { Choice } from '../requirements/choice.ts'
import type { Requirement } from '../requirements/requirement.ts'
import { chosen, chosenPath, search } from '../search/search.ts'
import { copiesIn } from '../search/steps.ts'
import { isNumberNoVersion } from '../search/versioned-names.ts'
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

/** An override that seems to be another program is used with a warning. A preference has others to fall back on. */
function unlessOtherProgram(tried: Attempt): Attempt {
  const isOther = tried.origin === 'prefer' && tried.verdict.code === 'wrong-type'
  return isOther ? { ...tried, verdict: { ...tried.verdict, ok: false, installed: false, code: 'not-found' } } : tried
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
      if (!isNumberNoVersion(step, tried.verdict.version)) attempts.push(unlessOtherProgram(tried))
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

/** The outcome of a search, with what was preferred put ahead of it. */
function afterPreferred(preferred: readonly Outcome[], rest: Outcome): Outcome {
  const early = preferred.flatMap(({ attempts }) => attempts)
  const isRepeat = ({ fileId, requirement }: Attempt, index: number, list: readonly Attempt[]) =>
    list
      .slice(0, Math.min(index, early.length))
      .some((each) => each.verdict.ok && each.fileId === fileId && each.requirement.key === requirement.key)
  const attempts = [...early, ...rest.attempts].filter((...args) => !isRepeat(...args))
  const taken = nearest(attempts)
  const skipped = [...preferred, rest].flatMap((each) => each.skipped)
  if (taken?.verdict.ok) return { ...rest, attempts, skipped, taken, choice: taken === rest.taken ? rest.choice : null }
  // An override that fails is what its user has to mend, so the message stays about it.
  return rest.choice ? rest : { ...rest, attempts, skipped, taken }
}

/** Looks for what meets a requirement. With `all`, it goes on to the end, for a person who wants to see the others. */
export function* decide(requirement: Requirement, choice: Choice | null, context: Context, all = false): Task<Outcome> {
  if (requirement.elsewhere) return outcomeOf(requirement, {})
  yield* wait(context.events.info(`Looking for ${requirement.key}`, requirement.key))
  const plain = requirement.alternatives.length === 0 && !requirement.commands.some((command) => /\s/.test(command))
  const tryChoice = (each: Choice | null) => (plain ? tryCopies : tryWays)(requirement, each, context, all)
  if (context.prefer.length === 0) return yield* tryChoice(choice)

  const preferred: Outcome[] = []
  for (const value of context.prefer) {
    const outcome = yield* tryChoice({ source: 'prefer', label: 'prefer', value })
    preferred.push(outcome)
    if (!all && outcome.taken?.verdict.ok) return afterPreferred(preferred, outcomeOf(requirement, {}))
    const path = outcome.choice?.path
    if (path && outcome.attempts.length + outcome.skipped.length === 0)
      outcome.skipped = [{ path, origin: 'prefer', reason: 'it does not exist', kind: 'file' }]
  }
  return afterPreferred(preferred, yield* tryChoice(choice))
}

/** A person kept this copy knowing that it fails, and it is still the same. */
export function isInsisted({ choice, taken }: Outcome): boolean {
  if (!choice || !taken?.verdict.installed) return false
  return choice.source === 'answer' || choice.insisted?.version === taken.verdict.version
}
