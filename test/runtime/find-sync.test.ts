import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { ConfigError, findProgram, findProgramSync, gnuVersion } from 'unplugin-programs/core'
import { describe, expect, test } from 'vitest'
import { machineCases, setUpMachine } from '../support/cases.ts'
import { callsOf, folder, says, script } from '../support/files.ts'
import { lacks, sharedCases } from '../support/machine.ts'
import { isAlive, pathOf } from '../support/run.ts'

/** What a call comes to, in a form that can be compared. */
async function outcomeOf(find: () => unknown) {
  try {
    return await find()
  } catch ({ name, code, message, entry, install }) {
    return { name, code, message, entry, install }
  }
}

async function both(name: string, spec: object | string, options: object) {
  const sync = await outcomeOf(() => findProgramSync(name, spec, options))
  expect(sync).toEqual(await outcomeOf(() => findProgram(name, spec, options)))
  return sync
}

const at = (root: string, env = {}) => ({ cwd: root, env: { ...pathOf(root), ...env } })
const pidsIn = (root: string) => readFileSync(join(root, 'pids'), 'utf8').trim().split(/\s+/)

test.each([
  ['answers', says('tool 2.5'), { version: '2.5' }],
  ['crashes', script('kill -SEGV $$'), { message: expect.stringContaining('SIGSEGV') }],
  ['has no interpreter', '#!/no/such/python\n', { message: expect.stringContaining('/no/such/python is missing') }],
  ['has Windows line endings', '#!/bin/sh\r\necho 2.0\r\n', { message: expect.stringContaining('line endings') }],
  ['may not be run', '#!/etc/passwd\n', { message: expect.stringContaining('no permission') }],
  ['exits with 127', script('echo "lib.so: cannot open shared object file" >&2; exit 127'), { code: 'not-runnable' }],
  ['reads its input', script('cat; echo tool 2.0'), { version: '2.0' }],
  ['answers on stderr', script('echo tool 2.1 >&2'), { version: '2.1' }],
  ['answers through a child, after its exit', script('(sleep 0.02; echo tool 2.2) &'), { version: '2.2' }],
  ['prints without end', script('exec yes'), { message: expect.stringContaining('more than 1 MB') }],
  ['prints without end on stderr', script('exec yes >&2'), { message: expect.stringContaining('more than 1 MB') }],
])('both calls agree on a program that %s', async (_, source, expected) => {
  expect(await both('tool', '>=2', at(folder({ 'bin/tool': source })))).toMatchObject(expected)
})

test.skipIf(lacks('setsid'))('one that hangs is ended with its whole tree', async () => {
  const root = folder({
    'bin/tool': script(`trap '' TERM INT; sleep 100 & a=$!; setsid sleep 100 & echo $$ $a $! >> pids; wait`),
  })
  expect(await both('tool', { timeout: 700 }, at(root))).toMatchObject({ code: 'timed-out' })
  expect(pidsIn(root)).toHaveLength(6)
  await expect.poll(() => pidsIn(root).filter(isAlive)).toEqual([])
})

test.skipIf(lacks('setsid')).each(['', 'setsid'])('a daemon neither holds up the call nor stays: %s', async (start) => {
  const root = folder({ 'bin/tool': script(`${start} sleep 1000 & echo $! >> pids; sleep 0.1; echo tool 1.0`) })
  expect(await both('tool', { timeout: 500_000 }, at(root))).toMatchObject({ version: '1.0' })
  await expect.poll(() => pidsIn(root).filter(isAlive)).toEqual([])
})

test('it works with no temporary folder', async () => {
  const [root, before] = [folder({ 'bin/tool': says('tool 2.5'), 'bin/flood': script('exec yes') }), process.env.TMPDIR]
  process.env.TMPDIR = join(root, 'absent')
  try {
    expect(findProgramSync('tool', '*', at(root)).version).toBe('2.5')
    expect(() => findProgramSync('flood', '1', at(root))).toThrow('more than 1 MB')
  } finally {
    if (before === undefined) delete process.env.TMPDIR
    else process.env.TMPDIR = before
  }
})

test.skipIf(lacks('python3', 'tclsh', 'npm', 'git', 'make')).each([
  ['python3', { has: { modules: ['json'] } }],
  ['tclsh', '*'],
  ['npm', '*'],
  ['git', { check: { args: ['help'] } }],
  ['git branch', '*'],
  ['make', { fetch: gnuVersion }],
])('the functions of recipes run under both: %s', async (name, spec) => {
  expect(await both(name, spec, { cwd: folder() })).toMatchObject({ ok: true })
})

test('a fetch may give a version at once, and a promise is a ConfigError', () => {
  const root = folder({ 'bin/tool': says('tool 2.5') })
  expect(findProgramSync('tool', { fetch: () => '7.1' }, at(root)).version).toBe('7.1')
  for (const fetch of [
    async () => '7.1',
    () => Promise.reject(new Error('late')),
    (_, { run }) => run(['-v']).then(String),
  ])
    expect(() => findProgramSync('tool', { fetch, optional: true }, at(root))).toThrow(ConfigError)
})

test.each([
  [{}, { signal: new AbortController().signal }, /^findProgramSync: options.signal: .*cannot be aborted/],
  [{ details: true }, {}, /asynchronous call/],
])('what it cannot do is refused: %j %j', (spec, options, message) => {
  const root = folder({ 'bin/tool': says('tool 2.5') })
  expect(() => findProgramSync('tool', spec, { ...at(root), ...options })).toThrow(message)
})

test('a call in the middle of an asynchronous one disturbs neither', async () => {
  const root = folder({ 'bin/tool': says('tool 2.5'), 'bin/other': says('other 3.5') })
  const fetch = async (_, { run }) =>
    `${findProgramSync('other', '*', at(root)).version}.${(await run(['-v'])).exitCode}`
  expect((await findProgram('tool', { fetch }, at(root))).version).toBe('3.5.0')
  expect([callsOf(join(root, 'bin/tool')), existsSync(join(root, 'node_modules'))]).toEqual([['-v'], false])
})

describe.each(['machines.json', 'verdicts.json', 'places.json'])('both calls agree on %s', (file) => {
  test.skipIf(!sharedCases(file))('which has cases', () => expect(machineCases(file).length).toBeGreaterThan(0))

  for (const machine of machineCases(file)) {
    test(machine.id, async () => {
      const { config, options, expected } = setUpMachine(machine)
      const given = config.programs[expected.key]
      const spec = {
        ...(typeof given === 'string' ? { version: given } : given),
        verify: config.verify,
        optional: true,
      }
      // The calls take no platform, so a case of another system is searched by this one's rules.
      const entry = await both(expected.key, spec, { cwd: options.cwd, env: options.env })
      expect(entry).toHaveProperty('installed')
    })
  }
})
