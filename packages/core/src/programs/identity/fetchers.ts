import { currentMachine } from '../../base/machine.ts'
import { createProber } from '../../host/probes/prober.ts'
import { DEFAULT_TIMEOUT, type Run } from '../../model/run.ts'
import { isCalled } from '../../reader/implementations.ts'
import { versionByPattern } from '../../reader/pattern.ts'
import { readVersion } from '../../reader/read.ts'

/** The version of a GNU program, by `--version` and then `-V`. `null` for any other program. */
export async function gnuVersion(
  path: string,
  tools: { run: Run } = { run: standaloneRun(path) },
): Promise<string | null> {
  for (const flag of ['--version', '-V']) {
    const { stdout, stderr, exitCode, ending } = await tools.run([flag])
    if (ending !== 'exited') return null
    const { version, line } = readVersion({ stdout, stderr, trusted: exitCode === 0 }, [path])
    if (version !== null && isCalled('GNU', line ?? '', { stdout, stderr })) return version
  }
  return null
}

/** The version of bzip2. It is asked for `--help`, because after `--version` it goes on to compress its input. */
export async function bzip2Version(
  path: string,
  tools: { run: Run } = { run: standaloneRun(path) },
): Promise<string | null> {
  return versionByPattern(/^bzip2\b.{0,80}?\bVersion (\d+(?:\.\d+)+(?:pl\d+|[a-z])?)/i, await tools.run(['--help']))
}

/** A `Run` outside any check, for a fetcher that is called directly. */
export function standaloneRun(path: string): Run {
  const machine = currentMachine()
  return createProber(machine.cwd, machine, null).runner(path, DEFAULT_TIMEOUT)
}
