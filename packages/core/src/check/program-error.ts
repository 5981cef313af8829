import type { Context } from '../host/context.ts'
import type { ProblemCode, ProgramEntry } from '../model/report.ts'
import type { Conclusion } from '../programs/conclusion.ts'
import { endUserMessage } from '../programs/messages/end-user.ts'
import { installAdvice } from '../programs/messages/failure.ts'

const MARK: symbol = Symbol.for('unplugin-programs.ProgramError')

/** A program is missing, or will not do. The message is for an end user, and is all that they need. */
export class ProgramError extends Error {
  override name = 'ProgramError'
  readonly code: ProblemCode
  /** The name or the key that was asked for. */
  readonly program: string
  /** What was found, if anything. */
  readonly entry: ProgramEntry
  /** How to get it on this machine, for an app that words its own message. */
  readonly install: { command: string | null; url: string | null }

  constructor(
    message: string,
    {
      code,
      program,
      entry,
      install,
    }: Pick<ProgramError, 'code' | 'program' | 'entry'> & Partial<Pick<ProgramError, 'install'>>,
  ) {
    super(message)
    this.code = code
    this.program = program
    this.entry = entry
    this.install = install ?? { command: null, url: null }
    // The frames inside this package would tell its caller nothing.
    const frames = this.stack?.split('\n').filter((line) => /^ {4}at (?!.*unplugin)/.test(line)) ?? []
    this.stack = [`${this.name}: ${message}`, ...frames].join('\n')
    // Left uncaught, it is printed with whatever is enumerable.
    Object.defineProperties(this, {
      [MARK]: { value: true },
      program: { enumerable: false },
      entry: { enumerable: false },
      install: { enumerable: false },
    })
  }

  /** An app and the libraries in it may each have bundled a copy of this class. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: a subclass must not claim every ProgramError
    return this === ProgramError ? MARK in Object(value) : Function.prototype[Symbol.hasInstance].call(this, value)
  }
}

/** A program's entry, for code that runs on an end user's machine. What would fail a build is a ProgramError. */
export function entryOrThrow<Entry extends ProgramEntry>(
  conclusion: Conclusion & { entry: Entry },
  context: Context,
): Entry {
  const { entry, problems, requirement } = conclusion
  const [problem] = problems
  if (entry.ok || !problem) return entry
  const message = endUserMessage(conclusion, context)
  if (problem.severity === 'error')
    throw new ProgramError(message, {
      code: problem.code,
      program: requirement.key,
      entry,
      install: installAdvice(conclusion, context),
    })
  // The caller that says `optional` will look at the entry, and the one that says 'warn' has asked for this.
  if (!requirement.optional) console.warn(message)
  return entry
}
