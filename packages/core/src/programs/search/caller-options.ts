// `prefer` and `loginShell`, which only findProgram and its kin take. They stand apart so that no shipped app carries them.
import { isPath } from '../../base/files/names.ts'
import type { Task } from '../../base/task.ts'
import type { Context } from '../../host/context.ts'
import { askLoginShell } from '../../host/executables/login-shell.ts'
import type { Skipped } from '../../model/candidate.ts'
import { findChoice } from '../requirements/choice.ts'
import type { Requirement } from '../requirements/requirement.ts'
import type { Attempt } from '../verdicts/attempt.ts'
import { decide, type Outcome, outcomeOf } from '../verdicts/outcome.ts'

/** An override that seems to be another program is used with a warning. A preference has others to fall back on. */
function unlessOtherProgram(tried: Attempt): Attempt {
  if (tried.verdict.code !== 'wrong-type') return tried
  return { ...tried, verdict: { ...tried.verdict, ok: false, installed: false, code: 'not-found' } }
}

function skippedIn({ choice, attempts, skipped }: Outcome, value: string, { machine }: Context): readonly Skipped[] {
  if (attempts.length + skipped.length > 0) return skipped
  const reason = isPath(value, machine) ? 'it does not exist' : 'it is not on PATH'
  return [{ path: choice?.path ?? value, origin: 'prefer', reason, kind: 'file' }]
}

function isSameTry(one: Attempt, other: Attempt): boolean {
  return one.path === other.path && one.requirement.key === other.requirement.key && one.verdict.ok === other.verdict.ok
}

/** What `decide` gives, after the copies that the caller prefers. */
export function* decideForCaller(requirement: Requirement, given: Context, all = false): Task<Outcome> {
  const context = given.loginShell ? { ...given, askLoginShell } : given
  const attempts: Attempt[] = []
  const skipped: Skipped[] = []
  for (const value of context.prefer) {
    const outcome = yield* decide(requirement, { source: 'prefer', label: 'prefer', value }, context, all)
    attempts.push(...outcome.attempts.map(unlessOtherProgram))
    skipped.push(...skippedIn(outcome, value, context))
    if (!all && attempts.some(({ verdict }) => verdict.ok)) return outcomeOf(requirement, { attempts, skipped })
  }

  const rest = yield* decide(requirement, findChoice(requirement, context), context, all)
  const hasFit = attempts.some(({ verdict }) => verdict.ok)
  // An override that fails is what its user has to mend, so the message stays about it.
  if (rest.choice && !hasFit) return rest
  const later = rest.attempts.filter((tried) => !attempts.some((each) => isSameTry(each, tried)))
  return outcomeOf(requirement, {
    attempts: [...attempts, ...later],
    skipped: [...skipped, ...rest.skipped],
    // The message for `anyOf` is made of its parts.
    parts: rest.parts.map((part) => ({ ...part, skipped: [...skipped, ...part.skipped] })),
  })
}
