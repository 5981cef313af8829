import { printableLines } from './text/printable.ts'

const MARK: symbol = Symbol.for('unplugin-programs.ConfigError')

/** A mistake in a config, a saved file or a call. Its message is all that a user needs. */
export class ConfigError extends Error {
  override name = 'ConfigError'

  constructor(message: string) {
    super(printableLines(message))
    Object.defineProperty(this, MARK, { value: true })
  }

  /** The command, the CommonJS build and a bundle each have a copy of this class. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: a subclass must not claim every ConfigError
    return this === ConfigError ? MARK in Object(value) : Function.prototype[Symbol.hasInstance].call(this, value)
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
