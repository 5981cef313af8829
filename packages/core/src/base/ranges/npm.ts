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

/** Whether no version meets it. If one does, so does one of its bounds, or the release after one. */
function isEmpty(range: SemverRange): boolean {
  const bounds = range.set.flat().flatMap(({ value, semver }) => (value === '' ? [] : [semver]))
  const next = bounds.map(({ version }) => new SemVer(version).inc('patch'))
  return ![new SemVer('0.0.0'), ...bounds, ...next].some((version) => satisfies(range, version))
}

function parseAnyRange(text: string): (version: string) => boolean {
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

const FLOOR = /^>= ?((?:0|[1-9]\d{0,8})(?:\.(?:0|[1-9]\d{0,8})){0,2})$/
// A patch level or a letter marks no pre-release: 9.2p1, 3.3c.
const RELEASE = /^(\d{1,9}(?:\.\d{1,9})*)(?:p\d+|[c-z])?$/

export function parseNpmRange(text: string): (version: string) => boolean {
  const floor = FLOOR.exec(text)?.[1]?.split('.').map(Number)
  if (!floor) return parseAnyRange(text)
  let bySemver: ((version: string) => boolean) | undefined
  // Most checks hold a plain release against a floor, and semver takes a cold process 8 ms to get that far.
  return (version) => {
    const numbers = RELEASE.exec(version)?.[1]?.split('.')
    if (numbers) return (floor.map((least, at) => Number(numbers[at] ?? 0) - least).find(Boolean) ?? 0) >= 0
    bySemver ??= parseAnyRange(text)
    return bySemver(version)
  }
}
