import { closeSync, openSync, readSync } from 'node:fs'

const LARGEST_TABLE = 2 ** 24

/** Bytes of an open file, fewer at its end. `into` is a buffer to use again, or the length of a new one. */
export type Read = (offset: number, into: number | Buffer) => Buffer

/** What a program or a shared library asks of the system's loader, in any format. */
export interface Image {
  /** The shared libraries that it names; none for a static program. */
  needed: string[]
  /** The folders in which it wants them sought. */
  searchPath: string[]
}

/** What `parse` makes of a file; `null` if that throws, or the file cannot be read. */
export function readBinary<Parsed>(file: string, parse: (read: Read) => Parsed | null): Parsed | null {
  let descriptor: number | undefined
  try {
    const opened = openSync(file, 'r')
    descriptor = opened
    return parse((offset, into) => {
      if (typeof into === 'number' && into > LARGEST_TABLE) throw new RangeError('The table is too large.')
      const bytes = typeof into === 'number' ? Buffer.allocUnsafe(into) : into
      const count = readSync(opened, bytes, 0, bytes.length, offset)
      return count === bytes.length ? bytes : bytes.subarray(0, count)
    })
  } catch {
    return null
  } finally {
    if (descriptor !== undefined) closeSync(descriptor)
  }
}

/** The text that starts at an offset, and that a zero byte ends. */
export function nameAt(bytes: Buffer, offset = 0): string {
  const end = bytes.indexOf(0, offset)
  if (end < 0) throw new RangeError('The name has no end.')
  return bytes.toString('utf8', offset, end)
}
