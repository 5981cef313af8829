import type { Run } from '../probes/result.ts'
import { standaloneRun } from '../probes/standalone.ts'
import { firstLine } from './failures.ts'
import { standsIn } from './implementations.ts'
import { versionByPattern } from './pattern.ts'
import { readVersion } from './reader/read.ts'

/** The version of a GNU program, by `--version` and then `-V`. `null` for any other program. */
export async function gnuVersion(
  path: string,
  tools: { run: Run } = { run: standaloneRun(path) },
): Promise<string | null> {
  for (const flag of ['--version', '-V']) {
    const { stdout, stderr, exitCode, ending } = await tools.run([flag])
    if (ending !== 'exited') return null
    const { version, line } = readVersion({ stdout, stderr, trusted: exitCode === 0 }, [path])
    if (version !== null && isGnu(line ?? '', stdout || stderr)) return version
  }
  return null
}

/** gcc, gzip and Debian's iconv do not say "GNU", but the foundation's copyright follows their first line. */
function isGnu(headline: string, output: string): boolean {
  // A target such as x86_64-linux-gnu is in the banner of many a program that is not.
  const says = (line: string): boolean =>
    standsIn('GNU', line.replace(/[\w.]-gnu\w*|GNU\/Linux|\(GNU regular expressions\)/gi, ''))
  return (
    says(headline) ||
    says(firstLine(output)) ||
    /^Copyright .{0,60}Free Software Foundation/m.test(output.slice(0, 400))
  )
}

/** The version of bzip2. It is asked for `--help`, because after `--version` it goes on to compress its input. */
export async function bzip2Version(
  path: string,
  tools: { run: Run } = { run: standaloneRun(path) },
): Promise<string | null> {
  return versionByPattern(/^bzip2\b.{0,80}?\bVersion (\d+(?:\.\d+)+(?:pl\d+|[a-z])?)/i, await tools.run(['--help']))
}
