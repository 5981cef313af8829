import { printableLines } from './text/printable.ts'

/** A mistake in a config, a saved file or a call. Its message is all that a user needs. */
export class ConfigError extends Error {
  override name = 'ConfigError'

  constructor(message: string) {
    super(printableLines(message))
  }
}

export function messageOf(error: unknown): string {
  try {
    return error instanceof Error ? error.message : String(error)
  } catch {
    return 'a value that cannot be shown'
  }
}

export function codeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | null | undefined)?.code
}

/** The person pressed Ctrl-C at a question. */
export class CancelledError extends Error {
  override name = 'CancelledError'

  constructor() {
    super('Cancelled. Nothing was saved.')
  }
}
