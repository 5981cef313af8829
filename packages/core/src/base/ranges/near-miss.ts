import { type Bound, type Interval, inInterval } from './intervals.ts'
import { withoutLeadingZeros } from './spellings.ts'

const PLAIN = /^\d+(?:\.\d+)*$/

function padded(version: string, length: number): string {
  const missing = PLAIN.test(version) ? length - version.split('.').length : 0
  return withoutLeadingZeros(version) + '.0'.repeat(Math.max(0, missing))
}

function rewritten({ lower, upper }: Interval, rewrite: (version: string) => string): Interval {
  const bound = (given: Bound | null) => given && { ...given, version: rewrite(given.version) }
  return { lower: bound(lower), upper: bound(upper) }
}

function asNpmRange({ lower, upper }: Interval): string {
  // To npm, >1.2 and <=1.2 speak of all of 1.2.x, so those two need all three numbers.
  const from = lower && (lower.included ? `>=${padded(lower.version, 0)}` : `>${padded(lower.version, 3)}`)
  const to = upper && (upper.included ? `<=${padded(upper.version, 3)}` : `<${padded(upper.version, 0)}`)
  return [from, to].filter(Boolean).join(' ')
}

/** Advice for a version that fails these intervals only by a leading zero or a missing `.0`. */
export function explainNearMiss(version: string, intervals: readonly Interval[]): string | null {
  const bounds = intervals.flatMap(({ lower, upper }) => [lower?.version ?? '0', upper?.version ?? '0'])
  const fitsAfter = (rewrite: (text: string) => string) =>
    intervals.some((interval) => inInterval(rewrite(version), rewritten(interval, rewrite)))
  const length = Math.max(...[version, ...bounds].map((text) => text.split('.').length))

  let cause: string
  if (fitsAfter(withoutLeadingZeros)) cause = 'a leading zero, which an interval compares as text'
  else if (fitsAfter((text) => padded(text, length))) cause = 'a missing ".0": in an interval, 1.2 comes before 1.2.0'
  else return null

  const trimmed = intervals.map((interval) =>
    rewritten(interval, (text) => text.replace(/^((?:\d+\.){2}\d+)(?:\.0+)+$/, '$1')),
  )
  const fitsNpm = trimmed.every(({ lower, upper }) =>
    [lower, upper].every((bound) => !bound || /^\d+(?:\.\d+){0,2}$/.test(bound.version)),
  )
  const remedy = fitsNpm
    ? `The npm range '${trimmed.map(asNpmRange).join(' || ')}' accepts it.`
    : 'Write the bounds as the program writes its version.'
  return `${version} fails only because of ${cause}. ${remedy}`
}
