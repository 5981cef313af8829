import { win32 } from 'node:path'
import { ConfigError } from './error.ts'
import { textOrEmpty } from './input/text-file.ts'

/** The arguments of `spawn`, `execFile` and their synchronous twins. Spread the options into any of your own. */
export type CommandLine = [file: string, args: string[], options: { windowsVerbatimArguments?: true; shell?: false }]

const LONGEST_LINE = 8000

/** An entry's path, or a ConfigError that tells a program that was not found from something that is no entry. */
export function pathOfEntry(caller: string, entry: { path: string | null }): string {
  if (typeof entry?.path === 'string') return entry.path
  if (entry?.path === null) throw new ConfigError(`${caller}: the entry has no path, as its program was not found.`)
  const advice = entry instanceof Promise ? 'Await it first.' : 'For a path of your own, give { path }.'
  throw new ConfigError(`${caller}: expected a program's entry, as findProgram gives it. ${advice}`)
}

/** What cmd.exe would change in a word on its way through this script, as a pattern. */
function unsafeIn(script: string): RegExp {
  const text = textOrEmpty(script)
  const delayed = /enabledelayedexpansion/i.test(text) ? '!' : ''
  // `call` doubles each caret.
  const called = /^[^\n]*\bcall\b[^\n]*%[*\d]/im.test(text) ? '^' : ''
  return new RegExp(`[\\r\\n\\0%${delayed}${called}]`)
}

/** One word for cmd.exe, which reads it here and again where the script passes `%*` on. A quote is doubled, so that the quoting never ends. */
function quoteForCmd(word: string): string {
  // Scripts compare `%1` with bare words.
  if (/^[\w./:@+-]+$/.test(word)) return word
  const escaped = word.replace(/(\\*)("|$)/g, (_, slashes: string, quote: string) => slashes + slashes + quote + quote)
  return `"${escaped}"`
}

/**
 * How to start a program that was found, with its entry's own `args` before these. Node refuses to start a .cmd or .bat
 * file, so one goes through cmd.exe. It throws a ConfigError for an argument that could not arrive there unchanged.
 */
export function commandLine(
  entry: { path: string | null; args?: readonly string[] | undefined },
  args: readonly string[] = [],
): CommandLine {
  const path = pathOfEntry('commandLine', entry)
  if (!Array.isArray(args)) throw new ConfigError('commandLine: the arguments must be a list.')
  const words = [...(entry.args ?? []), ...args].map(String)
  if (process.platform !== 'win32' || !/\.(?:cmd|bat)[. ]*$/i.test(path)) return [path, words, {}]

  const refusal = (why: string) => new ConfigError(`commandLine: ${path} is started by cmd.exe, which ${why}.`)
  const unsafe = unsafeIn(path)
  const changed = [path, ...words].find((word) => unsafe.test(word))
  if (changed !== undefined)
    throw refusal(`would change the ${JSON.stringify(unsafe.exec(changed)?.[0])} in ${JSON.stringify(changed)}`)
  const line = [win32.normalize(path), ...words].map(quoteForCmd).join(' ')
  if (line.length > LONGEST_LINE)
    throw refusal(`takes at most ${LONGEST_LINE} characters, and this call has ${line.length}`)
  const cmd = win32.join(process.env.SystemRoot ?? 'C:\\Windows', 'System32', 'cmd.exe')
  return [cmd, ['/d', '/e:on', '/v:off', '/s', '/c', `"${line}"`], { windowsVerbatimArguments: true }]
}
