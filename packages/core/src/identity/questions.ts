import type { RunResult } from '../probes/result.ts'
import { advertisedQuestions } from './usage.ts'

export interface Question {
  args: readonly string[]
  /** It is known to mean "print your version". To some programs `-V` means "verbose". */
  direct: boolean
}

const MAX_ADVERTISED = 2

/**
 * What to ask, in order: what is `known` to work, then, if allowed, what is safe to ask of any program.
 * `answers` grows as the caller asks. Nothing is guessed beyond `--help`: awk runs a bare `version` as a program,
 * others take it for a file, and `-v` or no arguments at all set many to work.
 */
export function* questions(
  known: readonly (readonly string[])[],
  general: boolean,
  command: string,
  answers: readonly RunResult[],
): Generator<Question> {
  const isNew = (args: readonly string[]): boolean =>
    !answers.some((answer) => answer.args.join('\0') === args.join('\0'))
  for (const args of known) if (isNew(args)) yield { args, direct: true }
  if (!general) return
  for (const flag of ['--version', '-V', '--help']) {
    if (isNew([flag])) yield { args: [flag], direct: flag !== '--help' }
  }
  const advertised = answers
    .flatMap(({ stdout, stderr }) => [stdout, stderr])
    .flatMap((text) => advertisedQuestions(text, command))
  const untried = [...new Set(advertised)].filter((word) => isNew([word]))
  for (const word of untried.slice(0, MAX_ADVERTISED)) yield { args: [word], direct: true }
}
