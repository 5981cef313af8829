import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { ConfigError, findProgram, ProgramError } from 'unplugin-programs/core'
import { expect, test, vi } from 'vitest'
import { callsOf, compile, folder, says, script, write } from '../support/files.ts'
import { isAlive, pathOf } from '../support/run.ts'

const find = (root: string, name: string, spec?: object | string, env = {}) =>
  findProgram(name, spec, { cwd: root, env: { ...pathOf(root), ...env } })
const failure = (promise: Promise<unknown>) =>
  promise.then(
    () => expect.unreachable(),
    (error) => error,
  )

/** What only a developer could act on. */
const FOR_DEVELOPERS = /PROGRAMS_|programs configure|config\b|allowUnknownVersion|types:|raise timeout|unplugin/

test('it gives the entry, for a range, a spec or nothing', async () => {
  const root = folder({ 'bin/tool': says('tool 2.5') })
  const entry = { installed: true, ok: true, path: join(root, 'bin/tool'), version: '2.5', type: null }
  Object.assign(entry, { origin: 'PATH', realPath: entry.path })
  for (const spec of [undefined, '>=2', { version: '^2.1' }]) expect(await find(root, 'tool', spec)).toEqual(entry)
})

test.each([
  ['not-found', {}, {}, /^tool is required, but it was not found\n.*needed: +>=2\n.*looked:/s],
  ['version-mismatch', { 'bin/tool': says('tool 1.0') }, {}, /bin\/tool: version 1\.0 does not satisfy >=2/],
  ['version-unknown', { 'bin/tool': says('hello') }, {}, /tells no version/],
  ['not-runnable', { 'bin/tool': '#!/absent\n' }, {}, /its interpreter \/absent is missing/],
  ['timed-out', { 'bin/tool': script('sleep 30') }, { timeout: 100 }, /no answer within 100 ms/],
  ['wrong-type', { 'bin/tool': says('tool 2.0') }, { types: { GNU: '*' } }, /it is not GNU/],
])('%s is a ProgramError for an end user', async (code, files, spec, message) => {
  const error = await failure(
    find(folder(files), 'tool', { version: '>=2', env: 'TOOL_PATH', hint: 'Ask IT.', ...spec }),
  )
  expect(error).toBeInstanceOf(ProgramError)
  expect(error).toMatchObject({ name: 'ProgramError', code, program: 'tool', entry: { ok: false } })
  expect(error.message).toMatch(message)
  expect(error.message).toMatch(/Ask IT\..*set TOOL_PATH to its full path$/s)
  expect(error.stack).not.toMatch(FOR_DEVELOPERS)
})

test('the message says how to install a known program', async () => {
  const { message } = await failure(find(folder(), 'pandoc', '>=999'))
  expect(message).toMatch(/install: .*(?:install pandoc|pandoc\.org)/)
})

test("the library's variable allows no other copy, and the message says so", async () => {
  const root = folder({ 'bin/tool': says('tool 2.5'), 'own/tool': says('tool 3.0') })
  expect((await find(root, 'tool', { env: ['A', 'B'] }, { B: 'own/tool' })).version).toBe('3.0')
  const { message } = await failure(find(root, 'tool', { env: 'A' }, { A: '/absent' }))
  expect(message).toMatch(/the variable A names \/absent, which does not exist.*remove it to search/s)
})

test('an optional program, or one for another system, gives its entry in silence', async () => {
  const root = folder({ 'bin/tool': says('tool 1.0') })
  const warn = vi.spyOn(console, 'warn')
  expect(await find(root, 'absent', { optional: true })).toMatchObject({ installed: false, path: null })
  expect(await find(root, 'tool', { optional: true, version: '>=2' })).toMatchObject({ ok: false, version: '1.0' })
  expect(await find(root, 'tool', { os: 'aix' })).toMatchObject({ installed: false, path: null })
  expect(warn).not.toHaveBeenCalled()
})

test('subcommands, alternatives, home and check work as in a config', async () => {
  const root = folder({
    'sdk/bin/tool': script(
      'case "$1" in up) echo "no daemon" >&2; exit 1;; sub) echo "sub 7.1";; *) echo "tool 2.5";; esac',
    ),
  })
  const env = { SDK: join(root, 'sdk') }
  const anyOf = { absent: '*', 'tool sub': { version: '>=7', home: 'SDK' } }
  expect(await find(root, 'any', { anyOf }, env)).toMatchObject({ choice: 'tool sub', args: ['sub'], version: '7.1' })
  const error = await failure(find(root, 'tool', { home: 'SDK', check: { args: ['up'], hint: 'Start it.' } }, env))
  expect(error).toMatchObject({ code: 'check-failed', message: expect.stringMatching(/no daemon.*Start it\./s) })
})

test('it reads no project file and writes nothing', async () => {
  const root = folder({
    'package.json': { programs: { tool: '>=9' } },
    'programs.config.js': 'throw new Error("read")',
    'programs.local.json': { format: 1, programs: { tool: { path: './theirs' } } },
    theirs: says('tool 6.6'),
    'node_modules/.bin/tool': says('tool 6.6'),
  })
  compile(join(root, 'bin/tool'), '#include <stdio.h>\nint main() { puts("tool 2.5"); }')
  const before = readdirSync(root, { recursive: true })
  expect((await find(root, 'tool')).version).toBe('2.5')
  expect(readdirSync(root, { recursive: true })).toEqual(before)
})

test('it remembers nothing, so a program that was installed meanwhile is found', async () => {
  const root = folder()
  await failure(find(root, 'tool'))
  expect((await find(write(root, { 'bin/tool': says('tool 2.5') }), 'tool')).ok).toBe(true)
})

test('a signal ends the probe, and one that is aborted already starts none', async () => {
  const root = folder({
    'bin/slow': script('echo $$ > "$0.tmp"; mv "$0.tmp" "$0.pid"; exec sleep 60'),
    'bin/tool': says('1.0'),
  })
  const controller = new AbortController()
  const options = { env: pathOf(root), signal: controller.signal }
  const aborted = failure(findProgram('slow', '*', options))
  await expect.poll(() => existsSync(join(root, 'bin/slow.pid')), { timeout: 10_000 }).toBe(true)
  controller.abort(new Error('enough'))
  expect(await aborted).toBe(controller.signal.reason)
  await expect.poll(() => isAlive(readFileSync(join(root, 'bin/slow.pid'), 'utf8')), { timeout: 10_000 }).toBe(false)
  expect(await failure(findProgram('tool', '*', options))).toBe(controller.signal.reason)
  expect(callsOf(join(root, 'bin/tool'))).toEqual([])
})

test.each([
  [[undefined], /^findProgram: name: /],
  [['tool', 'five'], /^findProgram: tool: .*not a valid range/],
  [['tool', { verison: '1' }], /verison.*version/],
  [['tool', { beside: 'other' }], /beside/],
  [['tool', '*', { cdw: '.' }], /options.*cdw/],
  [['tool', '*', { cwd: '/absent' }], /a folder that exists/],
  [['tool', '*', { signal: true }], /AbortSignal/],
])('a mistake in the call is a ConfigError: %j', async (args, message) => {
  const error = await failure(findProgram(...args))
  expect([error instanceof ConfigError, error instanceof ProgramError]).toEqual([true, false])
  expect(error.message).toMatch(message)
})
