import { compareVersions, versionMatchesRange } from 'unplugin-programs/core'
import { expect, test } from 'vitest'
import { callsOf, folder, says } from '../support/files.ts'
import { check } from '../support/run.ts'

const messageFor = async (version: string, range: string) =>
  (await check(folder({ 'bin/tool': says(`tool ${version}`) }), { tool: range })).problems[0].message.replace(
    /\s+/g,
    ' ',
  )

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
  ['3.9+', '3.9 3.11.2 4', '3.8.18 3.9.0rc1'],
  ['v20.19.1+', '20.19.1 22', '20.19.0'],
  ['3.9 or later', '3.9 4', '3.8'],
  ['3.9+, <4', '3.11', '3.8 4'],
  ['2.7 || 3.9+', '2.7.18 3.11', '3.8'],
  ['>= 3, < 4', '3 3.11', '2.7 4.0'],
  ['>=3.9,<3.11', '3.9 3.10.4', '3.8 3.11'],
  ['>=3 && <4', '3.1', '2 4'],
  ['≥3 and ≤4.1', '3 4.1.9', '2 4.2'],
  ['=>3.9', '3.9', '3.8'],
  ['18 or 20', '18.1 20.2', '19'],
  ['==3.9.2', '3.9.2', '3.9.3'],
  ['>=2.7, !=3.0.*, !=3.1.2', '2.7 3.1.1 3.2', '2.6 3.0.5 3.1.2'],
  ['!=3.x', '2 4', '3.1'],
  ['~> 3.9, >= 3.9.2', '3.9.2', '3.9.1 3.10'],
  ['~=3.9', '3.9.5', '3.11'],
  ['>=2025-04-26', '2025-04-26 2025-09-13-2', '2025-04-25 2024-12-31'],
  ['>=22.04', '22.04 22.10 24.04', '20.04 22.03'],
  ['^2024.09.05 || 01.02', '2024.09.05 2024.10.1 1.2.3', '2024.09.04 1.20'],
  ['<2025.2', '2025-01-31', '2025-04-26'],
  ['3.9+4', '3.9.5', '3.11'],
])('%s takes %s, and not %s', (range, inside, outside) => {
  const matching = `${inside} ${outside}`.split(' ').filter((version) => versionMatchesRange(version, range))
  expect(matching.join(' ')).toBe(inside)
})

test.each([
  ['latest', 'cannot know which release "latest" is today'],
  ['lts/*', 'write the lowest that will do'],
  ['3.9, 3.10', 'write "3.9 || 3.10"'],
  ['3,9', 'write "3.9"'],
  ['>=3, 4', 'followed by an operator'],
  ['^3, ^4', 'put || between them'],
  ['<2, >=3', 'no version meets all of its parts'],
  ['!=3.10', 'write "!=3.10.x"'],
  ['3.9-3.11', 'write "3.9 - 3.11"'],
  ['<3.9+', 'write an npm range'],
  ['^ 3.9+', 'write an npm range'],
  ['[3,4', 'a bracket has no partner'],
  ['[3]', 'needs a comma'],
  ['(3,3]', 'is empty'],
  ['[1,5,2)', 'decimal comma'],
  ['>=1,5', 'write ">=1.5"'],
  ['[>=1,2)', 'not a plain version'],
  ['[1,2) || >=5', 'do not mix'],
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
  expect(await messageFor(version, range)).toContain(advice)
  expect(versionMatchesRange(version, /'(.*)' accepts/.exec(advice)[1])).toBe(true)
})

test('a version that is really out of range gets no such advice', async () => {
  expect(await messageFor('4.07', '[4.8,)')).not.toContain('npm range')
})

test.each([
  ['3.11.2', '~=3.9', /'~=3.9' means 3.9.x here. In pip .* '\^3.9', or '>=3.9'/],
  ['3.11.2', '~> 3.9', /'~> 3.9' means 3.9.x here. In Bundler .* '\^3.9', or '>=3.9'/],
  ['3.11.2', '~> 3.9, >= 3.9.2', /write '\^3.9, >= 3.9.2'\./],
  ['0.12', '~=0.9', /write '>=0.9 <1'/],
  ['3.11.2', '3.9', /'3.9' means 3.9.x here.* '>=3.9' .* '\^3.9'/],
  ['3.9.4', '3.9.1', /means exactly 3.9.1 here/],
  ['22.1.0', '20', /means 20.x here.* '>=20' for that or later\./],
])('%s failing %s is told what the range means here', async (version, range, advice) => {
  expect(await messageFor(version, range)).toMatch(advice)
})

test.each([
  ['3.8', '3.9'],
  ['3.8', '~=3.9'],
  ['4.0', '~=3.9'],
  ['3.11', '~=3.9.1'],
  ['3.11', '3.9.x'],
])('%s fails %s by any reading, and is offered no other range', async (version, range) => {
  expect(await messageFor(version, range)).not.toContain('note:')
})
