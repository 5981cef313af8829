import type { Answer } from './read.ts'
import type { Reading } from './select.ts'

const NAMED =
  /^(?:GNU )?([\w+]+)(?: \([\w .+~-]*\))?,? (?:version (?:go)?)?v?([1-9]\d?\.\d+(?:\.\d{1,3})?(?:p\d)?\d?)(?:[-+](?:\d|dfsg)[\w+~.]*|\(\d\)-release)?(?:$|,? (?:\(|\d+ [A-Z]|Copyright|build |linux\/))/
const BARE = /^v?([1-9]\d?\.\d+\.\d{1,3})(?: 20\d\d-\d\d-\d\d [\w: ]*)?$/

/**
 * The commonest banners, read without the general reader, whose patterns take a cold process some 20 ms to compile.
 * Where this gives an answer, that reader would give the same one.
 */
export function readPlainBanner(
  { stdout, stderr }: Pick<Answer, 'stdout' | 'stderr'>,
  command: string,
): Reading | null {
  const [line = '', next = ''] = stdout.slice(0, 400).trimEnd().split('\n', 2)
  if (!/^[ -~]{1,300}$/.test(line) || stdout.includes('{') || /99\.99|42\.42/.test(line)) return null
  const alone = next === '' && stdout.length <= line.length + 1 && stderr === ''
  const [, name = '', version] = NAMED.exec(line) ?? []
  const own = name.toLowerCase() === command || (alone && command.length > 2 && name === `lib${command}`)
  if (version !== undefined && own) return { version, line }
  const bare = alone ? BARE.exec(line)?.[1] : undefined
  return bare === undefined ? null : { version: bare, line }
}
