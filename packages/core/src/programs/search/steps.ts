import type { Task } from '../../base/task.ts'
import type { Candidate, Found } from '../../model/candidate.ts'
import { isCandidate } from '../../model/candidate.ts'

/** What a search yields: a file, or a query that runs some program to learn where else to look. */
export type Step = Found | Query

/** A reader that may run programs carries it out before it reads on. Any other ignores it, and misses those places. */
export type Query = () => Task<void>

/** The task's answer if the search's reader carries it out, and else nothing. */
export function* query<Answer>(task: () => Task<Answer>): Generator<Query, Answer | undefined> {
  let answer: Answer | undefined
  yield function* () {
    answer = yield* task()
  }
  return answer
}

/** The copies that a search finds without running anything. */
export function* copiesIn(steps: Iterable<Step>): Generator<Candidate> {
  for (const step of steps) if (typeof step !== 'function' && isCandidate(step)) yield step
}
