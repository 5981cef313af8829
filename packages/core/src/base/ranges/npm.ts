import SemverRange from 'semver/classes/range.js'
import SemVer from 'semver/classes/semver.js'
import { ConfigError } from '../error.ts'
import { respell, whyInvalid, withDottedDates, withoutLeadingZeros } from './spellings.ts'

const NUMBERS = /^\D*(\d+(?:\.\d+)*)(.*)$/s
// A lone a or b counts only with a number after it: Python's 3.13.0a1 is an alpha, but tmux's 3.3a is a release.
const PRE_RELEASE =
  /^[-._~ ]?(alpha|beta|rc|cr|preview|prerelease|pre|devel|dev|snapshot|nightly|canary|insiders?|milestone|ea|(?<=^)[ab](?=\d+\+?$)|(?<=-)m(?=\d+$))(?![a-z])[-._]?(\d*)/i

/** The first three numbers, and a pre-release word if one follows the numbers. */
function toSemver(version: string): SemVer | null {
  const [, numbers, rest = ''] = NUMBERS.exec(withDottedDates(version)) ?? []
  if (numbers === undefined) return null
  const [major, minor = '0', patch = '0'] = numbers.split('.')
  const [, word, count] = PRE_RELEASE.exec(rest) ?? []
  const preRelease = word ? `-${word.toLowerCase()}${count ? `.${count}` : ''}` : ''
  try {
    return new SemVer(withoutLeadingZeros(`${major}.${minor}.${patch}${preRelease}`))
  } catch {
    return null
  }
}

/** A version as npm ranges see it: `3.13rc1` is `3.13.0-rc.1`. `null` for text without a number. */
export function asSemver(version: string): string | null {
  return toSemver(version)?.version ?? null
}

function toRange(text: string): SemverRange | null {
  try {
    // Programs write beta3 where semver needs beta.3 to put it before beta10.
    return new SemverRange(text.replace(/(\d-[a-z]+)(\d+)\b/gi, '$1.$2'))
  } catch {
    return null
  }
}

/** Range.test would refuse every pre-release, and its includePrerelease would let 5.0.0-rc1 pass for >=5. */
function satisfies(range: SemverRange, version: SemVer): boolean {
  return range.set.some((all) => all.every((comparator) => comparator.test(version)))
}

/** If any version meets all of some ranges, so does one of these: their bounds, and the release after each. */
function boundsOf(ranges: readonly SemverRange[]): SemVer[] {
  const bounds = ranges.flatMap(({ set }) => set.flat()).flatMap(({ value, semver }) => (value === '' ? [] : [semver]))
  return [new SemVer('0.0.0'), ...bounds, ...bounds.map(({ version }) => new SemVer(version).inc('patch'))]
}

function isEmpty(range: SemverRange): boolean {
  return !boundsOf([range]).some((version) => satisfies(range, version))
}

/** Whether some version meets both of two npm ranges. */
export function rangesOverlap(one: string, other: string): boolean {
  const parts = [one, other].flatMap(respell).flatMap(({ allowed, excluded }) => [allowed, ...excluded])
  const tests = [one, other].map(parseNpmRange)
  return boundsOf(parts.flatMap((part) => toRange(part) ?? [])).some(({ version }) =>
    tests.every((test) => test(version)),
  )
}

export function parseNpmRange(text: string): (version: string) => boolean {
  // What semver takes as it stands is never respelled, and so keeps semver's meaning.
  const asWritten = toRange(text) !== null
  const sides = asWritten ? text.split('||').map((allowed) => ({ allowed, excluded: [] })) : respell(text)
  const parse = (part: string): SemverRange => {
    const range = toRange(part)
    if (!range) throw new ConfigError(whyInvalid(text))
    // To semver an empty alternative means any version.
    if (part.trim() === '') throw new ConfigError('one side of || is empty')
    if (!asWritten && isEmpty(range))
      throw new ConfigError('no version meets all of its parts; for one or the other, put || between them')
    return range
  }
  const alternatives = sides.map(({ allowed, excluded }) => ({
    allowed: parse(allowed),
    excluded: excluded.map(parse),
  }))
  return (version) => {
    const semver = toSemver(version)
    return (
      semver !== null &&
      alternatives.some(
        ({ allowed, excluded }) => satisfies(allowed, semver) && !excluded.some((out) => satisfies(out, semver)),
      )
    )
  }
}
