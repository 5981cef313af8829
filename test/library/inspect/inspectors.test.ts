import { join } from 'node:path'
import { defineCategory, defineInspector, inspect } from 'unplugin-programs/core'
import { expect, test } from 'vitest'
import { callsOf, folder, project, says, script } from '../../support/files.ts'
import { cliJson, pathOf } from '../../support/run.ts'
import { buildModule } from '../../support/vite-app.ts'

const FILES = { 'bin/queued': says('queued 1.4'), 'other/queued': says('queued 2.0.1') }
const queue = defineCategory('queue', { port: true })
const queued = defineInspector({
  key: 'queued',
  category: queue,
  search: { exeNames: 'queued' },
  fields: {
    port: { answer: 'port', read: () => null },
    banner: async ({ run }) => (await run(['--banner'])).stdout.trim(),
    tls: () => undefined,
    broken: () => Promise.reject(new Error('no such table')),
    twice: async ({ unknown }) => [await unknown({ key: 'secret' }), await unknown({ key: 'secret' })],
    mode: ({ confirm }) => confirm({ key: 'mode', value: 'fast', validate: (value) => value === 'safe' }),
  },
})
const inspectIn = (root: string, key: string, options = {}) =>
  inspect(key, { root, cwd: root, env: pathOf(root), inspectors: [queued], ...options })

test('any program has the common fields, and an absent one is no error', async () => {
  const root = folder({ 'bin/tool': says('tool 3.02') })
  const absent = {
    key: 'tool',
    name: 'tool',
    category: null,
    installed: false,
    version: null,
    major: null,
    minor: null,
    patch: null,
    executable: null,
    binDir: null,
    incDir: null,
    libDir: null,
    soLibDir: null,
    homeUrl: null,
    downloadUrl: null,
  }
  expect(await inspectIn(root, 'tool')).toEqual({
    ...absent,
    installed: true,
    version: '3.02',
    major: 3,
    minor: 2,
    executable: join(root, 'bin/tool'),
    binDir: join(root, 'bin'),
  })
  expect(await inspectIn(folder(), 'tool')).toEqual(absent)
  expect(await inspectIn(root, 'apache', { env: { PROGRAMS_APACHE: 'none' } })).toMatchObject({
    installed: false,
    port: null,
    tools: null,
  })
})

test("an inspector's events, each question once, with default texts", async () => {
  const seen = []
  const answers = { executable: 'other/queued', port: '99', secret: 's', mode: 'safe' }
  const ask = async ({ type, key, message, error, answer }) => {
    seen.push(`${type} ${key}`)
    expect([message, error]).toEqual([expect.stringMatching(/\w/), expect.stringMatching(/\w/)])
    if (answers[key]) await answer(answers[key])
  }
  const info = await inspectIn(folder(FILES), 'queued', {
    on: { confirm: ask, unknown: ask, error: ({ message }) => void seen.push(message) },
  })
  expect(seen).toEqual([
    'confirm executable',
    'unknown port',
    'The broken of queued could not be read: no such table',
    'unknown broken',
    'unknown secret',
    'confirm mode',
  ])
  expect(info).toMatchObject({
    category: 'queue',
    version: '2.0.1',
    port: 99,
    banner: 'queued 2.0.1',
    tls: null,
    broken: null,
    twice: ['s', 's'],
    mode: 'safe',
  })
})

test("a handler that throws is not taken for the reader's failure", async () => {
  await expect(inspectIn(folder(FILES), 'queued', { fields: ['twice'], on: { unknown: 'throw' } })).rejects.toThrow(
    'Enter a value for secret',
  )
})

test('a caller who asks for some fields pays and is asked for those alone', async () => {
  const root = folder(FILES)
  const info = await inspectIn(root, 'queued', { fields: ['minor'], on: { unknown: 'throw', error: 'throw' } })
  expect([info.minor, info.banner, callsOf(join(root, 'bin/queued'))]).toEqual([4, null, ['--version']])
  await expect(inspectIn(root, 'queued', { fields: ['prot'] })).rejects.toThrow('Did you mean "port"?')
})

test('a program that cannot run raises error, and is not installed', async () => {
  const errors = []
  const info = await inspectIn(folder({ 'bin/queued': script('exit 126') }), 'queued', {
    on: { error: ({ message }) => void errors.push(message) },
  })
  expect([info.installed, errors]).toEqual([false, [expect.stringContaining('status 126')]])
})

test('a missing required field is a bad config in JavaScript too', async () => {
  await expect(inspect('x', { inspectors: [{ key: 'x', category: queue, fields: {} }] })).rejects.toThrow(
    'the category queue requires the field "port"',
  )
})

test("the config's inspectors reach the CLI and the build", async () => {
  const root = project({
    ...FILES,
    'programs.config.js': `import { defineInspector } from 'unplugin-programs/core'
      export default { programs: { queued: { details: true } }, inspectors: [defineInspector({ key: 'queued', fields: { port: () => 7 } })] }`,
  })
  const info = await cliJson(['info', 'queued'], root, { env: pathOf(root) })
  const { exported } = await buildModule(root, { env: pathOf(root) })
  expect([info.port, info.version, (await exported()).programs.queued.details]).toEqual([7, '1.4', info])
})
