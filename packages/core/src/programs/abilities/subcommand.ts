import { all, asAsync, type Task, wait } from '../../base/task.ts'
import type { Asking, Identity, Subject } from '../../model/identity.ts'
import type { Run, RunResult } from '../../model/run.ts'
import { firstLine, shortened } from '../../reader/failures.ts'
import { saysAbsent, whyNoAnswer } from '../../reader/own-errors.ts'
import { whyAllRefused, wordsFrom } from '../../reader/refusals.ts'
import { linesOf } from '../../reader/text.ts'
import { advertisedQuestions } from '../../reader/usage.ts'
import { identify } from '../identity/identify.ts'
import type { Requirement } from '../requirements/requirement.ts'
import { judge, type Verdict } from '../verdicts/verdict.ts'

/** A subcommand that no program has. What it is answered shows how a program treats one that is absent. `go tool` has another answer for a name with a hyphen. */
const NONSENSE = 'nosuchsubcommand'
const DENIAL =
  /\b(?:unknown|unrecogni[sz]ed|invalid|no such|not an?(?: \S+)?|no) (?:sub-?)?(?:command|module named|choice|plugin|task|tool|extension)\b|\bis not installed for\b|\bis available as an? .{0,20}(?:extension|plugin)|command\b.{0,60}\bnot found/i

/** The line in which the program says that it has no such subcommand. */
function denialIn({ stdout, stderr, exitCode }: RunResult, word: string): string | undefined {
  const named = new RegExp(`(?<!\\w)${word.replace(/\W/g, '\\$&')}(?![\\w.])|\\b${word.replace(/\W/g, '\\$&')}\\.?$`)
  return linesOf(`${stderr}\n${stdout}`)
    .filter((line) => line.trim() !== '')
    .slice(0, exitCode === 0 ? 1 : 5)
    .find((line) => DENIAL.test(line) && named.test(line) && !/["'`‘]-\w*-?\w+["'`’]/.test(line))
}

/** Suggestions of near names follow a refusal, so only its first line counts. */
function gist({ stdout, stderr, exitCode }: RunResult, word: string): string {
  const text = exitCode === 0 ? stdout + stderr : firstLine(stderr) || firstLine(stdout)
  return `${exitCode} ${text.replaceAll(NONSENSE, word)}`
}

/** Puts the words before each question, and drops the lines in which the program tells its own version: docker does, for any word. */
function through(run: Run, words: readonly string[], parent: string | null): Run {
  const word = words.at(-1) ?? ''
  const own = (output: string) =>
    output
      .split('\n')
      .filter((line) => parent === null || !line.includes(parent) || line.split(/[^\w]+/).includes(word))
      .join('\n')
  return asAsync(function* (first: string | readonly string[], second: readonly string[] = []) {
    if (typeof first === 'string') return yield* wait(run(first, second))
    const result = yield* wait(run([...words, ...first]))
    return { ...result, args: first, stdout: own(result.stdout), stderr: own(result.stderr) }
  })
}

function absent(words: readonly string[], said: string | undefined): Verdict {
  const reason = `it has no subcommand "${words.join(' ')}"${said ? ` (it says: ${shortened(said)})` : ''}`
  return { installed: false, ok: false, version: null, type: null, code: 'not-found', reason, advice: null }
}

/** Judges a subcommand by its own version, and never by that of its program. */
export function* judgeSubcommand(subject: Subject, requirement: Requirement, run: Run): Task<Verdict> {
  const { subcommand: words, recipe, range } = requirement
  const word = words.at(-1) ?? ''
  const known = recipe?.subcommands?.[words.join(' ')]
  const { path, command, timeout, catalog, signal } = subject
  const ownWay = subject.args !== undefined || subject.pattern !== undefined || subject.fetch !== undefined
  const {
    args = ['--version'],
    pattern,
    fetch,
  }: Asking = ownWay ? { ...subject, args: subject.args ?? known?.args } : (known ?? {})

  const [program, answer] = (yield* all<Identity | RunResult>([
    identify({ path, command, recipe, types: [], timeout, catalog, signal }, run),
    wait(run([...words, ...args])),
  ])) as [Identity, RunResult]
  if (program.kind !== 'program' && program.kind !== 'unreadable') return judge(program, requirement)
  const denial = denialIn(answer, word) ?? saysAbsent(answer, word)
  if (denial) return absent(words, wordsFrom(answer, (line) => line === denial) ?? denial)

  const asked = through(run, words, program.kind === 'program' ? program.version : null)
  const ask = (question: Asking) =>
    identify(
      { path, command: word, recipe: undefined, types: subject.types, timeout, catalog, signal, ...question },
      asked,
    )
  const isSilent = (identity: Identity) => identity.kind === 'program' && identity.version === null
  let identity = yield* ask({ args, pattern, fetch })
  const help = [recipe?.subcommandHelp ?? '--help']
  if (isSilent(identity) && !ownWay && !known) {
    // Nothing else is guessed: to `compose up`, -V means something else.
    const { stdout, stderr } = yield* wait(asked(help))
    const [advertised] = advertisedQuestions(`${stdout}\n${stderr}`, word).filter((each) => each !== args[0])
    if (advertised) identity = yield* ask({ args: [advertised] })
  }

  // A program that shrugs at a word it does not know answers just as it does to nonsense, with or without a number.
  function* isTreatedAsNonsense(question: readonly string[]): Task<boolean> {
    const [real, control] = yield* all(
      [word, NONSENSE].map((last) => wait(run([...words.slice(0, -1), last, ...question]))),
    )
    return real !== undefined && control !== undefined && gist(real, word) === gist(control, word)
  }
  const proven = identity.kind === 'timed-out' || (known && identity.kind === 'program' && identity.version !== null)
  if (!proven && (yield* isTreatedAsNonsense(args))) {
    if (yield* isTreatedAsNonsense(help)) return absent(words, undefined)
    identity = { kind: 'program', version: null, type: null }
  }
  if (identity.kind !== 'program') return judge(identity, requirement)
  if (isSilent(identity) && !ownWay) {
    const own = { ...answer, args }
    const reason = known ? whyNoAnswer(own) : whyAllRefused([own, yield* wait(asked(help))])
    if (reason) return judge({ kind: 'not-runnable', reason }, requirement)
  }
  return judge(range && { ...identity, doubt: ownWay ? identity.doubt : undefined }, requirement)
}
