import { chmodSync, existsSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { callsOf, compile, folder, link, says, script, write } from '../support/files.ts'
import { node, pathOf } from '../support/run.ts'
import { install, shipped } from './deploy.ts'

const saved = (path: string) => ({ format: 1, programs: { tool: { path } } })
const TOOL = { 'bin/tool': says('tool 2.5') }
const STRANGER = {
  'package.json': {},
  'programs.local.json': saved('./saved'),
  saved: says('tool 6.1'),
  'node_modules/.bin/tool': says('tool 6.2'),
  'vendor/tool': says('tool 6.3'),
}

let built: string | undefined
async function bundle() {
  built ??= (await shipped({ programs: { tool: { dirs: 'vendor' } }, cache: true })).code
  return built
}

test("a stranger's folder chooses nothing, and one line says how to let it", async () => {
  const theirs = folder(STRANGER)
  const { home, start } = install(await bundle())
  compile(join(home, 'bin/tool'), '#include <stdio.h>\nint main() { puts("tool 2.5"); }')
  const before = readdirSync(theirs, { recursive: true })
  const { stdout, stderr } = await start({ cwd: join(theirs, 'vendor') })
  expect(stdout).toBe('{"tool":"2.5"}')
  expect(stderr.split('\n')).toEqual([
    expect.stringMatching(`^Ignoring .*local.json.* UNPLUGIN_PROGRAMS_ROOT=${theirs}$`),
  ])
  expect(readdirSync(theirs, { recursive: true })).toEqual(before)

  const allowed = await start({ cwd: theirs, env: { UNPLUGIN_PROGRAMS_ROOT: '.' } })
  expect(allowed).toMatchObject({ stdout: '{"tool":"6.1"}', stderr: '' })
  expect((await start({ env: { UNPLUGIN_PROGRAMS_ROOT: '/absent' } })).stderr).toContain(
    '/absent, which is not a folder',
  )
})

test('nor is a program asked there, where a version manager would read its files, nor a damaged file read', async () => {
  const theirs = folder({ 'programs.local.json': '{', '.tool-version': '6.4' })
  const { start } = install(await bundle(), { 'bin/tool': script('echo "tool $(cat .tool-version || echo 2.5)"') })
  expect(await start({ cwd: theirs })).toMatchObject({
    stdout: '{"tool":"2.5"}',
    stderr: expect.stringMatching(/^Ignoring/),
  })
})

test('a link to the app does not put it inside a project', async () => {
  const theirs = folder(STRANGER)
  const { home } = install(await bundle(), TOOL)
  const { stdout } = await node([link(join(home, 'dist/app.mjs'), join(theirs, 'app.mjs'))], theirs, {
    env: pathOf(home),
  })
  expect([stdout, callsOf(join(theirs, 'saved'))]).toEqual(['{"tool":"2.5"}', []])
})

test("the app's own answers and folders hold wherever it is started", async () => {
  const { home, start } = install(await bundle(), { ...TOOL, 'vendor/tool': says('tool 3.0'), own: says('tool 4.0') })
  expect(await start({ cwd: folder() })).toMatchObject({ stdout: '{"tool":"3.0"}', stderr: '' })
  write(home, { 'programs.local.json': '{ "format": 1, // by hand\n "programs": { "tool": { "path": "./own", }, }, }' })
  for (const cwd of [home, folder()])
    expect(await start({ cwd })).toMatchObject({ stdout: '{"tool":"4.0"}', stderr: '' })
  write(home, { 'programs.local.json': '{ "format": 1, "format": 1 }' })
  expect((await start()).stderr).toContain('The saved answers are damaged')
})

test("installed as a dependency, it takes the project's answers", async () => {
  const files = { ...STRANGER, 'node_modules/app/package.json': {} }
  const { start } = install(await bundle(), files, 'node_modules/app/app.mjs')
  expect(await start()).toMatchObject({ stdout: '{"tool":"6.1"}', stderr: '' })
})

test('a folder that anybody can write to, as /tmp, is no project', async () => {
  const { home, start } = install(await bundle(), { ...STRANGER, ...TOOL })
  chmodSync(home, 0o1777)
  expect(await start()).toMatchObject({ stdout: '{"tool":"2.5"}', stderr: expect.stringMatching(/^Ignoring/) })
})

test("inside Electron's archive, programs are run beside it", async () => {
  const files = {
    'resources/package.json': {},
    'resources/app.asar/package.json': {},
    'bin/tool': script('touch asked; echo 2.5'),
  }
  const { home, start } = install(await bundle(), files, 'resources/app.asar/app.mjs')
  expect((await start({ cwd: folder() })).stdout).toBe('{"tool":"2.5"}')
  expect(existsSync(join(home, 'resources/asked'))).toBe(true)
})
