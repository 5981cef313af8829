import { currentMachine } from '../../base/machine.ts'
import { asAsync, wait } from '../../base/task.ts'
import { createCatalog } from '../../catalog/lookup.ts'
import { CATALOG } from '../../catalog/recipes/index.ts'
import { spawnOnDemand } from '../../host/probes/on-demand.ts'
import { createProber } from '../../host/probes/prober.ts'
import { DEFAULT_TIMEOUT, type Run } from '../../model/run.ts'
import { isCalled } from '../../reader/implementations.ts'
import { versionByPattern } from '../../reader/pattern.ts'
import { readVersion } from '../../reader/read.ts'

type PublicFetcher = (path: string, tools?: { run: Run }) => Promise<string | null>

/** A `Run` outside any check, for a fetcher that is called directly. */
function standaloneRun(path: string): Run {
  const machine = currentMachine()
  const prober = createProber({ root: machine.cwd, machine, catalog: createCatalog(CATALOG), spawn: spawnOnDemand })
  return prober.runner(path, DEFAULT_TIMEOUT)
}

/** The version of a GNU program, by `--version` and then `-V`. `null` for any other program. */
export const gnuVersion: PublicFetcher = asAsync(function* (path: string, { run } = { run: standaloneRun(path) }) {
  for (const flag of ['--version', '-V']) {
    const { stdout, stderr, exitCode, ending } = yield* wait(run([flag]))
    if (ending !== 'exited') return null
    const { version, line } = readVersion({ stdout, stderr, trusted: exitCode === 0 }, [path])
    if (version !== null && isCalled('GNU', line ?? '', { stdout, stderr })) return version
  }
  return null
})

/** The version of bzip2. It is asked for `--help`, because after `--version` it goes on to compress its input. */
export const bzip2Version: PublicFetcher = asAsync(function* (path: string, { run } = { run: standaloneRun(path) }) {
  return versionByPattern(/^bzip2\b.{0,80}?\bVersion (\d+(?:\.\d+)+(?:pl\d+|[a-z])?)/i, yield* wait(run(['--help'])))
})
