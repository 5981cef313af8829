import type { ProblemCode, ProgramEntry } from '../model/report.ts'

const MARK: symbol = Symbol.for('unplugin-programs.ProgramError')

/** A program is missing, or will not do. The message is for an end user, and is all that they need. */
export class ProgramError extends Error {
  override name = 'ProgramError'
  readonly code: ProblemCode
  /** The name or the key that was asked for. */
  readonly program: string
  /** What was found, if anything. */
  readonly entry: ProgramEntry

  constructor(message: string, { code, program, entry }: Pick<ProgramError, 'code' | 'program' | 'entry'>) {
    super(message)
    this.code = code
    this.program = program
    this.entry = entry
    this.stack = `${this.name}: ${message}`
    // Left uncaught, it is printed with whatever is enumerable.
    Object.defineProperties(this, {
      [MARK]: { value: true },
      program: { enumerable: false },
      entry: { enumerable: false },
    })
  }

  /** An app and the libraries in it may each have bundled a copy of this class. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: a subclass must not claim every ProgramError
    return this === ProgramError ? MARK in Object(value) : Function.prototype[Symbol.hasInstance].call(this, value)
  }
}
