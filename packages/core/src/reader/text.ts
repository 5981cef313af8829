// biome-ignore-all lint/suspicious/noControlCharactersInRegex: removing them is this file's job
import { withoutEscapes } from '../base/text/printable.ts'

/** A version stands near the start. With these bounds no pattern can take long, whatever a program prints. */
const MAX_CHARACTERS = 131_072
const MAX_LINE = 500

/** Output as a terminal would show it: no colours, overstrikes or carriage returns. */
export function plainText(output: string): string {
  return withoutEscapes(output)
    .replace(/[^\n]\x08|\ufeff/g, '')
    .replace(/\r\n?/g, '\n')
    .replace(/\u00a0/g, ' ')
}

/** The lines worth reading. Those of binary data are left out, since any digits in them are chance. */
export function linesOf(output: string): string[] {
  return plainText(output.slice(0, MAX_CHARACTERS))
    .split('\n')
    .map((line) => (line.length > MAX_LINE ? line.slice(0, line.lastIndexOf(' ', MAX_LINE) + 1) : line).trimEnd())
    .filter((line) => !/[\x01-\x06\x0e-\x1a]|\0.*\0/.test(line))
    .map((line) => line.replace(/[\0\x07\x1b]/g, ''))
}

const WORD = /(?<![a-z\d])[a-z]{2,}(?![a-z\d])|[\x81\u0370-\u1fff\u3040-\ud7ff]/gi
const STROKES = /(?:[_/\\|`'"~,)].*){4}|([a-z8])\1\1.* .*\1\1|([a-z])\2{3}/i
const VERSION = /(?<![\w.])v?\d+\.\d[\w.+-]*/g

/** Letters that draw are doubled or in no word's case: `oooo`, `MMMWKo`, `dd`. */
function hasWords(text: string): boolean {
  return (text.match(WORD) ?? []).some((word) => !/^(.)\1+$|(.)\2\2|[a-z][A-Z]{2}.*[A-Z]{2}$/.test(word))
}

function isAsciiArt(text: string): boolean {
  return !hasWords(text) && STROKES.test(text.slice(0, 120))
}

/** A line without its part of a picture drawn in letters. A version that stands in or beside the picture is kept. */
export function withoutAsciiArt(line: string): string {
  const versions = line.match(VERSION) ?? []
  if (versions.length < 2 && isAsciiArt(line.replace(VERSION, ''))) return versions[0] ?? ''
  // Snort: `  o"  )~   Version 2.9.20`
  const [, drawing = '', caption = ''] = /^(\D{1,80}\S) {2,}(version\b.*)/i.exec(line) ?? []
  return /[^\w\s:]/.test(drawing) && !hasWords(drawing) ? caption : line
}
