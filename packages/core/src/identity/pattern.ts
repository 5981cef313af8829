import { plainText } from './reader/text.ts'

interface Streams {
  stdout: string
  stderr: string
}

/** The first match in stdout, else in stderr, else across both. `^` and `$` also match at each line's ends. */
export function matchOutput(pattern: RegExp | string, { stdout, stderr }: Streams): RegExpExecArray | null {
  const { source, flags } = typeof pattern === 'string' ? new RegExp(pattern) : pattern
  // With `g` or `y` a RegExp remembers where it stopped, and would miss on the next candidate.
  const shape = new RegExp(source, `${flags.replace(/[gym]/g, '')}m`)
  const [out, err] = [plainText(stdout), plainText(stderr)]
  return shape.exec(out) ?? shape.exec(err) ?? (out && err ? shape.exec(`${out.trimEnd()}\n${err}`) : null)
}

/** The first group that took part in the match, or all of the match if the pattern has no group. */
export function versionByPattern(pattern: RegExp | string, streams: Streams): string | null {
  const match = matchOutput(pattern, streams)
  if (!match) return null
  const captured = match.length === 1 ? match[0] : match.slice(1).find((group) => group !== undefined)
  return tidyVersion(captured ?? '')
}

export function tidyVersion(text: string): string | null {
  return text.trim().replace(/^v(?=\d)/i, '') || null
}
