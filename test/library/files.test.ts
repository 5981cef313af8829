import { execFileSync } from 'node:child_process'
import { truncateSync } from 'node:fs'
import { open } from 'node:fs/promises'
import { join } from 'node:path'
import * as core from 'unplugin-programs/core'
import { expect, test } from 'vitest'
import { folder, project, script } from '../support/files.ts'
import { node } from '../support/run.ts'

test('the first of each kind', async () => {
  const root = folder({ 'a/two': '', 'b/one': '', 'b/run': script(''), 'a/run/x': '', 'b/deep/x.h': '' })
  const [a, b, gone, run] = ['a', 'b', 'gone', 'b/run'].map((name) => join(root, name))
  expect(await core.firstDir([gone, undefined, run, b, a])).toBe(b)
  expect(await core.firstFile([gone, a, run])).toBe(run)
  expect(await core.firstExe([a, join(b, 'one'), run])).toBe(run)
  expect(await core.firstPath(`${gone}::${a}:${b}`)).toBe(a)
  expect(await core.firstCatPath(['one', 'two'], [a, b])).toBe(join(a, 'two'))
  expect(await core.firstCatDir('deep/x.h', [a, b])).toBe(b)
  expect(await core.firstCatExe(['one', 'run'], [a, b])).toBe(run)
  expect([
    await core.filesInDir(b),
    await core.filesInDir(b, /n/g),
    await core.filesInDir(b, (name) => name < 'e'),
  ]).toEqual([['deep', 'one', 'run'], ['one', 'run'], ['deep']])
  const nothing = [
    core.firstDir([]),
    core.firstFile([a]),
    core.firstExe(['sh']),
    core.firstPath(''),
    core.firstCatPath('x', [a]),
    core.firstCatDir('x', [gone]),
    core.filesInDir(gone),
  ]
  expect(await Promise.all(nothing)).toEqual(Array(7).fill(null))
})

test("libDirs gives this system's folders", async () => {
  expect(await core.libDirs()).toContain('/usr/lib')
})

test('searches cope with CRLF, a last line without an end, long files and the g flag', async () => {
  const file = join(folder({ file: `\ufeffa=1\r\n${'é\r\n'.repeat(50_000)}b=2 3\r\na=9\r\nc=4` }), 'file')
  const global = /^a=(.*)$/g
  global.lastIndex = 2
  expect([await core.searchFile(file, global), await core.searchFile(file, global)]).toEqual(['1', '1'])
  expect(await core.multiSearchFile(file, [/c=(\d)$/, /b=(\d) (\d)$/, /a=1/, /(\ufffd)/])).toEqual([
    '4',
    ['2', '3'],
    null,
    null,
  ])
  expect(await core.searchFile(`${file}.gone`, /(.)/)).toBe(null)
})

test('a search stops at its match: this pipe never ends', async () => {
  const pipe = join(folder(), 'pipe')
  execFileSync('mkfifo', [pipe])
  const found = core.multiSearchFile(pipe, [/a=(\d)/, /b=(\d)/])
  const writer = await open(pipe, 'w')
  await writer.write('a=1\nb=2\n')
  expect(await found).toEqual(['1', '2'])
  await writer.close()
})

test('a file of 1 GB, nearly all one line, is searched in a heap of 64 MB', async () => {
  const root = project({
    big: 'version=7\n',
    'main.js': `import { multiSearchFile } from 'unplugin-programs/core'\nconsole.log(JSON.stringify(await multiSearchFile('big', [/version=(\\d)/, /^(absent)/])))`,
  })
  truncateSync(join(root, 'big'), 2 ** 30)
  expect((await node(['--max-old-space-size=64', 'main.js'], root)).stdout).toBe('["7",null]')
})
