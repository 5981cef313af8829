import { isUtf8 } from 'node:buffer'
import { readFileSync, statSync } from 'node:fs'
import { ConfigError, codeOf, messageOf } from '../error.ts'

const MAX_MEGABYTES = 4

// Bytes 0x80 to 0x9F. Some Node releases decode 'windows-1252' as Latin-1, which has control characters there.
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ'

// What Windows-1252 text does not hold: UTF-8's accents, the five unassigned bytes, a whole word above ASCII.
const NOT_WESTERN = /[\xc2\xc3][\x80-\xbf]|\xe2\x80[\x80-\xbf]|[\x81\x8d\x8f\x90\x9d]|[\x80-\x9f\xa1-\xff]{4}/

/** UTF-16 by its byte-order mark or, without one, by the zero byte that each of its first letters has. */
function utf16Order(bytes: Buffer): 'le' | 'be' | null {
  const [a, b, c, d] = bytes
  if ((a === 0xff && b === 0xfe) || (a && b === 0 && c && d === 0)) return 'le'
  if ((a === 0xfe && b === 0xff) || (a === 0 && b && c === 0 && d)) return 'be'
  return null
}

/** Text from UTF-8, UTF-16 or Windows-1252, without a byte-order mark. */
export function decodeText(given: Uint8Array, fallback: 'windows-1252' | 'utf8' = 'windows-1252'): string {
  const bytes = Buffer.from(given.buffer, given.byteOffset, given.length)
  const order = utf16Order(bytes)
  let text: string
  if (order) {
    const pairs = Buffer.from(bytes.subarray(0, bytes.length & ~1))
    text = (order === 'be' ? pairs.swap16() : pairs).toString('utf16le')
  } else if (fallback === 'utf8' || isUtf8(bytes)) {
    text = bytes.toString('utf8')
  } else {
    text = bytes.toString('latin1').replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252.charAt(byte.charCodeAt(0) - 0x80))
  }
  return text.replace(/^\ufeff+/, '')
}

function refuseOtherCodePage(bytes: Buffer, file: string): void {
  const raw = utf16Order(bytes) || isUtf8(bytes) ? '' : bytes.toString('latin1')
  if (!NOT_WESTERN.test(raw)) return
  const line = raw.split('\n').findIndex((each) => !isUtf8(Buffer.from(each, 'latin1'))) + 1
  throw new ConfigError(
    `${file}:${line}: the text is in a mix of encodings, or a code page that cannot be told. Save it as UTF-8.`,
  )
}

/**
 * A file that a person may have saved, with `\n` for every line ending.
 * `null` if it does not exist or, with `mentioning`, does not hold that text.
 */
export function readTextFile(file: string, mentioning = ''): string | null {
  let bytes: Buffer
  try {
    const stats = statSync(file, { throwIfNoEntry: false })
    if (!stats) return null
    if (!stats.isFile()) throw new Error('it is not a regular file')
    if (stats.size > MAX_MEGABYTES * 2 ** 20) throw new Error(`it is larger than the limit of ${MAX_MEGABYTES} MB`)
    bytes = readFileSync(file)
  } catch (error) {
    if (codeOf(error) === 'ENOENT' || codeOf(error) === 'ENOTDIR') return null
    throw new ConfigError(`${file} cannot be read: ${messageOf(error)}.`)
  }
  const text = decodeText(bytes)
  if (!text.includes(mentioning)) return null
  refuseOtherCodePage(bytes, file)
  return text.replace(/\r\n?/g, '\n')
}

/** The text of a file that an installer keeps. One that is absent or unreadable says nothing, and stops no search. */
export function textOrEmpty(file: string): string {
  try {
    return readTextFile(file) ?? ''
  } catch {
    return ''
  }
}
