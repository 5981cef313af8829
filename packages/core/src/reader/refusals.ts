import type { RunResult } from '../model/run.ts'
import { refusesQuestion, shortened } from './failures.ts'
import { linesOf } from './text.ts'

const RUNTIME =
  '(?<![\\w/-])(?:node(?:\\.?js)?|php|python\\d?|java|jvm|jdk|jre|ruby|perl|bash|\\.net|glibc|macos|kernel|cpu|runtime)(?![a-z/-])'

/** These are refusals even with status 0, which a hasty `process.exit()` gives. */
const REFUSES_WITH_ANY_STATUS = [
  // A runtime that is too old. In brackets it is a remark: "tool 2.4 (requires Java 11)".
  `(?<!\\()\\b(?:requires|needs|only (?:supports|works|runs)|only with)\\b.{0,30}?${RUNTIME}.{0,30}?\\d`,
  `${RUNTIME}.{0,50}?\\b(?:is required|is the minimum|required--|too old|(?:not|no longer) (?:supported|compatible)|unsupported)`,
  `(?:dropped support for|does not support|(?:in|not )compatible with|not to run on|unsupported|upgrade (?:your )?)(?: version of)? ?${RUNTIME}`,
  // A package that only holds a name, or whose program was never fetched.
  'is (?:just |only )?a (?:placeholder|stub|no-op)|(?:placeholder|stub) package|not the \\S+ command you are looking for',
  'is not currently installed on this system|package has been (?:renamed|moved)|\\binstall it first',
  'postinstall (?:script )?(?:was|did|has) not|(?:native|platform|prebuilt) binary (?:is |was )?not (?:installed|found)',
].join('|')

const REFUSES = [
  REFUSES_WITH_ANY_STATUS,
  '^\\W*(?:required|minimum(?: supported| required)?) version\\b',
  // A runtime that cannot even parse it.
  '^(?:Syntax|Indentation)Error: (?!.*JSON)|^(?:PHP )?Parse error: ',
  // A launcher with nothing to launch. It may well answer `--help`.
  '\\bno (?:\\S+ ){0,2}(?:sdks?|runtimes?|toolchains?|versions?|interpreters?)(?: of \\S+)? (?:(?:is|are|was|were) )?(?:installed|found|selected|configured)',
  'not possible to find any|failed to switch \\S+ to|Lazy Install is disabled|Auto-install is disabled|run::missing_tool',
  'was requested, but not installed|Version could not be resolved|\\bspawn(?:Sync)? [^\\s-]\\S* (?:ENOENT|EACCES)',
  // A sandbox that will not start.
  '^(?:snap-confine|snap-update-ns|bwrap|firejail)\\b|not a snap cgroup|home directories outside of|cannot create user data directory',
  'cannot open path of the current working directory|cannot find installed snap',
  'SUID sandbox helper|No usable sandbox|(?:without|argument) `?--no-sandbox|Failed to move to new namespace|Cannot mount AppImage',
].join('|')

const WARNING = /^\W*(?:\S+ )?(?:\w*warn(?:ing)?|deprecat\w+|note|notice)\b/i

