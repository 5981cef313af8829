import picocolors from 'picocolors'
import type { Problem } from '#core'

export type Colours = ReturnType<typeof picocolors.createColors>

/** picocolors' own guess turns colours on in CI and on Windows, even for a pipe. */
export function coloursFor(stream: NodeJS.WriteStream): Colours {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env
  const wanted = FORCE_COLOR ? !['0', 'false'].includes(FORCE_COLOR) : stream.isTTY && TERM !== 'dumb'
  return picocolors.createColors(Boolean(wanted) && !NO_COLOR)
}

/** A result, on stdout. */
export function print(text: string): void {
  process.stdout.write(`${text}\n`)
}

/** Anything else, on stderr. */
export function tell(text: string): void {
  process.stderr.write(`${text}\n`)
}

export function printJson(value: unknown): void {
  // JSON leaves these control characters as they are, and some terminals act on them.
  print(
    JSON.stringify(value, null, 2).replace(/[\x7f-\x9f]/g, (control) => `\\u00${control.charCodeAt(0).toString(16)}`),
  )
}

export function tellProblems(problems: readonly Problem[]): void {
  for (const { severity, message } of problems) {
    const { bold, red, yellow } = coloursFor(process.stderr)
    tell(
      `\n${bold((severity === 'error' ? red : yellow)(severity))} ${message.replace(/^.*/, (headline) => bold(headline))}`,
    )
  }
}
