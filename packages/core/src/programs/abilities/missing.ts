import type { Task } from '../../base/task.ts'
import type { Context } from '../../host/context.ts'
import type { RunResult } from '../../model/run.ts'
import type { Requirement } from '../requirements/requirement.ts'
import type { Verdict } from '../verdicts/verdict.ts'
import { failedCheck } from './checks.ts'
import { missingFeatures } from './features.ts'

export type Lack = Pick<Verdict, 'code' | 'reason' | 'advice' | 'remedies' | 'missing'>

/** What a copy of the right version cannot do, or `null` if it can do all that is asked. */
export function* missingAbility(
  path: string,
  requirement: Requirement,
  context: Context,
  runs: RunResult[],
): Task<Lack | null> {
  const runner = (options: { cache: boolean; online?: boolean }) =>
    context.prober.runner(path, requirement.timeout, runs, options)
  const missing = yield* missingFeatures(
    path,
    requirement,
    (cache) => runner({ cache: cache && !requirement.verify }),
    context.machine,
  )
  // A check is the project's own command, and may well be about the network.
  return missing ?? (yield* failedCheck(requirement, runner({ cache: false, online: true })))
}
