import {
  accessSync,
  closeSync,
  constants,
  existsSync,
  openSync,
  readdirSync,
  readFileSync,
  readSync,
  statSync,
} from 'node:fs'

/** What a script's first line names after `#!`. Any other file has none. */
export function interpreterOf(file: string): string | undefined {
  try {
    return /^#![ \t]*([^ \t\n\0]+)/.exec(headOf(file, 256))?.[1]
  } catch {
    return undefined
  }
}

/** A file's text, or `null` if nothing is there. It throws for one that cannot be read, and never waits on a pipe. */
export function textOf(file: string): string | null {
  const stats = statSync(file, { throwIfNoEntry: false })
  if (stats && !stats.isFile()) throw new Error(`${file} is not a regular file.`)
  return stats ? readFileSync(file, 'utf8') : null
}

/** The value in a JSON file, or `null` if nothing is there. It throws for a damaged one. */
export function jsonOf<Shape>(file: string): Shape | null {
  const text = textOf(file)
  return text === null ? null : JSON.parse(text.replace(/^\ufeff/, ''))
}

/** The first bytes of a file, as text. */
export function headOf(file: string, length: number): string {
  const descriptor = openSync(file, 'r')
  try {
    const bytes = Buffer.allocUnsafe(length)
    return bytes.toString('utf8', 0, readSync(descriptor, bytes))
  } finally {
    closeSync(descriptor)
  }
}

/** The names in a folder; none if it is not there. */
export function namesIn(folder: string): string[] {
  return existsSync(folder) && statSync(folder).isDirectory() ? readdirSync(folder) : []
}

export function isSameFile(one: string, other: string): boolean {
  const [a, b] = [one, other].map((file) => statSync(file, { bigint: true, throwIfNoEntry: false }))
  return a !== undefined && b !== undefined && a.ino !== 0n && a.ino === b.ino && a.dev === b.dev
}

export function isExecutable(file: string): boolean {
  try {
    accessSync(file, constants.X_OK)
    return statSync(file).isFile()
  } catch {
    return false
  }
}
