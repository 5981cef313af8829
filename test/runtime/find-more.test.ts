import { spawnSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import {
  ConfigError,
  commandLine,
  findProgram,
  findPrograms,
  findProgramsSync,
  listFeatures,
  listFeaturesSync,
} from 'unplugin-programs/core'
import { expect, test } from 'vitest'
import { callsOf, folder, link, project, says, script, write } from '../support/files.ts'
import { isAlive, node, pathOf } from '../support/run.ts'

const at = (root: string, env = {}) => ({ cwd: root, env: { ...pathOf(root, 'bin', 'next'), ...env } })
const COPIES = { 'bin/tool': says('tool 2.0'), 'next/tool': says('tool 3.0'), 'own/tool': says('tool 4.0') }

test('prefer comes before a variable, skips what is empty and passes over what does not fit', async () => {
  const root = folder({ ...COPIES, 'old/tool': says('tool 1.0') })
  const prefer = [undefined, '', null, 'absent/tool', 'old/tool', 'own/tool']
  const options = at(root, { TOOL: 'next/tool' })
  expect(await findProgram('tool', { version: '>=2', env: 'TOOL', prefer }, options)).toMatchObject({
    version: '4.0',
    origin: 'prefer',
  })
  expect(await findProgram('tool', { version: '>=2', env: 'TOOL', prefer: 'old/tool' }, options)).toMatchObject({
    version: '3.0',
    origin: 'environment',
  })
})

test('findPrograms gives every copy that fits, best first, and each file once', async () => {
  const root = folder({ ...COPIES, 'old/tool': says('tool 1.0') })
  link(join(root, 'bin/tool'), join(root, 'bin/alias'))
  const spec = { version: '>=2', command: ['tool', 'alias'], prefer: ['old/tool', 'own/tool', 'next/tool'] }
  const copies = await findPrograms('tool', spec, at(root))
  expect(copies.map(({ version, origin }) => `${version} ${origin}`)).toEqual(['4.0 prefer', '3.0 prefer', '2.0 PATH'])
  expect(findProgramsSync('tool', spec, at(root))).toEqual(copies)
  expect(await findPrograms('tool', '>=9', at(root))).toEqual([])
})

test('an entry tells its real path, and why it is not ok', async () => {
  const root = folder(COPIES)
  link(join(root, 'own/tool'), join(root, 'bin/linked'))
  expect((await findProgram('linked', '*', at(root))).realPath).toBe(join(root, 'own/tool'))
  const optional = (spec: object, env = {}) => findProgram('tool', { optional: true, ...spec }, at(root, env))
  expect(await optional({ env: 'TOOL' }, { TOOL: '/absent' })).toMatchObject({
    origin: null,
    realPath: null,
    reason: 'the variable TOOL names /absent, which does not exist',
  })
  expect((await optional({ version: '>=9' })).reason).toMatch(/2\.0 does not satisfy >=9/)
  expect((await optional({ os: 'aix' })).reason).toBe('it is not needed on this system')
})

test('beside takes an entry', async () => {
  const root = folder({ ...COPIES, 'own/main': says('main 4.0') })
  const beside = await findProgram('main', { dirs: 'own' }, at(root))
  expect(await findProgram('tool', { beside }, at(root))).toMatchObject({ version: '4.0', origin: 'beside' })
  await expect(findProgram('tool', { beside: 'main' }, at(root))).rejects.toThrow('the entry of another program')
})

test.each(['', 'process.cwd();'])('a deleted current folder is no obstacle: %s', async (before) => {
  const root = project({
    'bin/tool': says('tool 2.5'),
    'gone/.keep': '',
    'main.js': `import { rmSync } from 'node:fs'
      import { findProgram, findProgramSync } from 'unplugin-programs/core'
      process.chdir('gone'); ${before}
      rmSync(import.meta.dirname + '/gone', { recursive: true })
      console.log((await findProgram('tool')).version, findProgramSync('tool').version, (await findProgram('./bin/sh', { optional: true })).ok)`,
  })
  expect((await node(['main.js'], root, { env: pathOf(root) })).all).toBe('2.5 2.5 false')
})

test('errors have their class names, and the frames of the caller', async () => {
  const root = project({
    'main.js': `import { findProgramSync } from 'unplugin-programs/core'
      for (const range of ['five', '1']) try { findProgramSync('absent', range) } catch (error) { console.log(error.constructor.name, /at .*main.js/.test(error.stack)) }`,
  })
  expect((await node(['--stack-trace-limit=50', 'main.js'], root)).all).toBe('ConfigError true\nProgramError true')
})

test("commandLine puts the entry's own arguments first, and refuses an entry with no path", async () => {
  const root = folder({
    'bin/tool': script(
      'case "$*" in --version) echo tool 1.0;; "sub --version") echo sub 2.0;; *) printf "[%s]" "$@";; esac',
    ),
  })
  const entry = await findProgram('tool sub', '2', at(root))
  expect(String(spawnSync(...commandLine(entry, ['a b', '$HOME'])).stdout)).toBe('[sub][a b][$HOME]')
  expect(() => commandLine({ path: null })).toThrow(ConfigError)
})

test('listFeatures gives the names of a kind, for a file of any name and for an entry from elsewhere', async () => {
  const pandoc = script(
    `case "$1" in --version) echo pandoc 3.1;; --list-output-formats) printf 'odt\\nhtml\\n';; *) exit 3;; esac`,
  )
  const root = folder({ 'own/converter': pandoc, 'own/pandoc': pandoc })
  const entry = await findProgram('pandoc', { prefer: 'own/converter' }, at(root))
  expect(await listFeatures(entry, 'outputFormats')).toEqual(['html', 'odt'])
  expect(listFeaturesSync({ ...entry, path: join(root, 'own/pandoc') }, 'outputFormats')).toEqual(['html', 'odt'])
  await expect(listFeatures(entry, 'encoders')).rejects.toThrow('Its kinds are: inputFormats, outputFormats')
  await expect(listFeatures(entry, 'inputFormats')).rejects.toMatchObject({
    name: 'ProgramError',
    code: 'missing-feature',
  })
})

test('a ProgramError tells how to install the program, as far as that is known', async () => {
  const installOf = (name: string) =>
    findProgram(name, { command: './absent' }, at(folder())).catch(({ install }) => install)
  expect(await installOf('pandoc')).toEqual({ command: expect.stringMatching(/pandoc/i), url: 'https://pandoc.org' })
  expect(await installOf('unheard-of')).toEqual({ command: null, url: null })
})

const WAITS = script('echo "$*" >> "$0.calls"; echo $$ > pid; until [ -e go ]; do sleep 0.02; done; echo tool 1.0')
const started = (root: string) => expect.poll(() => existsSync(join(root, 'pid')), { timeout: 20_000 }).toBe(true)

test('a burst of equal calls shares one run, and each keeps its own signal', async () => {
  const root = folder({ 'bin/tool': WAITS })
  const controller = new AbortController()
  const first = findProgram('tool', '*', { ...at(root), signal: controller.signal }).catch((reason) => reason)
  const others = Array.from({ length: 200 }, () => findProgram('tool', '*', at(root)))
  await started(root)
  controller.abort('enough')
  expect(await first).toBe('enough')
  write(root, { go: '' })
  expect(new Set((await Promise.all(others)).map(({ version }) => version))).toEqual(new Set(['1.0']))
  expect(callsOf(join(root, 'bin/tool'))).toHaveLength(1)
  await findProgram('tool', '*', at(root))
  expect(callsOf(join(root, 'bin/tool'))).toHaveLength(2)
})

test('the shared run ends when its last caller leaves, and a hung program holds up no other', async () => {
  const root = folder({ 'bin/tool': WAITS, 'bin/quick': says('quick 1.0') })
  const controller = new AbortController()
  const hung = Array.from({ length: 80 }, (_, index) =>
    findProgram(
      'tool',
      { timeout: 600_000 },
      { ...at(root, { REQUEST: `${index >> 1}` }), signal: controller.signal },
    ).catch(String),
  )
  await started(root)
  expect((await findProgram('quick', '*', at(root))).version).toBe('1.0')
  controller.abort('enough')
  expect(new Set(await Promise.all(hung))).toEqual(new Set(['enough']))
  await expect.poll(() => isAlive(readFileSync(join(root, 'pid'), 'utf8') || 'none')).toBe(false)
})

test('commandLine and listFeatures say so when they are given a path or a promise for an entry', async () => {
  for (const wrong of ['/usr/bin/git', null, undefined, {}]) {
    expect(() => commandLine(wrong)).toThrow(/^commandLine: expected a program's entry.*give \{ path \}/)
    await expect(listFeatures(wrong, 'encoders')).rejects.toThrow(/^listFeatures: expected a program's entry/)
  }
  const pending = findProgram('tool', '*', at(folder(COPIES)))
  expect(() => commandLine(pending)).toThrow(/Await it first/)
  await pending
})
