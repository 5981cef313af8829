import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, utimesSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { project, readJson, says, write } from '../../support/files.ts'
import { lacks } from '../../support/machine.ts'
import { cli, run } from '../../support/run.ts'
import { buildModule } from '../../support/vite-app.ts'
import { setUp } from './set-up.ts'

const SAVED = 'programs.local.json'

const CONFIG = { programs: { tool: { version: '>=2', env: 'TOOL' }, extra: { optional: true, command: 'tool' } } }

test('NAME=path is saved as an absolute path, and the CLI and the plugin both take it', async () => {
  const { root, call, options } = setUp(CONFIG, {}, project)
  expect((await call('configure', 'TOOL=new/tool', 'PROGRAMS_EXTRA=')).exitCode).toBe(0)
  const path = join(root, 'new/tool')
  expect(readJson(root, SAVED)).toEqual({ format: 1, programs: { tool: { path }, extra: { path: null } } })
  expect((await call('which', 'tool')).stdout).toBe(path)

  const { exported } = await buildModule(root, options)
  expect((await exported()).paths).toEqual({ tool: path, extra: null })
})

test('a bad program is reported and saved, and is a warning for as long as it stays the same', async () => {
  const { root, call, report } = setUp(CONFIG)
  expect((await call('configure', 'TOOL=old/tool')).stderr).toContain('1.0 does not satisfy >=2')
  expect(await report()).toMatchObject({
    ok: true,
    programs: { tool: { installed: true, ok: false } },
    problems: [{ severity: 'warning' }],
  })

  write(root, { 'old/tool': says('tool 1.1') })
  expect((await report()).problems).toMatchObject([{ code: 'version-mismatch', severity: 'error' }])
  rmSync(join(root, 'old/tool'))
  expect((await report()).problems).toMatchObject([
    {
      code: 'not-found',
      severity: 'error',
      message: expect.stringMatching(/no longer there.*programs configure TOOL=/s),
    },
  ])

  await call('configure', 'TOOL=tool')
  expect(readJson(root, SAVED).programs.tool).toEqual({ path: join(root, 'bin/tool') })
})

test('a copy that was good when it was saved is an error once the range moves on', async () => {
  const { root, call, report } = setUp(CONFIG)
  await call('configure', 'TOOL=new/tool')
  write(root, { 'programs.config.json': { programs: { tool: '>=4' } } })
  expect((await report()).ok).toBe(false)
})

test.each([
  ['TOOL=', null],
  ['TOOL=/no/such/tool', '/no/such/tool'],
])('%s is saved, and stays an error for a required program', async (argument, path) => {
  const { root, call, report } = setUp(CONFIG)
  expect((await call('configure', argument)).exitCode).toBe(1)
  expect([readJson(root, SAVED).programs.tool, (await report()).ok]).toEqual([{ path }, false])
})

test('entries and fields that a run does not touch are kept', async () => {
  const { root, call } = setUp(CONFIG)
  const before = {
    format: 1,
    note: ['mine'],
    programs: { tool: { path: '/x', why: 'ours' }, other: { path: '/y', more: 1 } },
    settings: { gone: 1 },
  }
  write(root, { [SAVED]: before })
  await call('configure', 'TOOL=new/tool')
  expect(readJson(root, SAVED)).toEqual({
    ...before,
    programs: { ...before.programs, tool: { path: join(root, 'new/tool'), why: 'ours' } },
  })
})

test('eight runs that save at once lose nothing, even past the lock of a dead one', async () => {
  const names = [...'abcdefgh']
  const { root, call } = setUp({ settings: Object.fromEntries(names.map((name) => [name, { type: 'string' }])) })
  mkdirSync(join(root, `${SAVED}.lock`))
  utimesSync(join(root, `${SAVED}.lock`), 1, 1)
  await Promise.all(names.map((name) => call('configure', `--${name}=${name}`)))
  expect(readJson(root, SAVED).settings).toEqual(Object.fromEntries(names.map((name) => [name, name])))
  expect(readdirSync(root).filter((name) => name.startsWith(SAVED))).toEqual([SAVED])
})

test.each([
  ['{ "format": 1,\n "programs": {', /programs\.local\.json:2: not valid JSON.*--reset/s],
  ['{ "format": 1, "programs": { "tool": 5 } }', /programs\.tool: expected an object.*damaged/s],
  ['{ "programs": {} }', /format: expected the number 1/],
  ['{ "format": 2, "tools": [] }', /has format 2, from a newer release/],
])('%s is named in an error, never overwritten, and gone after --reset', async (text, message) => {
  const { root, call } = setUp(CONFIG)
  write(root, { [SAVED]: text })
  for (const args of [['check'], ['configure', 'TOOL=new/tool']])
    expect(await call(...args)).toMatchObject({ exitCode: 2, stderr: expect.stringMatching(message) })
  expect(readFileSync(join(root, SAVED), 'utf8')).toBe(text)
  expect([(await call('configure', '--reset')).exitCode, readJson(root, SAVED)]).toEqual([0, { format: 1 }])
})

test('without a terminal or values it neither waits nor saves', async () => {
  const { root, call } = setUp(CONFIG)
  expect([(await call('configure')).exitCode, existsSync(join(root, SAVED))]).toEqual([0, false])
})

test('a variable that beats the saved answer is pointed out', async () => {
  const { root, options } = setUp(CONFIG)
  const { stderr } = await cli(['configure', 'TOOL=new/tool'], root, { env: { ...options.env, TOOL: 'bin/tool' } })
  expect(stderr).toContain('the variable TOOL is set, and beats the saved answer')
})

test.skipIf(lacks('/usr/bin/git'))('it tells when git would track the file', async () => {
  const { root, call } = setUp(CONFIG)
  const warns = async () => (await call('configure', 'TOOL=new/tool')).stderr.includes('.gitignore')
  expect(await warns()).toBe(false)
  await run('git', ['init'], root)
  expect(await warns()).toBe(true)
  write(root, { '.gitignore': '*.local.json' })
  expect(await warns()).toBe(false)
})

test('NAME=folder saves the program in that bin folder or prefix', async () => {
  const { root, call, saved } = setUp(CONFIG, { 'opt/sbin/tool': says('tool 4.0') })
  expect((await call('configure', 'TOOL=./opt', `extra=${root}/new/`)).exitCode).toBe(0)
  expect(saved().programs).toEqual({
    tool: { path: join(root, 'opt/sbin/tool') },
    extra: { path: join(root, 'new/tool') },
  })
})

test("a bare word is the folder that holds the program, unless it is the program's own name", async () => {
  const { root, call, saved } = setUp(CONFIG, { 'env/bin/tool': says('tool 4.0'), 'tool/bin/tool': says('tool 5.0') })
  await call('configure', 'TOOL=env', 'extra=tool')
  expect(saved().programs).toEqual({
    tool: { path: join(root, 'env/bin/tool') },
    extra: { path: join(root, 'bin/tool') },
  })
})
