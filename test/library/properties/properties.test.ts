import { execFileSync } from 'node:child_process'
import fc from 'fast-check'
import { compareVersions, loadProject } from 'unplugin-programs/core'
import { expect, test } from 'vitest'
import { joinWords, splitWords } from '../../../packages/core/src/base/text/words.ts'
import { reportModules } from '../../../packages/unplugin/src/module/code.ts'
import { printModule } from '../../../packages/unplugin/src/module/print.ts'
import { lacksPackages } from '../../support/debian.ts'
import { folder, write } from '../../support/files.ts'
import { configError, LONG, runs, textOf } from './fuzz.ts'

const version = fc
  .array(fc.constantFrom(...'0 1 2 9 10 007 . . . - a B rc + _ ~'.split(' ')), { minLength: 1, maxLength: 7 })
  .map((parts) => parts.join(''))

test('version order is antisymmetric', LONG, () => {
  fc.assert(
    fc.property(
      fc.oneof(version, fc.string()),
      fc.oneof(version, fc.string()),
      (a, b) => compareVersions(a, b) + compareVersions(b, a) === 0,
    ),
    runs,
  )
})

test.skipIf(lacksPackages('libsort-versions-perl'))("version order is that of Perl's Sort::Versions", LONG, () => {
  // Perl compares numbers beyond 2^63 as floats.
  const pairs = fc
    .sample(fc.tuple(version, version), { ...runs, numRuns: runs.numRuns * 10 })
    .filter((pair) => !/\d{19}/.test(pair.join()))
  const input = pairs.map((pair) => `${pair.join(' ')}\n`).join('')
  const answers = execFileSync('/usr/bin/perl', ['-MSort::Versions', '-lane', 'print versioncmp($F[0], $F[1])'], {
    input,
    encoding: 'utf8',
    maxBuffer: 2 ** 30,
  }).split('\n')
  expect(pairs.filter(([a, b], index) => compareVersions(a, b) !== Number(answers[index]))).toEqual([])
})

test('a JSON config loads, or is a config error', LONG, async () => {
  const root = folder()
  const mangled = textOf(
    ...'{ } [ ] : , " \\ // /* */ 1 1.10 null true "programs": "version": "types": "settings": "recipes": "a": ">=1"'.split(
      ' ',
    ),
    '\n',
  )
  const shaped = fc
    .dictionary(
      fc.constantFrom('programs', 'libraries', 'settings', 'recipes', 'inspectors', 'on'),
      fc.jsonValue({ maxDepth: 3 }),
    )
    .map((value) => JSON.stringify(value))
  const load = async (text: string) =>
    void (await loadProject({ from: write(root, { 'programs.config.json': text }) }).then(
      ({ config }) => expect(config).toBeTypeOf('object'),
      configError,
    ))
  await fc.assert(fc.asyncProperty(fc.oneof(mangled, shaped), load), runs)
})

test('a list that is shown can be typed back', LONG, () => {
  const words = fc.array(textOf(' ', '"', "'", '\\', 'a', '\n', '“'))
  fc.assert(
    fc.property(words, fc.constantFrom('linux', 'win32'), (list, platform) => {
      expect(splitWords(joinWords(list), platform)).toEqual(list)
    }),
    runs,
  )
})

test('the generated module evaluates to the report', LONG, async () => {
  const text = textOf('"', "'", '`', '\\', '$', '{', '*/', '</script>', '\n', '\u2028', '\ud800', '__proto__')
  const keyed = (value) =>
    fc.array(fc.tuple(fc.oneof(text, fc.constant('__proto__')), value), { maxLength: 4 }).map(Object.fromEntries)
  const entry = fc.record({
    ok: fc.boolean(),
    path: fc.option(text),
    version: fc.option(text),
    details: keyed(fc.array(text)),
  })
  const report = fc.record({
    programs: keyed(entry),
    libraries: keyed(entry),
    scripts: fc.record({ install: fc.array(text), generate: keyed(text) }),
    settings: keyed(fc.oneof(text, fc.double({ noNaN: true, noDefaultInfinity: true }), fc.array(text))),
  })
  const url = (code: string) => `data:text/javascript;base64,${Buffer.from(code).toString('base64')}`
  await fc.assert(
    fc.asyncProperty(report, async ({ programs, libraries, settings, scripts }) => {
      const { 'virtual:programs': main, 'virtual:programs/paths': part } = reportModules({
        programs,
        libraries,
        settings,
        scripts,
      })
      const module = await import(url(printModule(main, { specifierOf: () => url(printModule(part)) })))
      const column = (field: string) => Object.entries(programs).map(([key, value]) => [key, value[field]])
      expect(JSON.stringify([module.default, module.libraries, module.settings, module.scripts])).toBe(
        JSON.stringify([programs, libraries, settings, scripts]),
      )
      expect([Object.entries(module.paths), Object.entries(module.versions)]).toEqual([
        column('path'),
        column('version'),
      ])
    }),
    runs,
  )
})
