import type { Run, RunResult } from '../probes/result.ts'
import {
  beforeFailure,
  firstLine,
  hasFailureStatus,
  refusesQuestion,
  shortened,
  whyNoneRan,
  whyNotRunnable,
} from './failures.ts'
import { whyStopped } from './fetching.ts'
import type { Asking, Identity, Subject } from './identity.ts'
import { type Implementation, implementationsOf, namesakeIn, recognise } from './implementations.ts'
import { askInAnyLocale } from './locale.ts'
import { matchOutput, versionByPattern } from './pattern.ts'
import { type Question, questions } from './questions.ts'
import { type Answer, type Reading, readVersion } from './reader/read.ts'

export interface Interview {
  identity: Identity
  /** The line in which the program introduced itself. */
  headline: string
}

/** Asks a program until it tells its version. The config's `args` and `pattern` replace the recipe's, with no fallback. */
export async function interview(subject: Subject, custom: Asking, run: Run): Promise<Interview> {
  const { recipe } = subject
  const types = implementationsOf(recipe)
  const answers: RunResult[] = []
  let type: Implementation | undefined
  let headline = ''
  const end = (identity: Identity): Interview => ({ identity, headline })
  // A pattern of the config's own has said which implementation is meant.
  const found = (version: string | null): Interview =>
    end({ kind: 'program', version, type: custom.pattern === undefined ? (type?.name ?? null) : null })

  for (const question of questionsFor(subject, custom, types, answers)) {
    const result = await askInAnyLocale(subject.path, question.args, run)
    answers.push(result)
    const stopped = whyStopped(result)
    if (stopped?.kind === 'timed-out') return end(stopped)

    const answer = answerOf(result, question)
    const general = readVersion(answer, namesOf(subject))
    const line = general.line ?? (firstLine(answer.stdout) || firstLine(answer.stderr))
    if (general.line !== null || headline === '') headline = line
    const namesake = custom.pattern === undefined ? namesakeIn(recipe, answer) : undefined
    if (namesake) return end({ kind: 'other', version: null, type: null, reason: `it is ${namesake}` })

    type = recognise(types, answer, line) ?? type
    const reading = readingOf(answer, general, subject, custom, type)
    if (result.ending !== 'signalled' && (reading.version !== null || reading.line !== null))
      return found(reading.version)
    if (stopped) return end(stopped)
    const reason = answers.length === 1 && !refusesQuestion(result) ? whyNotRunnable(result) : null
    if (reason) return end({ kind: 'not-runnable', reason })
  }
  const reason = whyNoneRan(answers)
  if (reason) return end({ kind: 'not-runnable', reason })
  const banner = custom.args === undefined ? recipe?.banner : undefined
  if (banner === undefined || answers.some((answer) => matchOutput(banner, answer))) return found(null)
  const quote = headline === '' ? '' : ` (it says: ${shortened(headline)})`
  return end({ kind: 'other', version: null, type: null, reason: `it is another program of that name${quote}` })
}

function questionsFor(
  { recipe, command }: Subject,
  custom: Asking,
  types: readonly Implementation[],
  answers: readonly RunResult[],
): Iterable<Question> {
  if (custom.args) return [{ args: custom.args, direct: true }]
  const known = [recipe?.args ?? types[0]?.args ?? ['--version'], ...types.flatMap(({ args }) => (args ? [args] : []))]
  return questions(known, recipe?.args === undefined || recipe.fallback === true, command, answers)
}

function answerOf(result: RunResult, { direct }: Question): Answer {
  // Of a run that ended as a shim's or a shell's failures do, only the opening words can be the program's.
  const clean = (output: string): string =>
    hasFailureStatus(result) ? firstLine(beforeFailure(output, result)) : beforeFailure(output, result)
  const [stdout, stderr] = [clean(result.stdout), clean(result.stderr)]
  // A failing status does not void an answer that is one short line and ends in its number.
  const terse = /^[^\n]{0,50}\d\.\d[\w.+-]{0,20}$/.test((result.stdout + result.stderr).trim())
  const failedTersely = terse && result.ending === 'exited' && !hasFailureStatus(result)
  return { stdout, stderr, trusted: direct && (result.exitCode === 0 || failedTersely) }
}

function readingOf(
  answer: Answer,
  general: Reading,
  { recipe }: Subject,
  custom: Asking,
  type?: Implementation,
): Reading {
  if (custom.pattern !== undefined) return { version: versionByPattern(custom.pattern, answer), line: null }
  const pattern = type?.pattern ?? recipe?.pattern
  const matched = pattern === undefined ? null : versionByPattern(pattern, answer)
  const reading =
    matched === null && (pattern === undefined || recipe?.fallback) ? general : { version: matched, line: null }
  return reading.version !== null && recipe?.decode ? { ...reading, version: recipe.decode(reading.version) } : reading
}

function namesOf({ command, path, recipe }: Subject): string[] {
  return [command, path, ...(recipe ? [recipe.name, ...(recipe.commands ?? []), ...(recipe.keys ?? [])] : [])]
}
