import stringWidth from 'fast-string-width'

/** Text that is never broken across lines, such as a command to paste. */
export interface Unbroken {
  unbroken: string
}

/** One line of text, or the pieces that make it up. */
export type Line = string | readonly (string | Unbroken)[]

export function unbroken(text: string): Unbroken {
  return { unbroken: text }
}

export function textOf(line: Line): string {
  return typeof line === 'string'
    ? line
    : line.map((piece) => (typeof piece === 'string' ? piece : piece.unbroken)).join('')
}

/** The columns that text takes in a terminal. */
export function widthOf(text: string): number {
  // Compiling the library's Unicode classes takes longer than a whole table.
  return /^[ -~✓✗]*$/.test(text) ? text.length : stringWidth(text)
}

// Text from anywhere, a program's output too, may hold these. They are known by their shape, in any language.
const QUOTED = /\(?(?:"[^"]*"|'[^']*'|`[^`]*`)(?![\w'"])\S*/
// A folder's name may hold spaces if the path goes on after it, and a file's if its words have capitals: Google Chrome.
const PATH =
  /(?:\w+=|\()?(?:[a-zA-Z]:|~|\.{0,2})[\\/]\S*(?:(?<![:,;.])(?: [^\s\\/:,;]+){0,3}? [^\s\\/:,;]+[\\/]\S*)*(?:(?<![:,;.]) (?:for )?[A-Z]\S*)*/
const COMPARISON = /[<>=~^]+ \d\S*/
const WORD = new RegExp(`${QUOTED.source}|${PATH.source}|${COMPARISON.source}|\\S+`, 'g')

/** The parts of a line between which it may be broken. */
function wordsOf(line: Line): string[] {
  const words: string[] = []
  let open = false
  for (const piece of [line].flat()) {
    const text = textOf([piece])
    if (text === '') continue
    const [first, ...rest] = typeof piece === 'string' ? (piece.match(WORD) ?? []) : [text]
    if (first !== undefined) words.push((open && /^\S/.test(text) ? words.pop() : '') + first, ...rest)
    open = /\S$/.test(text)
  }
  return words
}

/** Fills lines with pieces. One that is wider than the room has a line to itself. */
export function fillLines(pieces: readonly string[], room: number, firstRoom: number = room): string[] {
  const lines: string[] = []
  for (const piece of pieces) {
    const joined = `${lines.at(-1)} ${piece}`
    if (lines.length > 0 && widthOf(joined) <= (lines.length === 1 ? firstRoom : room)) lines[lines.length - 1] = joined
    else lines.push(piece)
  }
  return lines
}

/**
 * Breaks a line that follows `lead`, a label or an indent, to a width. A word that is too long gives up its indent, and
 * past that is left for the terminal to fold, so that it can be copied. `taken` is what another's label has used.
 */
export function wrapLine(lead: string, line: Line, width: number, taken = 0): string[] {
  const whole = lead + textOf(line)
  if (width === Number.POSITIVE_INFINITY || taken + widthOf(whole) <= width) return [whole]
  return fillLines(wordsOf(line), width - lead.length, width - lead.length - taken).flatMap((text, at) => {
    const indent = at === 0 ? lead : ' '.repeat(lead.length)
    const spare = width - widthOf(text)
    if (spare >= lead.length || spare < 0) return indent + text
    return [indent.trimEnd() || [], ' '.repeat(Math.min(4, spare)) + text].flat()
  })
}

/** Breaks plain text to a width, each line under its own indent. */
export function wrapMessage(text: string, width: number, taken = 0): string {
  const lines = text.split('\n').flatMap((line, index) => {
    const words = line.trimStart()
    return wrapLine(line.slice(0, line.length - words.length), words, width, index === 0 ? taken : 0)
  })
  return lines.join('\n')
}
