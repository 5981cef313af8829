import { PLATFORMS, type Platform } from '#core'

/** A set of platforms, with one bit for each of `PLATFORMS`. */
export type Platforms = number

export const EVERYWHERE: Platforms = 2 ** PLATFORMS.length - 1

export function platformSet(...names: readonly Platform[]): Platforms {
  return names.reduce((set, name) => set | (1 << PLATFORMS.indexOf(name)), 0)
}

/** One program that a command starts. */
export interface Start {
  /** `null` if it cannot be told. */
  name: string | null
  /**
   * `name`: started by its bare name, so PATH decides. `path`: started by a full path. `lookup`: only looked for.
   * `entry`: read from virtual:programs. `finder`: given to `findProgram`, which needs no declaration.
   * `override`: the user's choice in `choice ?? 'tool'`, which has no name and is no gap in the result.
   */
  how: 'name' | 'path' | 'lookup' | 'entry' | 'finder' | 'override' | 'dependency'
  args: readonly string[]
  platforms: Platforms
}

export interface Place {
  /** From the root, with forward slashes. */
  file: string
  line: number
}

export interface Use extends Start, Place {
  /** The dependency that starts it. */
  dependency?: string
}

export interface SkippedFile {
  file: string
  reason: string
}

export function start(name: string | null, how: Start['how'], args: readonly string[] = []): Start {
  return { name, how, args, platforms: EVERYWHERE }
}

/** Gives the line of an offset in this text. */
export function lineFinder(text: string): (offset: number) => number {
  let ends: number[] | undefined
  return (offset) => {
    ends ??= Array.from(text.matchAll(/\n/g), ({ index }) => index)
    let [low, high] = [0, ends.length]
    while (low < high) {
      const middle = (low + high) >> 1
      if ((ends[middle] ?? 0) < offset) low = middle + 1
      else high = middle
    }
    return low + 1
  }
}
