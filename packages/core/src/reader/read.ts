import { versionInJson } from './json.ts'
import { matchesIn } from './matches.ts'
import { type OwnNames, ownNames, SELF } from './names.ts'
import { maskNonVersions } from './numbers.ts'
import { isTrouble } from './refusals.ts'
import { dateAsVersion, isPlaceholder, saysNoRelease } from './releases.ts'
import { type Reading, selectVersion, type Weighed } from './select.ts'
import { linesOf, withoutAsciiArt } from './text.ts'
import { DEPENDENCY, LOG_LINE, WARNING_WORDS } from './vocabulary.ts'
import { DATE_WEIGHT, NO_RELEASE_WEIGHT, type Place, priorityOf } from './weights.ts'

export interface Answer {
  stdout: string
  stderr: string
  /** The program was asked for its version and did not fail, so a number without its name can be believed. */
  trusted: boolean
  /** The config or a recipe says that this question gives the version, so it is not one that the program ignores. */
  prescribed?: boolean
  /** It failed with an error that is not about its arguments. */
  complaining?: boolean
}

interface Line {
  text: string
  /** With the program's name marked, and dates, paths and the like blanked out. */
  marked: string
}

const USAGE = /^\W{0,8}(?:usage|synopsis|syntax|options|commands)\b|^\s+--?[a-z]/i
const SUBSTANCE = /[A-Za-z\d\u0400-\u04ff\u3040-\ud7ff]/
/** A version opens an answer or closes a usage text. What lies further from both ends is not read. */
const LINES_AT_EACH_END = 60

/** Weighs every number in both streams, and gives the one that is clearly the program's own version, if any is. */
export function readVersion(answer: Answer, givenNames: readonly string[]): Reading {
  const names = ownNames(givenNames)
  const json = versionInJson(answer.stdout, names)
  if (json && answer.trusted) return reading({ version: json, line: json })

  const streams = [answer.stdout, answer.stderr].map((output) => markedLines(output, names))
  const mentioned = streams.flat().some(({ marked }) => marked.includes(SELF) && !WARNING_WORDS.test(marked))
  const usage = streams.map((lines) => lines.some(({ text }) => USAGE.test(text)))
  const found = streams.flatMap((lines, index) => {
    // What comes on stderr beside a real answer is most often somebody else's remark.
    const aside = index === 1 && /\w/.test(answer.stdout) && !usage[0]
    const trusted = answer.trusted && !aside && json === undefined
    return [
      ...weighed(lines, names, {
        trusted,
        prescribed: answer.prescribed === true,
        complaining: answer.complaining === true,
        mentioned,
        aside,
        usage: answer.trusted ? Boolean(usage[0] || usage[index]) : usage.includes(true),
      }),
    ]
  })
  return reading(selectVersion(found))
}

function reading({ version, line }: Reading): Reading {
  return { version: version !== null && isPlaceholder(version) ? null : version, line }
}

function markedLines(output: string, names: OwnNames): Line[] {
  // Help texts give the version a heading of its own.
  return linesOf(output.replace(/^(VERSION|Version):?\r?\n(?= {1,8}(?:[a-z][\w-]* )?\S*\d\.\d)/m, '$1:'))
    .filter((_, index, all) => index < LINES_AT_EACH_END || index >= all.length - LINES_AT_EACH_END)
    .map((text) => ({ text, marked: maskNonVersions(withoutAsciiArt(names.mark(text))) }))
}

function* weighed(
  lines: readonly Line[],
  names: OwnNames,
  stream: Pick<Place, 'trusted' | 'prescribed' | 'mentioned' | 'aside' | 'usage' | 'complaining'>,
): Generator<Weighed> {
  let rank = 0
  let above = ''
  let complained = false
  for (const { text, marked } of lines) {
    if (text === '') above = ''
    if (marked === '' || !SUBSTANCE.test(text)) continue
    const subordinate = continues(above, marked, names)
    const troubled = stream.complaining && isTrouble(marked)
    const place: Place = { ...stream, rank, subordinate, indented: /^\s/.test(text), troubled, complained }
    complained ||= troubled && WARNING_WORDS.test(marked)
    const logged = LOG_LINE.test(marked)
    const matches = (/\d/.test(marked) ? matchesIn(marked, names) : []).filter(
      ({ owner }) => !logged || (owner !== 'product' && owner !== 'other software'),
    )
    if (rank < 3 && saysNoRelease(text, marked, names))
      yield { version: null, line: text, weight: NO_RELEASE_WEIGHT - rank * 20 }
    else
      for (const match of matches) yield { version: match.version, line: text, weight: priorityOf(match, place), match }
    const date =
      rank === 0 && !subordinate && !complained && !WARNING_WORDS.test(marked) ? dateAsVersion(text, names) : null
    if (date) yield { version: date, line: text, weight: DATE_WEIGHT }

    // What a launcher starts speaks next, as if it were the first.
    const launcher = matches[0]?.role === 'launcher'
    if (!subordinate && !launcher && (matches.length > 0 || !(logged || WARNING_WORDS.test(marked)))) rank++
    // A heading holds for the whole list under it.
    if (!subordinate || (!above.endsWith(':') && !place.indented)) above = matches.length === 0 ? marked : ''
    else if (!place.indented && !/^\W*v?\d/.test(text)) above = ''
  }
}

/** Whether a line belongs to the one above: "The latest version" / "is 1.9.0", or "Server:" / "  Version: 2.1". */
function continues(above: string, line: string, names: OwnNames): boolean {
  const indented = /^\s/.test(line)
  if (WARNING_WORDS.test(above) || DEPENDENCY.test(above)) {
    if (/(?:[:,]|(?<![\w-])(?:version|is|to|of|with|and|or|licen[cs]e))$/i.test(above)) return true
    // What follows a refused option is the program's usage text.
    if (indented && WARNING_WORDS.test(above) && !/\boption\b/i.test(above)) return true
  }
  // ostree answers in YAML, under the heading "libostree:".
  if (!above.endsWith(':') || names.all.some((name) => above.toLowerCase() === `lib${name}:`)) return false
  return /\bversions\b/i.test(above) || (indented && !/\x81|^\W*(?:client|cli|core:|version\b)/i.test(above))
}
