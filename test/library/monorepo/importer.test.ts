import { join } from 'node:path'
import { expect, test } from 'vitest'
import { unextendedImporter } from '../../../packages/core/dist/internal.js'
import { workspace } from './workspace.ts'

const [APP, LIB] = ['app', 'lib'].map((name) => `packages/${name}/programs.config.json`)
const NEEDS = { [LIB]: { programs: { ffmpeg: '>=5' } } }

async function verdict(files: object, importer = 'packages/lib/src/index.js') {
  const { root, load } = workspace({
    [importer]: `import { paths } from 'virtual:programs'\nexport default paths.ffmpeg`,
    ...files,
  })
  return (await unextendedImporter(`${join(root, importer)}?v=1`, await load()))?.replaceAll(root, '') ?? null
}

test('a library whose programs the app does not extend is named, with the line to add', async () => {
  expect((await verdict({ ...NEEDS, [APP]: { programs: { ffmpeg: '>=4' } } })).split('\n')).toEqual([
    '@acme/lib imports virtual:programs, but this project does not extend it',
    '  importer: /packages/lib/src/index.js',
    '  declares: ffmpeg',
    '  add:      "extends": "@acme/lib"',
    '  to:       /packages/app/programs.config.json',
  ])
})

test.each([
  [
    'takes its root',
    { ...NEEDS, 'programs.config.json': { programs: { git: '*' } } },
    "extends: ['../..', '@acme/lib']",
  ],
  [
    'extends another',
    { ...NEEDS, [APP]: { extends: './a.json' }, 'packages/app/a.json': {} },
    '"extends": ["./a.json", "@acme/lib"]',
  ],
  ['has not installed it', { ...NEEDS, 'packages/lib/package.json': { name: 'other' } }, "extends: '../lib'"],
  [
    "lacks what the library uses of its root's",
    { 'programs.config.json': NEEDS[LIB], [APP]: { programs: {} } },
    '"extends": "../.."',
  ],
  [
    'imports from a folder with a bare package.json',
    { ...NEEDS, 'packages/lib/src/package.json': { type: 'module' } },
    "extends: '@acme/lib'",
  ],
])('the line for an app that %s', async (_, files, line) => {
  expect(await verdict(files)).toContain(`add:      ${line}\n`)
})

test.each([
  ['is extended', { ...NEEDS, [APP]: { extends: '@acme/lib' } }],
  [
    'is extended through another',
    { ...NEEDS, [APP]: { extends: './a.json' }, 'packages/app/a.json': { extends: '../lib' } },
  ],
  ['is declared just so by the app', { ...NEEDS, [APP]: { programs: { ffmpeg: { version: '>=5' } } } }],
  ['declares nothing', { [APP]: NEEDS[LIB] }],
  ["shares the root's config", { 'programs.config.json': NEEDS[LIB] }],
  ["does not use the root's programs", { 'programs.config.json': { programs: { git: '*' } }, [APP]: NEEDS[LIB] }],
  [
    "takes the root's config, which the app extends,",
    { 'programs.config.json': NEEDS[LIB], [APP]: { extends: '../..' } },
  ],
])('a library that %s passes', async (_, files) => {
  expect(await verdict(files)).toBe(null)
})

test("the app's own files pass", async () => {
  expect(await verdict({ ...NEEDS, [APP]: { programs: { git: '*' } } }, 'packages/app/src/main.js')).toBe(null)
})
