import { join } from 'node:path'
import { resolvePrograms } from 'unplugin-programs/core'
import { expect, test } from 'vitest'
import { link, says } from '../../support/files.ts'
import { lacks } from '../../support/machine.ts'
import { cli, pathOf } from '../../support/run.ts'
import { workspace } from './workspace.ts'

const [APP, LIB] = ['app', 'lib'].map((name) => `packages/${name}/programs.config.json`)

/** A workspace whose app extends its library. */
function both(app: object, lib: object, files = {}) {
  return workspace({ [APP]: { extends: '@acme/lib', ...app }, [LIB]: lib, ...files })
}

test.each([
  '@acme/lib',
  '../lib',
  '../lib/',
  '..\\lib',
  '../lib/programs.config.json',
  '@acme/lib/programs.config.json',
])('extends: %s takes in its programs, with their paths', async (name) => {
  const { lib, report } = both(
    { extends: name },
    { programs: { tool: { dirs: 'vendor' } } },
    { 'packages/lib/vendor/tool': says('tool 1.0') },
  )
  expect((await report()).programs.tool.path).toBe(join(lib, 'vendor/tool'))
})

test('every range must hold, and a failure says whose it is', async () => {
  const { root, report } = both(
    { programs: { tool: { version: '>=2', dirs: ['../../one', '../../three'] }, old: '>=1' } },
    { programs: { tool: { version: '[1,3)', dirs: '../../two' }, old: '>=5', absent: '*' } },
    {
      'one/tool': says('tool 1.0'),
      'three/tool': says('tool 3.0'),
      'two/tool': says('tool 2.0'),
      'bin/old': says('old 2.0'),
    },
  )
  const { programs, problems } = await report()
  expect(programs.tool.path).toBe(join(root, 'two/tool'))
  expect(problems.map(({ name, message }) => [name, message.includes('@acme/lib')])).toEqual([
    ['old', true],
    ['absent', true],
  ])
})

test.skipIf(lacks('/usr/include/zlib.h'))("a library's ranges must all hold too", async () => {
  const { problems } = await both({ libraries: { zlib: '>=1' } }, { libraries: { zlib: '>=99' } }).report()
  expect(problems).toMatchObject([{ code: 'version-mismatch', message: expect.stringContaining('@acme/lib') }])
})

test('a dependency gives programs, libraries and recipes, and a folder the rest too', async () => {
  const lib = {
    programs: { a: '*' },
    recipes: [{ name: 'a' }],
    onFail: 'warn',
    timeout: 5,
    dts: 'types.d.ts',
    settings: { n: { type: 'integer' } },
  }
  const keys = async (name: string) => {
    const { config } = await both({ extends: name }, lib).load()
    return Object.keys(config)
      .filter((key) => config[key] !== undefined)
      .sort()
  }
  expect(await keys('@acme/lib')).toEqual(['programs', 'recipes'])
  expect(await keys('../lib')).toEqual(['onFail', 'programs', 'recipes', 'settings', 'timeout'])
})

test.each([
  [{ optional: true }, { optional: true }, { optional: true }],
  [{ optional: true }, {}, { optional: false, onFail: 'error' }],
  [{ onFail: 'warn' }, {}, { onFail: 'error' }],
  [{ onFail: 'warn' }, { optional: true }, { optional: false, onFail: 'warn' }],
  [{ os: 'darwin' }, { os: ['linux', 'darwin'] }, { os: ['darwin', 'linux'] }],
  [{ os: 'darwin' }, {}, { os: undefined }],
  [{ check: { args: ['a'] } }, { check: [{ args: ['b'] }] }, { check: [{ args: ['a'] }, { args: ['b'] }] }],
  [{ env: 'A', home: 'H' }, { env: ['B', 'A'] }, { env: ['A', 'B'], home: ['H'] }],
  [
    { command: 'mine', timeout: 1 },
    { command: 'theirs', timeout: 2, beside: 'x' },
    { command: 'mine', timeout: 2, beside: 'x' },
  ],
  [
    {},
    { command: ['name', 'bin/x', 'node ./x.js', '~/x', '/x'] },
    { command: ['name', '../lib/bin/x', 'node ../lib/x.js', '~/x', '/x'] },
  ],
  [{ version: false }, {}, { version: false }],
  [{ version: false }, { version: '1' }, { version: undefined }],
  [{ version: '1', allowUnknownVersion: true }, { version: '1' }, { allowUnknownVersion: undefined }],
  [{}, { version: '1', allowUnknownVersion: true }, { allowUnknownVersion: true }],
  [{ hint: 'One.' }, { hint: 'Two.', details: true }, { hint: 'One.\nTwo.', details: true }],
])('%j over %j gives %j', async (own, theirs, expected) => {
  const { tool } = (await both({ programs: { tool: own } }, { programs: { tool: theirs } }).load()).config.programs
  expect(Object.fromEntries(Object.keys(expected).map((field) => [field, tool[field]]))).toEqual(expected)
})

