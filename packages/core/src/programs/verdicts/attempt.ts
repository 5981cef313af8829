import { type Task, wait } from '../../base/task.ts'
import type { Context } from '../../host/context.ts'
import { type Candidate, isChosen, isOffPath } from '../../model/candidate.ts'
import type { Identity, Subject } from '../../model/identity.ts'
import type { RunResult } from '../../model/run.ts'
import { showsItWorks } from '../../reader/own-errors.ts'
import { isComplaint } from '../../reader/refusals.ts'
import { whyItDoesNoWork } from '../abilities/checks.ts'
import { judgeAbilities } from '../abilities/missing.ts'
import { judgeSubcommand } from '../abilities/subcommand.ts'
import { identify } from '../identity/identify.ts'
import { versionFromFiles } from '../identity/version-from-files.ts'
import { packageRecord } from '../package-records/index.ts'
import { judgeByEach } from '../requirements/others.ts'
import type { Requirement } from '../requirements/requirement.ts'
import { identifyWrapper } from '../search/environments.ts'
import { identifyGuiApp } from '../search/gui-apps.ts'
import { whyEmptyStub } from '../search/macos-stubs.ts'
import { unlessDeadShim, whyUnusableOffPath } from '../search/off-path.ts'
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

/** An installer's record counts only where the program has been seen to work, and has no version to tell to the usual questions. */
function judgeAnswer(
  identity: Identity,
  path: string,
  runs: readonly RunResult[],
  requirement: Requirement,
  context: Context,
): Verdict {
  const verdict = judge(identity, requirement)
  const silent = identity.kind === 'program' && identity.version === null && !identity.doubt
  const ownWay = [requirement.asking, ...requirement.types].some(({ args, pattern, fetch }) => args ?? pattern ?? fetch)
  if (!silent || ownWay || verdict.code === 'wrong-type') return verdict
  const works = requirement.recipe?.tellsNoVersion || runs.some(showsItWorks)
  if (!works || runs.some((run) => !showsItWorks(run) && isComplaint(run))) return verdict
  const record = packageRecord(path, context)
  return record ? judgeByRecord(record, identity.type, requirement) : verdict
}

function* judgeCopy(candidate: Candidate, requirement: Requirement, context: Context, runs: RunResult[]): Task<Judged> {
  const { path, command } = candidate
  const { asking, recipe, types, timeout, range, key, subcommand, verify } = requirement
  const judged = (identity: Identity | null, statedBy: string | null = null): Judged => ({
    verdict: judge(identity, requirement),
    statedBy,
  })

  if (context.machine.platform === 'darwin') {
    const reason = yield* whyEmptyStub(path, context)
    if (reason) return judged({ kind: 'not-runnable', reason })
  }
  const wrapper = identifyWrapper(candidate, requirement, context)
  if (wrapper) return judged(wrapper.identity, wrapper.by)
  const unusable = isOffPath(candidate) && whyUnusableOffPath(candidate, requirement, context)
  if (unusable) return judged({ kind: 'not-runnable', reason: unusable })
  if (range === null && subcommand.length === 0) return judged(null)
  const stated = subcommand.length === 0 && !verify ? yield* versionFromFiles(path, requirement, context) : null
  if (stated) return judged({ kind: 'program', version: stated.version, type: stated.type ?? null }, stated.by)
  if (context.machine.platform === 'win32' && subcommand.length === 0) {
    const windowed = identifyGuiApp(path, requirement, context)
    if (windowed) return judged(windowed.identity, windowed.by)
  }

  yield* wait(context.events.info(`Asking ${[path, ...subcommand].join(' ')} for its version`, key))
  const chosen = isChosen(candidate)
  const subject: Subject = {
    ...asking,
    path,
    command,
    recipe,
    types,
    timeout,
    chosen,
    catalog: context.catalog,
    signal: context.signal,
  }
  const run = context.prober.runner(path, timeout, runs, verify ? { cache: false } : {})
  if (subcommand.length > 0) {
    return { verdict: yield* judgeSubcommand(subject, requirement, run), statedBy: null }
  }
  const answer = yield* identify(subject, run)
  const identity = unlessDeadShim(answer, candidate, runs)
  const reason = verify && identity.kind === 'program' && (yield* whyItDoesNoWork(requirement, run))
  if (reason) return judged({ kind: 'not-runnable', reason })
  return { verdict: judgeAnswer(identity, path, runs, requirement, context), statedBy: null }
}

function* attemptOne(candidate: Candidate, requirement: Requirement, context: Context): Task<Attempt> {
  const runs: RunResult[] = []
  const { verdict: byVersion, statedBy } = yield* judgeCopy(candidate, requirement, context, runs)
  const asksMore = byVersion.ok && requirement.features.length + requirement.checks.length > 0
  const verdict = asksMore ? yield* judgeAbilities(byVersion, candidate.path, requirement, context, runs) : byVersion
  return { ...candidate, requirement, runs, statedBy, verdict }
}

export function attempt(candidate: Candidate, requirement: Requirement, context: Context): Task<Attempt> {
  return judgeByEach(requirement, (terms) => attemptOne(candidate, terms, context))
}

/** Such as a version manager's shim with nothing behind it. The user never meant it, so it is no sign of the program. */
export function isDeadOffPath(tried: Attempt): boolean {
  return isOffPath(tried) && !tried.verdict.installed
}
