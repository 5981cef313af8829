import { compareVersions, versionMatchesRange } from 'unplugin-programs/core'
import { expect, test } from 'vitest'
import { callsOf, folder, says } from '../support/files.ts'
import { check } from '../support/run.ts'

test.each([
  ['1.2', '1.2.0'],
  ['1.2.0', '1.2a'],
  ['1.9', '1.10'],
  ['4.09', '4.8'],
  ['1-1', '1.1'],
  ['1.1a', '1.1B'],
  ['9007199254740992', '9007199254740993'],
])('%s comes before %s', (lower, higher) => {
  expect([compareVersions(lower, higher), compareVersions(higher, lower), compareVersions(lower, lower)]).toEqual([
    -1, 1, 0,
  ])
})

test.each([
  ['7.1', '[7.1,8)', true],
  ['7.1', '(7.1,8)', false],
  ['8', '(,8]', true],
  ['9', '(,8], or else (8.5,]', true],
  ['7.0.1-3ubuntu2', '7.0.1', true],
  ['22.04', '>=22.4', true],
  ['1.1.1w', '~1.1.1', true],
  ['3.13.0rc2', '>=3.12', true],
  ['3.13.0rc2', '>=3.13', false],
  ['3.13.0a1', '>=3.13.0', false],
  ['3.0.0-rc1', '<3', false],
  ['2.0.0-beta10', '>=2.0.0-beta3', true],
  ['24-ea', '>=24', false],
  ['1.2.3-debian', '>=1.2.3', true],
  ['1.2.3-preempt', '>=1.2.3', true],
  ['nightly', '>=1', false],
  ['nightly', '*', true],
])('%s in %s is %s', (version, range, matches) => {
  expect(versionMatchesRange(version, range)).toBe(matches)
})

test.each([
  ['[3,4', 'a bracket has no partner'],
  ['[3]', 'needs a comma'],
  ['(3,3]', 'is empty'],
  ['[1,5,2)', 'decimal comma'],
  ['>=1,5', 'write ">=1.5"'],
  ['[>=1,2)', 'not a plain version'],
  ['[1,2) || >=5', 'do not mix'],
  ['>=22.04', 'write ">=22.4"'],
  ['>=1.2.3.4', '[1.2.3.4,)'],
  ['>=5 ||', 'one side of || is empty'],
  [' ', 'the range is empty'],
  ['1 '.repeat(600), 'the limit is 1000'],
])('the range %.20s is refused: %s', (range, cause) => {
  expect(() => versionMatchesRange('1', range)).toThrow(cause)
})

test('a bad range is reported with its key before any program runs', async () => {
  const root = folder({ 'bin/good': says('good 1.0') })
  await expect(check(root, { good: '*', bad: { types: { GNU: '[2,1]' } } })).rejects.toThrow(
    /programs\.bad\.types\.GNU: "\[2,1\]"/,
  )
  expect(callsOf(`${root}/bin/good`)).toEqual([])
})

test.each([
  ['4.09', '[4.8,)', "a leading zero, which an interval compares as text. The npm range '>=4.8' accepts it."],
  [
    '1.2',
    '[1.2.0,2)',
    `a missing ".0": in an interval, 1.2 comes before 1.2.0. The npm range '>=1.2.0 <2' accepts it.`,
  ],
  ['2.0.0', '(1.5,2]', "The npm range '>1.5.0 <=2.0.0' accepts it."],
])('%s failing %s is explained', async (version, range, advice) => {
  const { problems } = await check(folder({ 'bin/tool': says(`tool ${version}`) }), { tool: range })
  expect(problems[0].message).toContain(advice)
  expect(versionMatchesRange(version, /'(.*)' accepts/.exec(advice)[1])).toBe(true)
})

test('a version that is really out of range gets no such advice', async () => {
  const { problems } = await check(folder({ 'bin/tool': says('tool 4.07') }), { tool: '[4.8,)' })
  expect(problems[0].message).not.toContain('npm range')
})
