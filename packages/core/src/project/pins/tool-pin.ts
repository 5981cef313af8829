import { ConfigError } from '../../base/error.ts'
import { readTextFile } from '../../base/input/text-file.ts'
import type { Platform } from '../../base/machine.ts'

/** What the program prints for a pin's number; `null` if that cannot be told. */
export type Printed = (version: string) => string | null

/** What one line of a pin file says of one tool. */
export interface ToolPin {
  /** As it is written, with any backend: `nodejs`, `aqua:jqlang/jq`. */
  tool: string
  /** As they are written. Any one of them will do. */
  versions: readonly string[]
  file: string
  line: number
  /** The systems on which it holds; default: all. */
  os?: readonly Platform[] | undefined
  /** The npm range for one of `versions`, or `*`. It throws a ConfigError that says why it cannot be read. */
  toRange(version: string, printed: Printed): string
}

/** Gives what a file pins, which is nothing if it does not exist. */
export type Reader = (file: string) => ToolPin[]

export function throwDamaged(file: string, line: number, problem: string): never {
  throw new ConfigError(`${file}:${line}: ${problem}${/[.?]$/.test(problem) ? '' : '.'}`)
}

/** The lines that hold something, without their comments. */
export function linesOf(file: string, comment: RegExp = /#.*/): { text: string; line: number }[] {
  return (readTextFile(file) ?? '').split('\n').flatMap((written, index) => {
    if (/^(?:<{7}|={7}|>{7})/.test(written)) throwDamaged(file, index + 1, 'a merge conflict was left in the file')
    if (written.includes('\0')) throwDamaged(file, index + 1, 'this is not text')
    const text = written
      .replace(comment, '')
      .replace(/[\s\u200b]+/g, ' ')
      .trim()
    return text === '' ? [] : { text, line: index + 1 }
  })
}

/** The names that a tool may be known by, the fuller first: `aqua:cli/cli` is `cli/cli` or `cli`. */
export function toolNames(tool: string): string[] {
  const path = tool
    .toLowerCase()
    .replace(/^[\w-]+:/, '')
    .replace(/\[.*|\/v\d+$/, '')
  const parts = path.split('/')
  const name = path.replace(/^.*\//, '').replace(/^(?:asdf|vfox|mise)-/, '')
  return [...new Set([path, parts.slice(-2).join('/'), name])]
}
