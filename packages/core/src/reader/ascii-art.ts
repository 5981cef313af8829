const WORD = /(?<![a-z\d])[a-z]{2,}(?![a-z\d])|[\x81\u0370-\u1fff\u3040-\ud7ff]/gi
const STROKES = /(?:[_/\\|`'"~,)].*){4}|([a-z8])\1\1.* .*\1\1|([a-z])\2{3}/i
const VERSION = /(?<![\w.])v?\d+\.\d[\w.+-]*/g

/** Letters that draw are doubled or in no word's case: `oooo`, `MMMWKo`, `dd`. */
function hasWords(text: string): boolean {
  return (text.match(WORD) ?? []).some((word) => !/^(.)\1+$|(.)\2\2|[a-z][A-Z]{2}.*[A-Z]{2}$/.test(word))
}

function isPicture(text: string): boolean {
  return !hasWords(text) && STROKES.test(text.slice(0, 120))
}

/** A line without its part of a picture drawn in letters. A version that stands in or beside the picture is kept. */
export function withoutPicture(line: string): string {
  const versions = line.match(VERSION) ?? []
  if (versions.length < 2 && isPicture(line.replace(VERSION, ''))) return versions[0] ?? ''
  // Snort: `  o"  )~   Version 2.9.20`
  const [, drawing = '', caption = ''] = /^(\D{1,80}\S) {2,}(version\b.*)/i.exec(line) ?? []
  return /[^\w\s:]/.test(drawing) && !hasWords(drawing) ? caption : line
}
