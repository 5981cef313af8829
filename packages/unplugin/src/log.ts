export const PLUGIN_NAME = 'unplugin-programs'

/** What a check has to say that does not fail the build. */
export interface News {
  notes: readonly string[]
  warnings: readonly string[]
}

/** An error whose message is all there is to read. */
export function plainError(message: string): Error {
  // Vite 5 to 7 print only the stack. Vite 6 and Rolldown add it to the message, unless it opens in just this way.
  const error = Object.assign(new Error(message), { stack: `Error: ${message}\n` })
  // Vite 8 prints an error through util.inspect, which would put it in brackets.
  return Object.defineProperty(error, Symbol.for('nodejs.util.inspect.custom'), { value: () => message })
}

/** For a tool that has no channel for warnings. All goes to stderr, since stdout may be for `--json`. */
export function tell(...messages: readonly string[]): void {
  for (const message of messages) console.warn(`[${PLUGIN_NAME}] ${message}`)
}

export function tellNews({ notes, warnings }: News): void {
  tell(...notes, ...warnings)
}
