// biome-ignore-start lint/suspicious/noControlCharactersInRegex: these are what is removed
const ESCAPES = /\x1b(?:\[[0-?]{0,40}[ -/]{0,4}[@-~]|\][^\x07\x1b\n]{0,2000}(?:\x07|\x1b\\)|[()][0-9A-Z]|[=>78])/g
const CONTROL = /[\x00-\x08\x0b-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069]/g
// biome-ignore-end lint/suspicious/noControlCharactersInRegex: these are what is removed

// GitHub's runner obeys a line that starts with `::name`, whatever its indent, and `##[name]` anywhere. Any word may come
// to start a line when text is broken to a width. Characters that do not show may be passed over, so a space is put in.
const WORKFLOW_COMMAND = /(?<![!-~]):(?=[^\n -~]*:[^\n -~]*[a-z])|#(?=[^\n -~]*#[^\n -~]*\[)/gi

/** Node's stripVTControlCharacters leaves most of a window title that has a space in it, and titles hold numbers. */
export function withoutEscapes(text: string): string {
  return text.replace(ESCAPES, '')
}

/** Text that is safe for a terminal and a CI log: line feeds stay, and no other control character does. */
export function printableLines(text: string): string {
  return withoutEscapes(text)
    .replace(/\r\n?/g, '\n')
    .replace(CONTROL, '')
    .replaceAll('\t', ' ')
    .replace(WORKFLOW_COMMAND, '$& ')
}

/** The same, on one line. */
export function printable(text: string): string {
  return printableLines(text).replaceAll('\n', ' ')
}
