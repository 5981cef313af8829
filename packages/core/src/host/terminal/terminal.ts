import { fstatSync } from 'node:fs'
import { wrapMessage } from '../../base/text/wrap.ts'

/** Whether output goes to a terminal. A pipe is told first, because the mere look at its stream loads node:net. */
export function isTerminal(stream: 'stdout' | 'stderr'): boolean {
  try {
    // After a stat of a pipe without `bigint`, Node's realpathSync stops early, and a `require` under pnpm can fail.
    return (
      fstatSync(stream === 'stdout' ? 1 : 2, { bigint: true }).isCharacterDevice() && process[stream].isTTY === true
    )
  } catch {
    return process[stream].isTTY === true
  }
}

const NARROWEST = 40

/** The terminal's width, else COLUMNS. A log or a pipe has no width, and whole lines are easier to search there. */
export function columnsOf(stream: 'stdout' | 'stderr'): number {
  const asked = Number(process.env.COLUMNS) || 0
  const columns = isTerminal(stream) ? process[stream].columns || asked || 80 : asked
  return columns > 0 ? Math.max(columns, NARROWEST) : Number.POSITIVE_INFINITY
}

/** A message broken to the width of stderr. `taken` is how much of its first line a bundler's own label will use. */
export function fitTerminal(message: string, taken = 0): string {
  return wrapMessage(message, columnsOf('stderr'), taken)
}
