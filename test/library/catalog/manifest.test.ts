import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { folder, script } from '../../support/files.ts'
import { repository } from '../../support/machine.ts'
import { check } from '../../support/run.ts'
import { answering, checkFake } from '../identity/replay.ts'

const modules = join(repository, 'test/node_modules')

test.each(['.bin/webpack', 'webpack/bin/webpack.js'])("the real %s has its package's version", async (file) => {
  const { version } = JSON.parse(readFileSync(join(modules, 'webpack/package.json'), 'utf8'))
  const { programs } = await check(folder({}), { webpack: { command: join(modules, file) } })
  expect(programs.webpack.version).toBe(version)
})

test("another package's manifest is passed over, and the program is asked", async () => {
  const root = folder({
    'package.json': '{ "name": "app", "version": "1.0.0" }',
    'bin/webpack': answering({ '--version': 'webpack: 5.75.0\nwebpack-cli: 4.10.0' }),
  })
  const { programs } = await check(root, { webpack: { command: join(root, 'bin/webpack') } })
  expect(programs.webpack.version).toBe('5.75.0')
})

test('a dead shim is reported so', async () => {
  expect(await checkFake('webpack', script('exit 127'))).toMatchObject({ code: 'not-runnable' })
})
