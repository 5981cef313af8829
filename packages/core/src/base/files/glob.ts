import { join, parse, sep } from 'node:path'
import { readableNames } from './folders.ts'

export interface Dialect {
  /** What names one part of a pattern stands for; `null` if it holds no wildcard. */
  shape(part: string): RegExp | null
  /** The order of a folder's matches; default: alphabetical. */
  order?(a: string, b: string): number
}

/** The paths that an absolute pattern stands for. A part without a wildcard is taken on trust, and may not exist. */
export function expandPattern(pattern: string, dialect: Dialect): string[] {
  const { root } = parse(pattern)
  let paths = [root]
  for (const part of pattern.slice(root.length).split(sep)) {
    const shape = dialect.shape(part)
    const matching = (folder: string) =>
      shape
        ? readableNames(folder)
            .filter((name) => shape.test(name))
            .sort(dialect.order)
        : [part]
    paths = paths.flatMap((folder) => matching(folder).map((name) => join(folder, name)))
  }
  return paths
}
