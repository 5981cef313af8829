import { programName } from '../../base/files/names.ts'
import { type Task, wait } from '../../base/task.ts'
import type { Run, RunResult } from '../../model/run.ts'
import { shortened, whyNotRunnable } from '../../reader/failures.ts'
import { matchOutput } from '../../reader/pattern.ts'
import { linesOf } from '../../reader/text.ts'
import type { Requirement } from '../requirements/requirement.ts'
import type { Lack } from '../verdicts/verdict.ts'

const MOST_LINES = 4

/** The program's own error. `docker info` prints a page on its client first, and ends with the error, on either stream. */
export function errorIn({ stdout, stderr }: RunResult): string[] {
  const [errors = [], output = []] = [stderr, stdout].map((text) => linesOf(text).filter((line) => line.trim() !== ''))
  const marked = output.filter((line) => /^\s*(?:error|fatal)\b/i.test(line))
  const lines = errors.length + marked.length > 0 ? [...new Set([...marked, ...errors])] : output
  return (lines.length > MOST_LINES ? [lines[0] ?? '', '…', ...lines.slice(1 - MOST_LINES)] : lines).map(shortened)
}

export function howItEnded({ cause, exitCode }: RunResult): string {
  return cause ?? `it exited with status ${exitCode}`
}

function whyFailed(result: RunResult, pattern: RegExp | string | undefined): string | null {
  if (result.exitCode !== 0) return howItEnded(result)
  return pattern === undefined || matchOutput(pattern, result) ? null : `its output does not match ${pattern}`
}

/** Why a copy that told its version fails its recipe's `verifyWith`. Python tells one even where it finds no standard library. */
export function* whyItDoesNoWork({ recipe }: Requirement, run: Run): Task<string | null> {
  if (!recipe?.verifyWith) return null
  const { args, pattern } = recipe.verifyWith
  const result = yield* wait(run(args))
  const why = whyFailed(result, pattern)
  return (
    why && (whyNotRunnable(result) ?? [`asked "${args.join(' ')}", ${why}`, ...errorIn(result).slice(0, 1)].join(': '))
  )
}

/** Runs the checks in order, since one may count on another, up to the first that fails. */
export function* failedCheck({ checks, subcommand, commands }: Requirement, run: Run): Task<Lack | null> {
  for (const { args, pattern, hint } of checks) {
    const result = yield* wait(run([...subcommand, ...args]))
    const why = whyFailed(result, pattern)
    if (why === null) continue
    const said = errorIn(result).map((line) => `| ${line}`)
    return {
      code: 'check-failed',
      reason: `"${[programName(commands[0] ?? ''), ...subcommand, ...args].join(' ')}" failed: ${why}`,
      advice: said.length > 0 ? ['It says:', ...said].join('\n') : null,
      remedies: hint ? [hint] : [],
    }
  }
  return null
}
