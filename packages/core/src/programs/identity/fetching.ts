import { ConfigError, messageOf } from '../../base/error.ts'
import { asAsync, isPending, isSync, type Task, wait } from '../../base/task.ts'
import type { Fetcher, Identity, Subject } from '../../model/identity.ts'
import type { Run, RunResult } from '../../model/run.ts'
import { whyNoneRan } from '../../reader/failures.ts'
import { whySettingsRefused } from '../../reader/own-errors.ts'
import { tidyVersion } from '../../reader/pattern.ts'
import { whyRefusedOutright } from '../../reader/refusals.ts'

const UNSETTLED = Symbol('unsettled')
const MOST_RUNS = 100

/** A synchronous call has met a `fetch` that gave a promise. */
export class AsyncFetchError extends ConfigError {
  constructor({ command }: Subject) {
    super(
      `${command}: its fetch returned a promise, which a synchronous call cannot wait for. Use args and pattern, or the asynchronous call.`,
    )
  }
}

/** What a `fetch` has promised, or UNSETTLED after the time limit or an abort. */
async function withinLimit(
  promised: PromiseLike<unknown>,
  { timeout, signal }: Subject,
  runs: readonly Promise<RunResult>[],
): Promise<unknown> {
  let giveUp = (): void => {}
  const limit = new Promise((resolve) => {
    giveUp = () => resolve(UNSETTLED)
  })
  // A run has its own limit, and may first have had to wait for its turn. The fetch gets to read its answer.
  const timer = setTimeout(async () => {
    for (const running of runs) await Promise.allSettled([running]).then(() => new Promise(setImmediate))
    giveUp()
  }, timeout)
  if (signal?.aborted) giveUp()
  signal?.addEventListener('abort', giveUp)
  try {
    return await Promise.race([limit, promised])
  } finally {
    clearTimeout(timer)
    signal?.removeEventListener('abort', giveUp)
  }
}

/** What a `fetch` makes of the file. `null`: it runs, as far as is known, and is not the program that was meant. */
export function* runFetcher(fetch: Fetcher, subject: Subject, run: Run): Task<Identity | null> {
  const results: RunResult[] = []
  const runs: Promise<RunResult>[] = []
  const watched = asAsync(function* (first: string | readonly string[], args: readonly string[] = []) {
    // Answers are remembered, so a loop that waits for another one would never let a timer fire.
    if (runs.length >= MOST_RUNS) throw new Error(`it ran more than ${MOST_RUNS} programs`)
    const running = typeof first === 'string' ? run(first, args) : run(first)
    runs.push(running)
    const result = yield* wait(running)
    if (typeof first !== 'string' || first === subject.path) results.push(result)
    return result
  })
  try {
    const fetched = fetch(subject.path, { run: watched })
    if (isPending(fetched) && isSync()) {
      // Nobody is left to hear how it ends.
      fetched.then(undefined, () => {})
      throw new AsyncFetchError(subject)
    }
    const value = yield* wait<unknown>(isPending(fetched) ? withinLimit(fetched, subject, runs) : fetched)
    if (value === UNSETTLED)
      return { kind: 'timed-out', reason: `its fetch gave no answer within ${subject.timeout} ms` }
    if (value === null || value === undefined) return troubleIn(results)
    if (typeof value === 'string' || (typeof value === 'number' && Number.isFinite(value))) {
      return { kind: 'program', version: tidyVersion(String(value)), type: null }
    }
    const what = typeof value === 'number' ? String(value) : `a value of type ${typeof value}`
    return { kind: 'unreadable', reason: `its fetch returned ${what}, where a version or null was expected` }
  } catch (error) {
    if (error instanceof AsyncFetchError) throw error
    return troubleIn(results) ?? { kind: 'unreadable', reason: `its fetch threw: ${messageOf(error)}` }
  }
}

/** A fetch finds nothing in the output of a program that hung or is broken, and that is the better explanation. */
function troubleIn(results: readonly RunResult[]): Identity | null {
  const stopped = results.map(whyStopped).find((identity) => identity !== null)
  if (stopped) return stopped
  const reason =
    whyNoneRan(results) ?? results.map((each) => whyRefusedOutright(each) ?? whySettingsRefused(each)).find(Boolean)
  return reason ? { kind: 'not-runnable', reason } : null
}

/** The identity of a program that we had to end. Such a one is not asked again. */
export function whyStopped({ ending, cause }: RunResult): Identity | null {
  if (ending === 'timed-out') return { kind: 'timed-out', reason: cause ?? 'it gave no answer in time' }
  if (ending === 'flooded') return { kind: 'unreadable', reason: cause ?? 'it printed too much' }
  return null
}
