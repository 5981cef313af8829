import { join } from 'node:path'
import { loadProject, resolvePrograms } from 'unplugin-programs/core'
import { expect, test } from 'vitest'
import { folder, says, script } from '../../support/files.ts'
import { lacks } from '../../support/machine.ts'
import { cli, pathOf } from '../../support/run.ts'

/** A project that extends the configs `a` and `b`, of which `b` is the nearer. */
function project(own: object, a: object, b: object = {}, files: object = {}) {
  const root = folder({
    'programs.config.json': { extends: ['./a.json', './b.json'], ...own },
    'a.json': a,
    'b.json': b,
    'bin/tool': says('tool 2.5 (engine 59.1)'),
    ...files,
  })
  async function report(platform = 'linux') {
    const { config } = await loadProject({ from: root })
    return resolvePrograms(config, { root, env: pathOf(root), platform })
  }
  return { root, report }
}

const needs = (tool: string | object) => ({ programs: { tool } })
const outline = ({ problems }) => problems.map(({ severity, code }) => `${severity} ${code}`).join()
const MISMATCH = 'error version-mismatch'
const WARNING = 'warning version-mismatch'

test.each([
  [{}, { own: 'warning', a: 'error', b: 'warning' }],
  [{ onFail: 'warn' }, { own: 'warning', a: 'warning', b: 'warning' }],
  [{ onFail: 'error' }, { own: 'error', a: 'error', b: 'error' }],
])("under %j, one config's onFail does not soften its sibling's program", async (own, expected) => {
  const absent = (key: string) => ({ programs: { [key]: { command: './absent' } } })
  const { problems } = await project({ ...absent('own'), ...own }, absent('a'), {
    ...absent('b'),
    onFail: 'warn',
  }).report()
  expect(Object.fromEntries(problems.map(({ name, severity }) => [name, severity]))).toEqual(expected)
})

test('a config that a strict and a lenient one both extend stays strict', async () => {
  const base = { extends: './base.json' }
  const files = { 'base.json': needs('>=3') }
  expect(outline(await project({}, base, { ...base, onFail: 'warn' }, files).report())).toBe(MISMATCH)
  expect(outline(await project({}, {}, { ...base, onFail: 'warn' }, files).report())).toBe(WARNING)
})

test.each([
  [{ verify: true }, { verify: false }, { verify: true }],
  [{}, { timeout: 5 }, { timeout: 10_000 }],
  [{ timeout: 60_000 }, { timeout: 5 }, { timeout: 60_000 }],
])('beside a sibling, %j and %j give %j', async (a, b, expected) => {
  const { root } = project({}, { ...a, ...needs('*') }, b)
  expect((await loadProject({ from: root })).config.programs.tool).toMatchObject(expected)
})

const ENGINE = { pattern: 'engine ([\\d.]+)' }
const FAILING = { check: { args: ['x'], pattern: 'never' } }
test.each([
  ['<3', { ...ENGINE, version: '>=59' }, ''],
  ['>=5', { ...ENGINE, version: '>=59' }, MISMATCH],
  ['>=5', ENGINE, MISMATCH],
  ['<3', { ...ENGINE, version: '>=60' }, MISMATCH],
  [{ pattern: 'tool (\\d)', version: '2' }, { ...ENGINE, version: '59' }, ''],
  ['>=2', { version: '>=3', os: 'darwin' }, ''],
  ['>=2', { command: 'other', ...FAILING, os: 'darwin' }, ''],
  ['>=2', { version: '>=3', os: 'linux' }, MISMATCH],
  [{ version: '>=2', os: 'linux' }, { version: '>=3', os: 'darwin' }, ''],
  [{ version: '>=3', optional: true }, { os: 'darwin' }, WARNING],
  [{ anyOf: { tool: '*' }, os: 'linux' }, { anyOf: { other: '*' }, os: 'darwin' }, ''],
  [{ anyOf: { tool: '2' } }, { anyOf: { tool: { version: '3', os: 'darwin' } } }, ''],
  ['>=2', { version: '>=3', optional: true }, WARNING],
  ['>=2', { version: '>=3', onFail: 'warn' }, WARNING],
  ['>=3', { version: '>=2', optional: true }, MISMATCH],
  ['>=2', { ...FAILING, optional: true }, 'warning check-failed'],
  [{ anyOf: { tool: '*' } }, { version: '>=3', optional: true }, WARNING],
  [{ anyOf: { tool: '*', other: '*' } }, { anyOf: { other: '*' }, optional: true }, ''],
])('%j and %j, in either order: %j', async (one, other, expected) => {
  for (const [a, b] of [
    [one, other],
    [other, one],
  ])
    expect(outline(await project({}, needs(a), needs(b)).report())).toBe(expected)
})

test("a range for one system holds there, and the entry has the nearest config's reading", async () => {
  const { report } = project(
    needs('>=2'),
    needs({ version: '>=3', os: 'freebsd' }),
    needs({ ...ENGINE, version: '59' }),
  )
  expect((await report()).programs.tool).toMatchObject({ ok: true, version: '2.5' })
  expect(outline(await report('freebsd'))).toBe(MISMATCH)
})

test("where the usual questions find no version, another config's way of asking serves", async () => {
  const files = { 'bin/tool': script('[ "$1" = about ] && echo "build 4.2"; exit 0') }
  const { report } = project(needs('>=4'), needs({ args: ['about'], pattern: 'build (.+)' }), {}, files)
  expect((await report()).programs.tool).toMatchObject({ ok: true, version: '4.2' })
})

test('a later copy that meets the optional config too is preferred', async () => {
  const files = { 'old/tool': says('tool 2.0'), 'bin/tool': says('tool 3.0') }
  const { root, report } = project(needs({ dirs: 'old' }), needs({ version: '>=3', optional: true }), {}, files)
  expect(await report()).toMatchObject({ problems: [], programs: { tool: { path: join(root, 'bin/tool') } } })
})

test("@range and --warn reach every config's terms", async () => {
  const { root } = project(
    needs('>=7'),
    needs({ version: '>=8', os: process.platform }),
    needs({ ...ENGINE, version: '>=99' }),
  )
  const status = async (args: string[]) => (await cli(['check', ...args], root, { env: pathOf(root) })).exitCode
  expect(await Promise.all([[], ['tool@2'], ['--warn']].map(status))).toEqual([1, 0, 0])
})

test.each([
  [
    { programs: { x: { beside: 'y' } } },
    { programs: { y: { beside: 'x' } } },
    /(?:a|config)\.json:\d: programs\.[xy]\.beside: .*circle/,
  ],
  [
    { programs: { git: '*' } },
    { programs: { git: { has: { colours: 'red' } } } },
    /a\.json:5: programs\.git\.has\.colours: git has no kind/,
  ],
  [{ programs: { git: { has: { colours: 'red' } } } }, {}, /programs\.config\.json:9: programs\.git\.has\.colours: /],
])('%j over %j is refused with the file and the line', async (own, a, message) => {
  await expect(project(own, a).report()).rejects.toThrow(message)
})

test.skipIf(lacks('/usr/include/zlib.h'))("an optional config's range for a library is only warned of", async () => {
  const [a, b] = ['>=1', { version: '>=99', optional: true }].map((zlib) => ({ libraries: { zlib } }))
  const report = await project({}, a, b).report()
  expect([outline(report), report.libraries.zlib.ok]).toEqual([WARNING, true])
})
