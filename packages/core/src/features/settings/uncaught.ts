import { writeSync } from 'node:fs'
import { isMainThread } from 'node:worker_threads'
import { CancelledError, ConfigError } from '../../base/error.ts'

const ours = new WeakSet<object>()

function onUncaught(error: Error): void {
  const handled = process.listenerCount('uncaughtException') > 0 || process.hasUncaughtExceptionCaptureCallback()
  if (handled || !ours.has(error)) return
  writeSync(2, `${error.message}\n`)
  process.exit(error instanceof CancelledError ? 130 : 2)
}

/**
 * Throws an error that a script may catch. If it does not, and the mistake is the user's, the script ends as the
 * command would: with the message alone, where Node would print a line of our source around it.
 */
export function throwPlainly(error: unknown): never {
  if (isMainThread && (error instanceof ConfigError || error instanceof CancelledError)) {
    ours.add(error)
    process.off('uncaughtExceptionMonitor', onUncaught).on('uncaughtExceptionMonitor', onUncaught)
  }
  throw error
}

export function plainly<T>(step: () => T): T {
  try {
    return step()
  } catch (error) {
    return throwPlainly(error)
  }
}
