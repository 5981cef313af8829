import { readFileSync, statSync } from 'node:fs'

const LARGEST = 2 ** 28
/** A file that only chooses and starts another is smaller, even with the C library inside. */
export const NO_LAUNCHER: number = 2 ** 21
// They hold numbers of their own by the dozen.
const RUNTIME = /[\\/](?:ld-|lib(?:c|m|gcc_s|stdc\+\+|c\+\+)[.-]|vcruntime|msvc|ucrtbase)[^\\/]*$/i

/** A launcher may well name the folder that it starts a program from, such as /opt/git-2.40.0/bin. */
function standsAlone(bytes: Buffer, at: number, length: number): boolean {
  const before = bytes.toString('latin1', Math.max(0, at - 200), at).replace(/^.*[^!-~]/s, '')
  const after = bytes.toString('latin1', at + length, at + length + 2)
  // A linker stores `3.11.7` as the end of `/opt/python/3.11.7` where a program holds both.
  if (after.startsWith('\0') && before.endsWith('/') && bytes.length > NO_LAUNCHER) return true
  return !/^(?:\.{0,2}\/|[a-z]:\\)|[\d._]$/i.test(before) && !/^(?:\.?\d|[\\/])/.test(after)
}

function containsVersion(file: string, version: string): boolean {
  const bytes = readFileSync(file)
  for (let at = bytes.indexOf(version); at >= 0; at = bytes.indexOf(version, at + 1))
    if (standsAlone(bytes, at, version.length)) return true
  return false
}

/**
 * Whether a version that a program printed is written in one of the files that make it up. If not, it came from
 * somewhere that is not watched: another program, a plugin or a data file.
 */
export function isCompiledIn(version: string, files: readonly string[], smallest: number): boolean {
  return files.some((file) => {
    const { size } = statSync(file)
    return size >= smallest && size <= LARGEST && !RUNTIME.test(file) && containsVersion(file, version)
  })
}
