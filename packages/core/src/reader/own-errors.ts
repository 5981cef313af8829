// Errors that are the program's own, and no objection to the question that it was asked.
import type { RunResult } from '../model/run.ts'
import {
  CANNOT_START,
  firstLine,
  MISSING_FILE,
  refusesQuestion,
  shortened,
  whyNoneRan,
  whyNotRunnable,
  yetToDownload,
} from './failures.ts'
import { ABOUT_ARGUMENTS, heedsArgument, isTrouble, opening, refusal, showsUsage, wordsFrom } from './refusals.ts'
import { linesOf } from './text.ts'

/** The group is the option, without its dashes. getopt ends its line with `-- 'x'`. */
const REFUSED_OPTION =
  /\b(?:unknown|unrecogni[sz]ed|invalid|illegal|bad|unsupported|unexpected|found|no such)(?: command[- ]line)? (?:option|flag|switch|argument)s?:? (?:["'`‘]?--?(?!h\b|help\b)([a-z][\w-]*)|-- ["'`‘]?(\w+)["'’]?$)/i
const OPTIONS_VARIABLE = /\b(?:in|from|variable) \$?[A-Z][A-Z\d_]*(?:OPTS?|OPTIONS|FLAGS)\b/
const SETTINGS_FILE = /[\\/.]\w*rc\b|\bconfig(?:uration)?\b|\.(?:conf|cfg|cnf|ini|toml|ya?ml|json)\b/i
const BAD_CONTENT = /\b(?:bad|invalid|unknown|unrecogni[sz]ed|syntax|pars(?:e|ing)|malformed|error in)\b/i
const ERROR = /^\W*(?:[\w.-]+: )?(?:error|fatal|cannot|could not|unable to|failed to)\b/i
/** A probe has neither, and the user has both. */
const NO_TERMINAL = /\b(?:terminal|tty|stdin|standard input)\b/i
const WANTS_ARGUMENTS =
  /\b(?:provide|specify|missing|no|needs?|expected|few|many|enough|bad|wrong)(?: an?| number of)? (?:input|file ?name|arg|operand|command)|paramet|\s-h\b/i

function openingLines({ stdout, stderr }: RunResult): string[] {
  return [...opening(stderr), ...opening(stdout)]
}

/** A word such as `version` is in many an error, so it counts only in quotes or before a colon. */
function namesArgument(line: string, { args }: RunResult): boolean {
  const quoted = (word: string) => [...'\'"’:'].some((sign) => line.includes(word + sign))
  return args.some((word) => (word.startsWith('-') ? line.includes(word) : quoted(word)))
}

/**
 * Why a run shows that the user's settings stop the program: an option that we did not give it, which has come from a
 * variable such as JAVA_TOOL_OPTIONS, or a fault in a file such as ~/.wgetrc.
 */
export function whySettingsRefused(result: RunResult): string | null {
  if (result.ending !== 'exited' || result.exitCode === 0) return null
  const asked = result.args.join(' ').toLowerCase()
  const top = [result.stderr, result.stdout].flatMap((output) => opening(output).slice(0, 3))
  const blamesSettings = (line: string): boolean => {
    const [, long, short] = REFUSED_OPTION.exec(line) ?? []
    const option = long ?? short
    if (option !== undefined) return !asked.includes(option.toLowerCase())
    if (!top.includes(line) || namesArgument(line, result) || /^\s*-|\[-/.test(line)) return false
    return OPTIONS_VARIABLE.test(line) || (SETTINGS_FILE.test(line) && BAD_CONTENT.test(line))
  }
  // A usage text may speak of such things without any fault.
  return /^\W*usage\b/i.test(top[0] ?? '') ? null : refusal(wordsFrom(result, blamesSettings))
}

/** The line in which a stand-in says that the program of this name is not there, or offers to install it. */
export function saysAbsent(result: RunResult, name: string): string | undefined {
  const it = `(?<![\\w./-])${name.replace(/\W/g, '\\$&')}["'’\`]?(?: (?:cli|command|binary|executable))?`
  const absent = new RegExp(
    [
      `(?:cannot|can't|could not|couldn't|unable to) (?:find|locate) (?:\\S+ ){0,3}?\\W?${it}(?:\\.?$|[.,;] | \\(| (?:in|on|at) )`,
      `${it} (?:is |was )?(?:not|n't)(?: yet| currently)? (?:installed|found)`,
      `\\binstall (?:\\S+ ){0,3}?${it}(?: now)?\\?`,
    ].join('|'),
    'i',
  )
  return [result.stderr, result.stdout]
    .flatMap((output) => opening(output).slice(0, 2))
    .find((line) => absent.test(line))
}

/** pnpm goes on as the version that it is, where its user would get the one that the project pins. */
export function whyNotThePinned({ stderr }: RunResult): string | null {
  const said = /Cannot use the \S+ version this project pins.*/.exec(stderr)?.[0]
  return said ? yetToDownload(said) : null
}

/**
 * Why a program cannot run that is known to tell its version to this question, and told none. One that objects to the
 * question is an older release or another implementation, and works.
 */
export function whyNoAnswer(result: RunResult): string | null {
  const lines = openingLines(result)
  if (result.ending !== 'exited' || (result.exitCode === 0 && !ERROR.test(lines[0] ?? ''))) return null
  const excuses = (line: string) => namesArgument(line, result) || NO_TERMINAL.test(line) || WANTS_ARGUMENTS.test(line)
  if (refusesQuestion(result) || showsUsage(result) || lines.some(excuses)) return null
  const said = firstLine(result.stderr) || firstLine(result.stdout)
  return (
    refusal(wordsFrom(result, isTrouble)) ?? `it exited with status ${result.exitCode}${said && `: ${shortened(said)}`}`
  )
}

/**
 * Why a program that printed its version and then failed cannot run: ESLint prints its own above the module that it
 * cannot find. An unknown one may have gone on to its work, so there only a loader's or a runtime's words count.
 */
export function whyFailedAfterBanner(result: RunResult, known: boolean): string | null {
  if (result.exitCode === 0 || whyNoAnswer(result) === null) return null
  const lines = linesOf(`${result.stderr}\n${result.stdout}`)
  if (!known)
    return lines.some((line) => CANNOT_START.test(line) && !MISSING_FILE.test(line)) ? whyNotRunnable(result) : null
  return whyNoneRan([result]) ?? refusal(wordsFrom(result, (line) => MISSING_FILE.test(line)))
}

/** Whether a run shows a program that works: it succeeded, read its arguments, or asked for others. */
export function showsItWorks(result: RunResult): boolean {
  if (result.ending !== 'exited') return result.ending === 'flooded' || heedsArgument(result)
  return (
    !whyNoAnswer(result) || heedsArgument(result) || openingLines(result).some((line) => ABOUT_ARGUMENTS.test(line))
  )
}
