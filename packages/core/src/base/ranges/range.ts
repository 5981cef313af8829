import { ConfigError } from '../error.ts'
import { inInterval, parseIntervals } from './intervals.ts'
import { explainNearMiss } from './near-miss.ts'
import { parseNpmRange } from './npm.ts'
import { npmRangeHint } from './npm-hints.ts'

const MAX_LENGTH = 1000

export interface Range {
  text: string
  /** True for `*`, which a program meets even when its version is unknown. */
  any: boolean
  matches(version: string): boolean
  /** Advice for a version that fails only by how it or the range is written. */
  nearMiss(version: string): string | null
}

export const ANY_VERSION: Range = { text: '*', any: true, matches: () => true, nearMiss: () => null }

/** Throws a ConfigError that says what is wrong with the range. */
export function parseRange(given: string): Range {
  const text = given.trim()
  if (text === '*') return ANY_VERSION
  if (text === '') throw new ConfigError('the range is empty; write "*" for any version')
  if (text.length > MAX_LENGTH) {
    throw new ConfigError(`the range has ${text.length} characters, and the limit is ${MAX_LENGTH}`)
  }
  try {
    if (!/[[\]()]/.test(text)) {
      return { text, any: false, matches: parseNpmRange(text), nearMiss: (version) => npmRangeHint(version, text) }
    }
    const intervals = parseIntervals(text)
    return {
      text,
      any: false,
      matches: (version) => intervals.some((interval) => inInterval(version, interval)),
      nearMiss: (version) => explainNearMiss(version, intervals),
    }
  } catch (error) {
    throw error instanceof ConfigError ? new ConfigError(`"${text}" is not a valid range: ${error.message}`) : error
  }
}

/** Whether a version lies in an npm range or in interval notation. Throws a ConfigError for a bad range. */
export function versionMatchesRange(version: string, range: string): boolean {
  return parseRange(range).matches(String(version))
}
