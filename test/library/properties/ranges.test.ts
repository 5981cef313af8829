import fc from 'fast-check'
import { versionMatchesRange } from 'unplugin-programs/core'
import { expect, test } from 'vitest'
import { parseRange } from '../../../packages/core/src/base/ranges/range.ts'
import { configError, damaged, LONG, sharesOf } from './fuzz.ts'
import { intervals, npmRange, numbers } from './range-grammar.ts'

/** A release as programs print one: perhaps with a leading zero, a letter, a packager's suffix or a fourth number. */
const release = fc
  .tuple(numbers(1, 3), fc.constantFrom('.', '.', '.0'), fc.constantFrom('', '', 'a', 'p1', '-0+deb12u1', '.7'))
  .map(([parts, dot, suffix]) => ({
    parts,
    text: parts.join(dot) + (suffix === '.7' && parts.length < 3 ? '' : suffix),
  }))

/** The answer, or the message of the config error. */
function answerOf(version: string, range: string) {
  try {
    return versionMatchesRange(version, range)
  } catch (error) {
    configError(error)
    return error.message
  }
}

test('an npm range means what its parts mean, however it is spelled', LONG, async () => {
  const share = await sharesOf(fc.tuple(npmRange, release), ([range, version]) => {
    const answer = answerOf(version.text, range.text)
    if (range.empty && typeof answer === 'string') {
      expect(answer).toContain('no version meets')
      return 'refused as empty'
    }
    expect(answer, `${version.text} in ${range.text}`).toBe(range.holds(version.parts))
    return answer ? 'inside' : 'outside'
  })
  expect(Math.min(share('inside'), share('outside'))).toBeGreaterThan(0.3)
})

test('intervals hold the versions between their bounds', LONG, async () => {
  const share = await sharesOf(fc.tuple(intervals, numbers(1, 4)), ([range, version]) => {
    expect(answerOf(version.join('.'), range.text), `${version.join('.')} in ${range.text}`).toBe(range.holds(version))
    return range.holds(version) ? 'inside' : 'outside'
  })
  expect(Math.min(share('inside'), share('outside'))).toBeGreaterThan(0.25)
})

test('a pre-release comes before its own release, and after all earlier ones', LONG, async () => {
  const word = fc.constantFrom('-rc1', 'rc2', '-beta.3', 'a1', '-SNAPSHOT', '-ea', '.dev0')
  const pair = numbers(3, 3).chain((parts) => fc.tuple(fc.constant(parts), fc.oneof(fc.constant(parts), numbers(3, 3))))
  const share = await sharesOf(fc.tuple(pair, word), ([[parts, bound], suffix]) => {
    const later = (parts.map((part, index) => part - bound[index]).find(Boolean) ?? 0) > 0
    // To semver, >=0.0.0 is any version.
    const range = bound.some(Boolean) ? `>=${bound.join('.')}` : '>0.0.0'
    expect(answerOf(parts.join('.') + suffix, range)).toBe(later)
    return later ? 'later' : 'earlier'
  })
  expect(Math.min(share('later'), share('earlier'))).toBeGreaterThan(0.1)
})

test('each range that a failure offers accepts the version', LONG, async () => {
  const surprising = fc.tuple(fc.constantFrom('', '~=', '~> '), numbers(1, 1), numbers(1, 1), numbers(1, 2))
  const share = await sharesOf(surprising, ([operator, major, minor, rest]) => {
    const [range, version] = [parseRange(`${operator}${major}.${minor}`), [major, ...rest].join('.')]
    const advice = range.matches(version) ? null : range.nearMiss(version)
    expect(advice !== null).toBe(rest[0] > minor[0])
    const [, ...offered] = advice?.match(/(?<=^'|\s')[^']+/g) ?? []
    expect(offered.map((text) => answerOf(version, text))).toEqual(advice ? [true, true] : [])
    return advice ? 'advised' : 'not advised'
  })
  expect(share('advised')).toBeGreaterThan(0.2)
})

test('a range with a slip in it gives an answer or a config error', LONG, async () => {
  const valid = fc.oneof(npmRange, intervals).map(({ text }) => text)
  const pieces = '[ ] ( ) , 0 09 . - + ! >= < ^ || * x beta 99999999999999999999'.split(' ')
  const share = await sharesOf(
    fc.tuple(
      damaged(valid, [...pieces, ' ']),
      fc.oneof(
        release.map(({ text }) => text),
        fc.string(),
      ),
    ),
    ([range, version]) => (typeof answerOf(version, range) === 'string' ? 'refused' : 'valid'),
  )
  expect(Math.min(share('valid'), share('refused'))).toBeGreaterThan(0.1)
})

test('a floor, which is judged without semver, gives what semver gives', LONG, async () => {
  const suffix = fc.constantFrom('', '', 'c', 'p2', 'a1', 'b', '-rc1', '.0', 'pre', 'm1')
  const share = await sharesOf(fc.tuple(numbers(1, 3), release, suffix), ([least, { text }, end]) => {
    const floor = `>=${least.join('.')}`
    const answer = versionMatchesRange(text + end, floor)
    expect(answer, `${text}${end} in ${floor}`).toBe(versionMatchesRange(text + end, `${floor} ${floor}`))
    return answer ? 'inside' : 'outside'
  })
  expect(Math.min(share('inside'), share('outside'))).toBeGreaterThan(0.2)
})
