import { existsSync } from 'node:fs'
import { codeOf, messageOf } from '../../base/error.ts'
import { interpreterOf } from '../../base/files/read.ts'
import { decodeText } from '../../base/input/text-file.ts'
import type { Ending, RunResult } from '../../model/run.ts'

export const OUTPUT_CAP: number = 2 ** 20
// How long to go on reading after the exit, while something that the program started holds its output open.
// A wrapper's `tee` may deliver the answer that late; a daemon never closes it.
export const GRACE_MS = { answered: 30, silent: 300 }

/** The system says only ENOENT, whether the file, its interpreter, its loader or the working folder is missing. */
function whatIsMissing(file: string, cwd: string): string {
  if (!existsSync(cwd)) return `the project root ${cwd} does not exist`
  if (!existsSync(file)) return 'it does not exist'
  const interpreter = interpreterOf(file)
  if (interpreter === undefined) return 'its loader is missing: it was built for another system or C library'
  return interpreter.endsWith('\r')
    ? `its interpreter ${interpreter.trim()} was not found, because the script has Windows line endings`
    : `its interpreter ${interpreter} is missing`
}

/** Why the system could not start a file, in words. */
function describeStartFailure(error: unknown, file: string, cwd: string): string {
  switch (codeOf(error)) {
    case 'ENOENT':
      return whatIsMissing(file, cwd)
    case 'EACCES':
    case 'EPERM': {
      const interpreter = interpreterOf(file)
      return `there is no permission to execute it${interpreter ? ` or its interpreter ${interpreter}` : ''}`
    }
    case 'ETXTBSY':
      return 'it is being written to'
    case 'ENOEXEC':
    case 'EFTYPE':
      return 'it is not a program for this system'
    default:
      return `it could not be started: ${(error as { originalMessage?: string }).originalMessage ?? messageOf(error)}`
  }
}

export function unstarted(error: unknown, file: string, args: readonly string[], cwd: string): RunResult {
  const cause = describeStartFailure(error, file, cwd)
  return { args, stdout: '', stderr: '', exitCode: null, ending: 'unstarted', cause, cached: false }
}

interface Ended extends Pick<RunResult, 'args' | 'exitCode'> {
  stdout: Buffer
  stderr: Buffer
  signal: string | null
  timeout: number
}

export function endedAs(
  ending: Exclude<Ending, 'unstarted'>,
  { args, stdout, stderr, exitCode, signal, timeout }: Ended,
): RunResult {
  const causes = {
    exited: null,
    signalled: `it was killed by ${signal}`,
    'timed-out': `it gave no answer within ${timeout} ms`,
    flooded: 'it printed more than 1 MB, and was stopped',
  }
  return {
    args,
    stdout: decodeText(stdout.subarray(0, OUTPUT_CAP), 'utf8'),
    stderr: decodeText(stderr.subarray(0, OUTPUT_CAP), 'utf8'),
    exitCode: ending === 'exited' ? exitCode : null,
    ending,
    cause: causes[ending],
    cached: false,
  }
}