/** A usage text, or an objection to an option: the program has started, and reads its arguments. */
const USAGE =
  /(?<!(?:disk|memory|cpu|data) )\busage\b(?! error)|^\W*(?:synopsis|syntax:|options|commands:)|\[-{1,2}[a-z]|^\s*-{1,2}[a-z][\w-]*(?:[,=:\t]| {2}| [-<[A-Z])|\b(?:unknown|unrecogni[sz]ed|invalid|illegal|unexpected|unsupported|bad|no such)[ _](?:command[- ]line )?(?:option|flag|argument|switch|parameter)/i

/** It wants other arguments, or died of these. */
export const ABOUT_ARGUMENTS: RegExp =
  /\b(?:options?|flags?|arg(?:ument)?s?|argv|operands?|param(?:eter)?s?|switch(?:es)?|sub-?commands?|unknown command|input|file ?names?|specif(?:y|ied)|given|supplied|too (?:few|many)|(?:missing|no|needs?|expected|provide) (?:an? )?(?:files?|path|destination|target|source|url|pattern))\b|--help|\s-h\b|IndexError|IndexOutOf|index out of|<[a-z][\w -]*>$/i

/** It lacks what a probe is not given, or what the project supplies when it does run the program. */
const CIRCUMSTANCES =
  /\b(?:display|x ?server|x11|terminal|tty|stdin|(?:as|be|are|not|only) root|super-?user|administrator|sudo|privileges|dns|host ?name|pass(?:word|phrase)|connect(?:ion|ing)?|socket|network|devices?|repository|log(?:ged)? ?in|credentials|token|(?:conf(?:ig(?:uration)?)?|project) (?:file|dir\w*|root)|(?:current|working) directory)\b|\/(?:etc|dev|proc|sys|run)\/|\.(?:conf|cfg|ini|env|ya?ml|toml)\b/i
/** One that names an installation is no such circumstance. */
const VARIABLE = /\b[A-Z]+_[A-Z_]+(?<!_HOME|_ROOT)\b.{0,30}\b(?:set|defined|required|missing)\b/

/** A word on its installation or its sandbox outweighs those: "The version specified in tool.toml is not installed". */
const INSTALLATION =
  /\b(?:not|n't)(?: \w+)? installed|\b(?:re-?|please |must |to )install\b|\b(?:upgrade|download|sandbox|seccomp|apparmor)\b/i

/** A file that is there and damaged stops the program for the user too, as a bad rust-toolchain.toml stops cargo. */
const DAMAGE = /\b(?:pars(?:e|ing)|malformed|corrupt\w*)\b/i

const TROUBLE =
  /\b(?:\w*error|\w*exception|err|fatal|fail\w*|abort\w*|refus\w+|cannot|unable|not|no|\w+n't|missing|requir\w+|needs?|must|please|sorry|install|(?:un|in)(?:supported|available|compatible)|denied|expired|corrupt\w*|broken|disabled|removed|renamed|moved|deprecated|instead|too old|fehler|erreur|errore?)\b|错误|ошибка|エラー/i

/** A refusal opens the output. What stands further down is documentation. */
const OPENING_LINES = 6

export function opening(output: string): string[] {
  return linesOf(output.slice(0, 4000))
    .filter((line) => line.trim() !== '')
    .slice(0, OPENING_LINES)
}

export function showsUsage({ stdout, stderr }: Pick<RunResult, 'stdout' | 'stderr'>): boolean {
  return [...linesOf(stdout), ...linesOf(stderr)].some((line) => USAGE.test(line))
}

/** Whether a program that told no version at least took notice of its argument, as Thor's "Could not find command" does. */
export function heedsArgument(result: RunResult): boolean {
  const objection = /\b(?:find|unknown|invalid|no such|unrecogni[sz]ed) (?:sub)?command|did you mean|\s--help\b/i
  const lines = [...opening(result.stderr), ...opening(result.stdout)]
  const echoed = (line: string): boolean => result.args.some((word) => line.includes(word)) && isTrouble(line)
  return showsUsage(result) || lines.some((line) => objection.test(line) || echoed(line))
}

/** The line that complains, with the rest of its paragraph, which often names what was found or what to do. */
export function wordsFrom({ stdout, stderr }: RunResult, complains: (line: string) => boolean): string | null {
  for (const output of [stderr, stdout]) {
    const first = opening(output).find((line) => !WARNING.test(line) && complains(line))
    if (first === undefined) continue
    const lines = linesOf(output)
    const paragraph = lines.slice(lines.indexOf(first)).slice(0, 3)
    const end = paragraph.findIndex((line, index) => index > 0 && /^\s*(?:$|at )/.test(line))
    return shortened(
      paragraph
        .slice(0, end < 0 ? undefined : end)
        .join(' ')
        .replace(/\s+/g, ' '),
    )
  }
  return null
}

export const refusal = (words: string | null): string | null => words && `it refuses to run: ${words}`

/** Why one answer shows that the program will not work, whatever numbers it holds and whatever else it answers. */
export function whyRefusedOutright(result: RunResult): string | null {
  if (result.ending !== 'exited') return null
  const kinds = new RegExp(result.exitCode === 0 ? REFUSES_WITH_ANY_STATUS : REFUSES, 'i')
  const lines = `${result.stdout}\n${result.stderr}`.trim().split('\n')
  // What succeeds may be at work, and only remark on a runtime along the way.
  if (result.exitCode === 0 && (lines.length > OPENING_LINES || !kinds.test(lines[0] ?? ''))) return null
  return showsUsage(result) ? null : refusal(wordsFrom(result, (line) => kinds.test(line)))
}

/** Whether a run failed with an error that is about neither its arguments nor its surroundings. */
export function isComplaint(result: RunResult): boolean {
  if (result.ending !== 'exited' || result.exitCode === 0 || showsUsage(result)) return false
  const lines = [...opening(result.stderr), ...opening(result.stdout), linesOf(result.stderr.trimEnd()).at(-1) ?? '']
  const says = (kind: RegExp): boolean => lines.some((line) => kind.test(line) && !WARNING.test(line))
  if (refusesQuestion(result) || wordsFrom(result, isTrouble) === null) return false
  if (says(INSTALLATION)) return true
  return !says(ABOUT_ARGUMENTS) && (says(DAMAGE) || !(says(CIRCUMSTANCES) || says(VARIABLE)))
}

export function isTrouble(line: string): boolean {
  return TROUBLE.test(line) && !WARNING.test(line) && /[a-z]\S* +\S*[a-z]|[^\0-\xff]/i.test(line)
}

/** A program that meets every question with the same error never got as far as reading them. */
export function whyAllRefused(results: readonly RunResult[]): string | null {
  const [first] = results
  if (!first || !results.every(isComplaint)) return null
  // Times, process ids and temporary names differ from run to run.
  const gist = ({ stdout, stderr }: RunResult): string => (stdout + stderr).replace(/\w*\d\w*|\S*[\\/]te?mp\S*/gi, '')
  return results.every((result) => gist(result) === gist(first)) ? refusal(wordsFrom(first, isTrouble)) : null
}
