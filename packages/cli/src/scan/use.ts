import { FROM_PARAMETER, OVERRIDE, UNKNOWN } from './partial-text.ts'
import { EVERYWHERE, type Platforms } from './platforms.ts'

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
  /** It has no name, but the callers of the function around it may give one. */
  isParameter?: boolean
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
  /** A test hands it to a wrapper in the code under test, so it may be made up. */
  doubtful?: boolean
}

export interface SkippedFile {
  file: string
  reason: string
}

export function start(name: string | null, how: Start['how'], args: readonly string[] = []): Start {
  return { name, how, args, platforms: EVERYWHERE }
}

/** For a command that is not known, or only in part. */
export function unnamedStart(word: string): Start {
  const isOverride = word.includes(OVERRIDE) && !word.includes(UNKNOWN)
  return { ...start(null, isOverride ? 'override' : 'name'), isParameter: word.includes(FROM_PARAMETER) }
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
