import { join } from 'node:path'
import { expect, test } from 'vitest'
import { readJson, says, write } from '../../support/files.ts'
import { cli, pathOf } from '../../support/run.ts'
import { workspace } from './workspace.ts'

const SHARED = { 'programs.config.json': { programs: { tool: '>=1' } }, 'bin/tool': says('tool 1.0') }

test("a package that declares nothing takes its root's config, whose paths still start from the root", async () => {
  const { root, app, load, report } = workspace({
    'programs.config.json': {
      programs: {
        a: { dirs: 'vendor' },
        b: { command: './vendor/b' },
        'vendor/c': '*',
        d: { anyOf: { './vendor/b': '*' } },
      },
      settings: { assets: { type: 'dir', default: 'vendor' }, more: { type: 'files', default: 'vendor/a vendor/b' } },
    },
    'vendor/a': says('a 1.0'),
    'vendor/b': says('b 1.0'),
    'vendor/c': says('c 1.0'),
  })
  const { programs, settings } = await report(app, { dts: false })
  const vendored = (...names: string[]) => names.map((name) => join(root, 'vendor', name))
  expect(Object.values(programs).map(({ path }) => path)).toEqual(vendored('a', 'b', 'c', 'b'))
  expect(settings).toEqual({ assets: join(root, 'vendor'), more: vendored('a', 'b') })
  expect(await load()).toMatchObject({ root: app, workspace: root, file: null })
})

test.each([
  ['a config file', { 'packages/app/programs.config.json': { programs: { own: '*' } } }, {}, ['own']],
  ['package.json', { 'packages/app/package.json': { programs: { own: '*' } } }, {}, ['own']],
  ['options', {}, { programs: { own: '*' } }, ['own']],
  ['an empty map', { 'packages/app/programs.config.json': { programs: {} } }, {}, []],
  ['a file that only sets a timeout', { 'packages/app/programs.config.json': { timeout: 5 } }, {}, ['tool']],
  [
    'extends',
    { 'packages/app/programs.config.json': { extends: '../..', programs: { own: '*' } } },
    {},
    ['tool', 'own'],
  ],
])('the keys of a package with %s', async (_, files, options, keys) => {
  const { app, load } = workspace({ ...SHARED, ...files })
  expect(Object.keys((await load(app, options)).config.programs).sort()).toEqual(keys.sort())
})

test("the root's saved answers hold for a package, under its own", async () => {
  const { root, app, report } = workspace({
    'packages/app/programs.config.json': { programs: { a: '*', b: '*', c: '*' } },
    'programs.local.json': {
      format: 1,
      programs: { a: { path: 'opt/a' }, b: { path: 'opt/a' }, c: { path: 'opt/gone' } },
    },
    'packages/app/programs.local.json': { format: 1, programs: { b: { path: 'opt/b' } } },
    'opt/a': says('a 1.0'),
    'packages/app/opt/b': says('b 1.0'),
  })
  const { programs, problems } = await report()
  expect([programs.a.path, programs.b.path]).toEqual([join(root, 'opt/a'), join(app, 'opt/b')])
  expect(problems[0].message).toContain(`../../programs.local.json names ${root}/opt/gone`)
})

test("a setting's relative path starts from the file that holds it", async () => {
  const { root, report } = workspace({
    'programs.config.json': { settings: 'settings.ini' },
    'settings.ini': '[option dir]\nassets = assets\nlogs = assets\n',
    'programs.local.json': { format: 1, settings: { logs: 'logs' } },
    'assets/file': '',
    'logs/file': '',
  })
  expect((await report()).settings).toEqual({ assets: join(root, 'assets'), logs: join(root, 'logs') })
})

test("configure saves the package's own answers alone, and --reset tells of the root's", async () => {
  const { root, app } = workspace({
    ...SHARED,
    'programs.local.json': { format: 1, programs: { other: { path: null } } },
  })
  await cli(['configure', `PROGRAMS_TOOL=${root}/bin/tool`], app)
  expect(readJson(app, 'programs.local.json')).toEqual({ format: 1, programs: { tool: { path: `${root}/bin/tool` } } })
  expect((await cli(['configure', '--reset'], app)).stderr).toContain(`${root}/programs.local.json still hold`)
})

test('node_modules/.bin is searched after dirs and before PATH, from the package up to the root', async () => {
  const names = ['a', 'b', 'c', 'd']
  const folders = ['packages/app/vendor', 'packages/app/node_modules/.bin', 'node_modules/.bin', 'bin']
  const copies = folders.flatMap((each, from) =>
    names.slice(0, from + 1).map((name) => [`${each}/${name}`, says(`${name} 1.0`)]),
  )
  const { root, app, report } = workspace(Object.fromEntries(copies))
  const { programs } = await report(app, {
    programs: Object.fromEntries(names.map((name) => [name, { dirs: 'vendor' }])),
  })
  expect(names.map((name) => programs[name].path)).toEqual(names.map((name, index) => join(root, folders[index], name)))
})

test("init in a package keeps its root's programs, and a folder that is no package is told how to take them", async () => {
  const { root, app } = workspace({ ...SHARED, 'bin/own': says('own 2.0') })
  expect((await cli(['init', 'own'], app, { env: pathOf(root) })).stdout).toMatch(/✓ {2}tool/)
  expect(readJson(app, 'programs.config.json')).toEqual({ extends: '../..', programs: { own: '>=2.0' } })
  write(root, { 'examples/one/package.json': {} })
  expect(await cli([], join(root, 'examples/one'))).toMatchObject({
    exitCode: 2,
    stderr: expect.stringContaining('"extends": "../.."'),
  })
})
