import { statSync } from 'node:fs'
import { readBinary } from '../../base/files/binary.ts'

/** A file that only chooses and starts another is smaller, even with the C library inside. */
export const NO_LAUNCHER: number = 2 ** 21
const LARGEST = 2 ** 28
// One small buffer, used again and again, is several times faster than reading a large file whole.
const [CHUNK, MARGIN] = [2 ** 18, 200]
// They hold numbers of their own by the dozen.
const RUNTIME = /[\\/](?:ld-|lib(?:c|m|gcc_s|stdc\+\+|c\+\+)[.-]|vcruntime|msvc|ucrtbase)[^\\/]*$/i

/** A launcher may well name the folder that it starts a program from, such as /opt/git-2.40.0/bin. */
function standsAlone(around: string, at: number, length: number, size: number): boolean {
  const [before, after] = [around.slice(0, at).replace(/^.*[^!-~]/s, ''), around.slice(at + length)]
  // A linker stores `3.11.7` as the end of `/opt/python/3.11.7` where a program holds both.
  if (after.startsWith('\0') && before.endsWith('/') && size > NO_LAUNCHER) return true
  return !/^(?:\.{0,2}\/|[a-z]:\\)|[\d._]$/i.test(before) && !/^(?:\.?\d|[\\/])/.test(after)
}

/**
 * Whether a version that a program printed is written in one of the files that make it up. If not, it came from
 * somewhere that is not watched: another program, a plugin or a data file.
 */
export function isCompiledIn(version: string, files: readonly string[], smallest: number): boolean {
  const buffer = Buffer.allocUnsafe(CHUNK + version.length)
  return files.some((file) => {
    const { size } = statSync(file)
    if (size < smallest || size > LARGEST || RUNTIME.test(file)) return false
    return readBinary(file, (read) => {
      for (let start = 0; start < size; start += CHUNK) {
        const bytes = read(start, buffer)
        for (let at = bytes.indexOf(version); at >= 0; at = bytes.indexOf(version, at + 1)) {
          const margin = Math.min(start + at, MARGIN)
          const around = read(start + at - margin, margin + version.length + 2).toString('latin1')
          if (standsAlone(around, margin, version.length, size)) return true
        }
      }
      return false
    })
  })
}
