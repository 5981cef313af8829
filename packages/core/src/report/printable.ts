// biome-ignore-start lint/suspicious/noControlCharactersInRegex: these are what is removed
const ESCAPE_SEQUENCE = /\x1b\[[0-?]*[ -/]*[@-~]|\x1b\][^\x07\x1b\n]{0,2000}(?:\x07|\x1b\\)/g
const CONTROL = /[\x00-\x08\x0b-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069]/g
// biome-ignore-end lint/suspicious/noControlCharactersInRegex: these are what is removed

/** Text that is safe for a terminal: line feeds stay, and no other control character does. */
export function printableLines(text: string): string {
  return text.replace(ESCAPE_SEQUENCE, '').replace(/\r\n?/g, '\n').replace(CONTROL, '').replaceAll('\t', ' ')
}

/** The same, on one line. */
export function printable(text: string): string {
  return printableLines(text).replaceAll('\n', ' ')
}
