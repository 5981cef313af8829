import { interpreterOf } from '../../base/files/read.ts'
import type { Subject } from '../../model/identity.ts'
import type { RunResult } from '../../model/run.ts'
import { heedsArgument } from '../../reader/refusals.ts'
import { advertisedQuestions, givesCapitalVAnotherUse } from '../../reader/usage.ts'

export interface Question {
  args: readonly string[]
  /** It means "print your version", which `--help` does not. */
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
  const texts = (): string[] => answers.flatMap(({ stdout, stderr }) => [stdout, stderr])
  if (isNew(['--version'])) yield { args: ['--version'], direct: true }
  // beanstalkd's refusal of --version lists -V as "increase verbosity", and with it the server starts.
  if (isNew(['-V']) && !texts().some(givesCapitalVAnotherUse)) yield { args: ['-V'], direct: true }
  if (isNew(['--help'])) yield { args: ['--help'], direct: false }
  const advertised = texts().flatMap((text) => advertisedQuestions(text, command))
  const untried = [...new Set(advertised)].filter((word) => isNew([word]))
  for (const word of untried.slice(0, MAX_ADVERTISED)) yield { args: [word], direct: true }
}

/**
 * Whether an unknown script succeeded with neither a version nor a usage text. It may have ignored its argument and
 * done its work, as a `deploy` does, and would do it again for each further question.
 */
export function ignoredQuestion(result: RunResult, { path, recipe }: Subject): boolean {
  if (result.exitCode !== 0 || recipe?.fallback || recipe?.args || heedsArgument(result)) return false
  return /\.(?:cmd|bat|ps1)$/i.test(path) || interpreterOf(path) !== undefined
}
