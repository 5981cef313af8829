import { programName } from '../../base/files/names.ts'
import { type Task, wait } from '../../base/task.ts'
import type { Asking, Identity, Subject } from '../../model/identity.ts'
import type { Recipe } from '../../model/recipe/recipe.ts'
import type { Run, RunResult } from '../../model/run.ts'
import { refusesQuestion, shortened, whyNoneRan, whyNotRunnable } from '../../reader/failures.ts'
import { implementationsOf } from '../../reader/implementations.ts'
import {
  saysAbsent,
  whyFailedAfterBanner,
  whyNoAnswer,
  whyNotThePinned,
  whySettingsRefused,
} from '../../reader/own-errors.ts'
import { excerpt, matchOutput } from '../../reader/pattern.ts'
import { isComplaint, whyAllRefused, whyRefusedOutright } from '../../reader/refusals.ts'
import { advertisedQuestions } from '../../reader/usage.ts'
import { whyStopped } from './fetching.ts'
import { ignoredQuestion, type Question, questions } from './questions.ts'
import { type Finding, findingOf } from './reading.ts'
import { whyUnanswered } from './unanswered.ts'

export interface VersionAnswer {
  identity: Identity
  /** The line in which the program introduced itself. */
  headline: string
  /** The last that it printed. */
  output?: RunResult | undefined
}

/** Asks a program until it tells its version. The config's `args` and `pattern` replace the recipe's, with no fallback. */
export function* queryVersion(subject: Subject, custom: Asking, run: Run): Task<VersionAnswer> {
  const answers: RunResult[] = []
  let type: string | null = null
  let headline = ''
  const end = (identity: Identity): VersionAnswer => ({ identity, headline, output: answers.at(-1) })
  const other = (reason: string): VersionAnswer => end({ kind: 'other', version: null, type: null, reason })

  for (const { args, direct } of questionsFor(subject, custom, answers)) {
    const result = yield* wait(run(args))
    answers.push(result)
    const stopped = whyStopped(result)
    if (stopped?.kind === 'timed-out') return end(stopped)

    const finding = findingOf(result, direct, subject, custom)
    if (finding.final || headline === '') headline = finding.headline
    type = finding.type?.name ?? type
    if (finding.namesake) return other(`it is ${finding.namesake}`)
    const refusal = direct && whyRefused(result, finding, subject)
    if (refusal) return end({ kind: 'not-runnable', reason: refusal })
    // A usage text may bear the version of a program that fails at everything else.
    if (finding.final && !direct && whyOwnQuestionFailed(answers, subject, custom)) break
    if (finding.final && result.ending !== 'signalled') return end({ kind: 'program', version: finding.version, type })
    if (stopped) return end({ kind: 'program', version: null, type, whyNoVersion: result.cause ?? '' })
    const reason = answers.length === 1 && !refusesQuestion(result) ? whyNotRunnable(result) : null
    if (reason) return end({ kind: 'not-runnable', reason })
    if (answers.length === 1 && ignoredQuestion(result, subject)) break
  }
  // The config's own `args` may fail where the program is sound.
  const reason =
    whyNoneRan(answers) ??
    (custom.args ? null : whyAllRefused(answers)) ??
    whyOwnQuestionFailed(answers, subject, custom)
  if (reason) return end({ kind: 'not-runnable', reason })
  const banner = custom.args === undefined ? subject.recipe?.banner : undefined
  if (banner !== undefined && !answers.some((answer) => matchOutput(banner, excerpt(answer)))) {
    return other(`it is another program of that name${quoted(headline)}`)
  }
  return end({ kind: 'program', version: null, type, ...whyUnanswered(answers, subject, custom) })
}

/** Why one answer settles that the program will not work, whatever it would say to other questions. */
function whyRefused(result: RunResult, { final }: Finding, subject: Subject): string | null {
  if (final && result.exitCode === 0) return whyNotThePinned(result)
  const absence = !final && saysAbsent(result, programName(subject.command))
  const standIn = absence ? `it only stands in for the program${quoted(absence)}` : null
  const refusal = whyRefusedOutright(result) ?? whySettingsRefused(result) ?? standIn
  if (refusal) return whyNotRunnable(result) ?? refusal
  return final ? whyFailedAfterBanner(result, isCatalogQuestion(result, subject)) : null
}

/** Whether a built-in recipe says that this question gives the version. A project's own may be mistaken. */
function isCatalogQuestion({ args }: RunResult, { recipe, catalog }: Subject): boolean {
  const builtIn = recipe && (recipe.fallback || !catalog.own.some(({ name }) => name === recipe.name))
  return builtIn === true && !recipe?.tellsNoVersion && String(args) === String(knownQuestions(recipe)[0])
}

/** Why a question failed that we know the program to answer: by our catalog, or by its own usage text. */
function whyOwnQuestionFailed(answers: readonly RunResult[], subject: Subject, custom: Asking): string | null {
  const [first] = answers
  if (first && isCatalogQuestion(first, subject)) return whyNoAnswer(first)
  if (custom.args) return null
  const advertised = answers.flatMap(({ stdout, stderr }) =>
    advertisedQuestions(`${stdout}\n${stderr}`, subject.command),
  )
  const failed = answers.find((answer) => advertised.includes(answer.args.join(' ')) && isComplaint(answer))
  return failed ? whyNoAnswer(failed) : null
}

export function quoted(headline: string): string {
  return headline === '' ? '' : ` (it says: ${shortened(headline)})`
}

function questionsFor({ recipe, command }: Subject, custom: Asking, answers: readonly RunResult[]): Iterable<Question> {
  if (custom.args) return [{ args: custom.args, direct: true }]
  return questions(knownQuestions(recipe), recipe?.args === undefined || recipe.fallback === true, command, answers)
}

function knownQuestions(recipe: Recipe | undefined): (readonly string[])[] {
  const types = implementationsOf(recipe)
  return [recipe?.args ?? types[0]?.args ?? ['--version'], ...types.flatMap(({ args }) => (args ? [args] : []))]
}
