import type { Context } from '../../host/context.ts'
import { type Candidate, isChosen } from '../../model/candidate.ts'
import type { Identity, Subject } from '../../model/identity.ts'
import type { RunResult } from '../../model/run.ts'
import { identify } from '../identity/identify.ts'
import { versionFromFiles } from '../identity/version-from-files.ts'
import type { Requirement } from '../requirements/requirement.ts'
import { judge, judgeByRecord, type Verdict } from './verdict.ts'

/** A candidate that was tried, with all that it printed. */
export interface Attempt extends Candidate {
  /** What it was held against. With `anyOf`, that is one of the alternatives. */
  requirement: Requirement
  runs: readonly RunResult[]
  /** What gave the version, if the program did not have to be started. */
  statedBy: string | null
  verdict: Verdict
}

type Judged = Pick<Attempt, 'verdict' | 'statedBy'>

/** An installer's record counts only where the program runs, and has no version to tell to the usual questions. */
async function judgeAnswer(
  identity: Identity,
  path: string,
  requirement: Requirement,
  context: Context,
): Promise<Verdict> {
  const verdict = judge(identity, requirement)
  const silent = identity.kind === 'program' && identity.version === null && !identity.doubt
  const ownWay = [requirement.asking, ...requirement.types].some(({ args, pattern, fetch }) => args ?? pattern ?? fetch)
  if (!silent || ownWay || verdict.code === 'wrong-type') return verdict
  const record = await (await import('../package-records/index.ts')).packageRecord(path, context)
  return record ? judgeByRecord(record, identity.type, requirement) : verdict
}

async function judgeCopy(
  candidate: Candidate,
  requirement: Requirement,
  context: Context,
  runs: RunResult[],
): Promise<Judged> {
  const { path, command } = candidate
  const { asking, recipe, types, timeout, range, key, subcommand } = requirement
  const judged = (identity: Identity | null, statedBy: string | null = null): Judged => ({
    verdict: judge(identity, requirement),
    statedBy,
  })

  if (context.machine.platform === 'darwin') {
    const reason = await (await import('../search/macos-stubs.ts')).whyEmptyStub(path, context)
    if (reason) return judged({ kind: 'not-runnable', reason })
  }
  const offPath = candidate.origin === 'usual place' ? await import('../search/off-path.ts') : null
  const unusable = offPath?.whyUnusableOffPath(candidate, requirement, context)
  if (unusable) return judged({ kind: 'not-runnable', reason: unusable })
  if (range === null && subcommand.length === 0) return judged(null)
  const stated = subcommand.length === 0 ? await versionFromFiles(path, requirement, context) : null
  if (stated) return judged({ kind: 'program', version: stated.version, type: stated.type ?? null }, stated.by)
  if (context.machine.platform === 'win32' && subcommand.length === 0) {
    const windowed = await (await import('../search/gui-apps.ts')).identifyGuiApp(path, requirement, context)
    if (windowed) return judged(windowed.identity, windowed.by)
  }

  await context.events.info(`Asking ${[path, ...subcommand].join(' ')} for its version`, key)
  const chosen = isChosen(candidate)
  const subject: Subject = {
    ...asking,
    path,
    command,
    recipe,
    types,
    timeout,
    chosen,
    ownRecipes: context.config.recipes,
  }
  const run = context.prober.runner(path, timeout, runs)
  if (subcommand.length > 0) {
    const { judgeSubcommand } = await import('../abilities/subcommand.ts')
    return { verdict: await judgeSubcommand(subject, requirement, run), statedBy: null }
  }
  const answer = await identify(subject, run)
  const identity = offPath?.unlessDeadShim(answer, candidate, runs) ?? answer
  return { verdict: await judgeAnswer(identity, path, requirement, context), statedBy: null }
}

export async function attempt(candidate: Candidate, requirement: Requirement, context: Context): Promise<Attempt> {
  const runs: RunResult[] = []
  const { verdict, statedBy } = await judgeCopy(candidate, requirement, context, runs)
  const lack =
    verdict.ok && requirement.features.length + requirement.checks.length > 0
      ? await (await import('../abilities/missing.ts')).missingAbility(candidate.path, requirement, context, runs)
      : null
  return { ...candidate, requirement, runs, statedBy, verdict: lack ? { ...verdict, ok: false, ...lack } : verdict }
}

/** Such as a version manager's shim with nothing behind it. The user never meant it, so it is no sign of the program. */
export function isDeadOffPath({ origin, verdict }: Attempt): boolean {
  return origin === 'usual place' && !verdict.installed
}
