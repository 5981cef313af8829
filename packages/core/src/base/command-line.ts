import { win32 } from 'node:path'
import { ConfigError } from './error.ts'

/** The arguments of `spawn`, `spawnSync` and `execFile`. Spread the options into any of your own. */
export type CommandLine = [file: string, args: string[], options: { windowsVerbatimArguments?: true }]

const LONGEST_LINE = 8000

/**
 * One word for cmd.exe, which reads it twice: here, and where the script passes `%*` on. Inside quotes nothing is special
 * to it but a quote, which is doubled so that the quoting never ends, and `%`, which is parted from any variable's name
 * by an expansion that comes to nothing.
 */
function quoteForCmd(word: string): string {
  // Scripts compare `%1` with bare words.
  if (/^[\w./:@+-]+$/.test(word)) return word
  const escaped = word.replace(/(\\*)("|$)/g, (_, slashes: string, quote: string) => slashes + slashes + quote + quote)
  return `"${escaped.replaceAll('%', '%%cd:~,%')}"`
}

/**
 * How to start a program that was found, with its entry's own `args` before these. Node refuses to start a .cmd or .bat
 * file, so one goes through cmd.exe. It throws a ConfigError for an argument that could not arrive there unchanged.
 */
export function commandLine(
  { path, args: own = [] }: { path: string | null; args?: readonly string[] | undefined },
  args: readonly string[] = [],
): CommandLine {
  if (typeof path !== 'string')
    throw new ConfigError('commandLine: the entry has no path, as its program was not found.')
  if (!Array.isArray(args)) throw new ConfigError('commandLine: the arguments must be a list.')
  const words = [...own, ...args].map(String)
  if (process.platform !== 'win32' || !/\.(?:cmd|bat)[. ]*$/i.test(path)) return [path, words, {}]

  const refusal = (why: string) => new ConfigError(`commandLine: ${path} is started by cmd.exe, which ${why}.`)
  const broken = words.find((word) => /[\r\n\0]/.test(word))
  if (broken !== undefined) throw refusal(`cannot pass on the line break or NUL in ${JSON.stringify(broken)}`)
  const line = [win32.normalize(path), ...words].map(quoteForCmd).join(' ')
  if (line.length > LONGEST_LINE)
    throw refusal(`takes at most ${LONGEST_LINE} characters, and this call has ${line.length}`)
  const cmd = win32.join(process.env.SystemRoot ?? 'C:\\Windows', 'System32', 'cmd.exe')
  return [cmd, ['/d', '/e:on', '/v:off', '/s', '/c', `"${line}"`], { windowsVerbatimArguments: true }]
}
