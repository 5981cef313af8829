import { join } from 'node:path'
import { expect, test } from 'vitest'
import { callsOf, says, script } from '../support/files.ts'
import { install, shipped } from './deploy.ts'

/** A CommonJS app that runs this with `find`, and prints what it gives. */
async function lazyApp(options: object, body: string, files = {}) {
  const main = `import { find } from 'virtual:programs/lazy'
    import { copyFileSync } from 'node:fs'
    const failure = (key) => find(key).catch(({ name, code, message }) => ({ name, code, message }))
    ;(async () => { ${body} })().then((result) => console.log(JSON.stringify(result)))`
  const { home, start } = install((await shipped(options, { 'main.js': main }, 'cjs')).code, files, 'app.cjs')
  const { stdout, stderr } = await start()
  return { home, stderr, result: JSON.parse(stdout || JSON.stringify(stderr)) }
}

test('only the key that is asked for is looked for, and only once', async () => {
  const { home, result } = await lazyApp(
    { programs: { tool: '>=2', other: '*', absent: '*' } },
    `await Promise.all([find('tool'), find('tool')]); return find('tool')`,
    { 'bin/tool': says('tool 2.5'), 'bin/other': says('other 1.0') },
  )
  expect(result).toMatchObject({ ok: true, path: join(home, 'bin/tool'), version: '2.5' })
  expect([callsOf(join(home, 'bin/tool')).length, callsOf(join(home, 'bin/other'))]).toEqual([1, []])
})

test('a failure is for an end user, and is tried again', async () => {
  const { result, stderr } = await lazyApp(
    { programs: { tool: { env: 'TOOL_PATH' }, extra: { optional: true } } },
    `const before = [await failure('tool'), await find('extra')]
     for (const name of ['tool', 'extra']) copyFileSync('bin/spare', 'bin/' + name)
     return [...before, await find('tool'), await find('extra'), await failure('toll')]`,
    { 'bin/spare': says('2.5') },
  )
  expect(stderr).toBe('')
  expect(result).toMatchObject([
    { name: 'ProgramError', code: 'not-found', message: expect.stringMatching(/^tool is required.*set TOOL_PATH/s) },
    { installed: false },
    { version: '2.5' },
    { version: '2.5' },
    { name: 'ConfigError', message: expect.stringMatching(/"toll".*tool/) },
  ])
})

test('has, check, anyOf, subcommands, beside, os, details and warnings work in a shipped app', async () => {
  const programs = {
    tool: { dirs: 'sdk', has: { plugins: ['a'] }, check: { args: ['up'] }, details: true },
    helper: { beside: 'tool' },
    any: { anyOf: { absent: '*', 'tool sub': { dirs: 'sdk' } } },
    pod: { os: 'aix' },
    old: { command: 'helper', version: '>=9', onFail: 'warn' },
  }
  const recipes = [{ name: 'tool', has: { plugins: { args: ['list'], pattern: '^(\\w+)$' } } }]
  const { result, stderr } = await lazyApp(
    { programs, recipes },
    `return Promise.all(${JSON.stringify(Object.keys(programs))}.map(find))`,
    {
      'sdk/tool': script('case "$1" in list) echo a;; sub) echo "sub 7.1";; *) echo "tool 2.5";; esac'),
      'sdk/helper': says('helper 2.5'),
      'bin/helper': says('helper 1.0'),
    },
  )
  expect(result).toMatchObject([
    { ok: true, details: { version: '2.5' } },
    { version: '2.5' },
    { choice: 'tool sub', args: ['sub'], version: '7.1' },
    { installed: false },
    { ok: false, version: '1.0' },
  ])
  expect(stderr).toMatch(/^old is required.*1\.0 does not satisfy >=9/)
})

test("under resolve: 'build' it gives the build's entry", async () => {
  const options = { resolve: 'build', programs: { node: { command: process.execPath } } }
  const { result } = await lazyApp(options, `return [await find('node'), await failure('toString')]`)
  expect(result).toMatchObject([{ path: process.execPath }, { message: expect.stringContaining('not a key') }])
})

test('a mistake that shows only in the whole config fails the build', async () => {
  await expect(shipped({ programs: { ffmpeg: { has: { codecz: ['a'] } } } })).rejects.toThrow(/no kind "codecz"/)
})