const EITHER = { types: { OpenSSL: '>=3', LibreSSL: '>=3' } }
test.each([
  [EITHER, { types: { LibreSSL: '>=3.3' } }, null],
  [EITHER, { types: { LibreSSL: '>=3.4' } }, 'version-mismatch'],
  [EITHER, { types: { OpenSSL: '*' } }, 'wrong-type'],
  [EITHER, '>=3', 'wrong-type'],
  [EITHER, { ...EITHER, version: '<4' }, null],
  [EITHER, '*', null],
])('LibreSSL 3.3 under %j and %j: %s', async (own, theirs, code) => {
  const { report } = both(
    { programs: { openssl: { ...own, command: '../../bin/openssl' } } },
    { programs: { openssl: theirs } },
    { 'bin/openssl': says('LibreSSL 3.3.6') },
  )
  expect((await report()).problems[0]?.code ?? null).toBe(code)
})

test.each([
  [{ anyOf: { two: '*', one: '*' } }, 'one'],
  [{ anyOf: { two: '*', three: '*' } }, 'two'],
  [{ anyOf: { one: '>=2', two: '*' } }, 'two'],
  ['>=2', 'two'],
])('of the alternatives one and two, %j leaves %s', async (theirs, choice) => {
  const files = { 'bin/one': says('one 1.0'), 'bin/two': says('two 2.0') }
  const { report } = both(
    { programs: { tool: { anyOf: { one: '*', two: '*' } } } },
    { programs: { tool: theirs } },
    files,
  )
  expect((await report()).programs.tool).toMatchObject({ ok: true, choice })
})

test("what a dependency extends comes along, from the dependency's own place, and a config that two extend counts once", async () => {
  const { app, load } = both(
    { extends: ['../base', '@acme/lib'] },
    { extends: ['inner', '../base'] },
    {
      'packages/base/programs.config.json': { programs: { base: { check: { args: [] } } }, timeout: 5 },
      'packages/lib/node_modules/inner/package.json': { name: 'inner', programs: { inner: '1' } },
    },
  )
  const { config, layers, files } = await load()
  expect(layers.map(({ by }) => by)).toEqual(['@acme/app', '@acme/lib', '../base/programs.config.json', 'inner'])
  expect(config).toMatchObject({ timeout: 5, programs: { base: { check: [{ args: [] }] }, inner: {} } })
  expect(files).toEqual(
    expect.arrayContaining(
      ['../lib/programs.config.ts', '../base/programs.config.json', '../../programs.local.json'].map((name) =>
        join(app, name),
      ),
    ),
  )
})

test('extends works in the options, and in a config that is passed to resolvePrograms', async () => {
  const { root, app, report } = workspace({ [LIB]: { programs: { tool: '1' } }, 'bin/tool': says('tool 1.0') })
  const direct = await resolvePrograms({ extends: '@acme/lib' }, { root: app, env: pathOf(root) })
  expect([direct.programs.tool.ok, await report(app, { extends: '../lib' })]).toEqual([true, direct])
})

test('@range replaces the ranges of every config', async () => {
  const { root, app } = both(
    { programs: { tool: '>=8' } },
    { programs: { tool: '>=9' } },
    { 'bin/tool': says('tool 1.0') },
  )
  expect((await cli(['check', 'tool@1'], app, { env: pathOf(root) })).exitCode).toBe(0)
})

test.each([
  [
    { extends: '@acme/lbi' },
    {},
    /app.programs\.config\.json:2: extends: the package @acme\/lbi is not installed.*"@acme\/lib"/,
  ],
  [{ extends: ['../lib', '../gone'] }, {}, /json:4: extends\[1\]: .*packages\/gone does not exist/],
  [{ extends: '../lib/programs.config' }, {}, /Did you mean "\.\.\/lib\/programs\.config\.json"/],
  [{ extends: 'package.json' }, {}, /For the path, write "\.\/package\.json"/],
  [{ extends: './package.json/x.json' }, {}, /a part of its path is a file/],
  [{ extends: './loop' }, {}, /its symlinks lead round in a circle/],
  [{ extends: '..' }, {}, /"\.\." declares nothing/],
  [{ extends: '.' }, {}, /circle: @acme\/app → @acme\/app/],
  [{ extends: 5 }, {}, /extends: expected text/],
  [{}, { extends: '../app' }, /lib.programs\.config\.json:2: extends: .*circle: @acme\/app → @acme\/lib → @acme\/app/],
  [{}, { programs: { a: 'x.y' } }, /lib.programs\.config\.json:3: programs\.a: /],
  [
    { programs: { a: { anyOf: { b: '*' } } } },
    { programs: { a: { anyOf: { c: '*' } } } },
    /nothing in common.*\n.*app allows b\n.*lib allows c/,
  ],
  [
    { programs: { a: { anyOf: { b: '*' } } } },
    { programs: { a: { command: 'c' } } },
    /@acme\/lib describes one program/,
  ],
])('%j over %j is a bad config', async (own, theirs, message) => {
  const { app, load } = both(own, theirs)
  link('loop', join(app, 'loop'))
  await expect(load()).rejects.toMatchObject({ name: 'ConfigError', message: expect.stringMatching(message) })
})
