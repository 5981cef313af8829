import { isTerminal } from '#core'

export type Stream = 'stdout' | 'stderr'

type Colours = Record<'bold' | 'dim' | 'red' | 'green' | 'yellow', (text: string) => string>

const PLAIN: Colours = { bold: String, dim: String, red: String, green: String, yellow: String }
let coloured = PLAIN

/** picocolors' own guess turns colours on in CI and on Windows, even for a pipe. */
function wantsColours(stream: Stream): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env
  return !NO_COLOR && (FORCE_COLOR ? !['0', 'false'].includes(FORCE_COLOR) : isTerminal(stream) && TERM !== 'dumb')
}

/** Loads picocolors if there is a use for it. It looks at stdout as it loads, which for a pipe costs 8 ms. */
export async function loadColours(): Promise<void> {
  if (wantsColours('stdout') || wantsColours('stderr'))
    coloured = (await import('picocolors')).default.createColors(true)
}

export function coloursFor(stream: Stream): Colours {
  return wantsColours(stream) ? coloured : PLAIN
}
