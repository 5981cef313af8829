import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { folder, project, write } from '../support/files.ts'
import { cli } from '../support/run.ts'
import { buildModule } from '../support/vite-app.ts'

const CONFIG = { 'programs.config.json': { programs: { sh: { version: false } }, dts: 'env.d.ts' } }
const declared = (root: string) => readFileSync(join(root, 'env.d.ts'), 'utf8')

test.each(['declare const MINE: string\n', '// To do\n', 'declare const a: 1\n// Written by unplugin-programs once\n'])(
  'the hand-written %j at the dts path is kept, and the command says so',
  async (text) => {
    const root = folder({ ...CONFIG, 'env.d.ts': text })
    const { exitCode, stderr } = await cli(['types'], root)
    expect([exitCode, declared(root)]).toEqual([2, text])
    expect(stderr.replace(/\s+/g, ' ')).toMatch(/env\.d\.ts .*did not write.*Set "dts" to another path/)
  },
)

test('a build warns of it, and goes on', async () => {
  const root = project({
    ...CONFIG,
    'env.d.ts': 'declare const MINE: string',
  })
  expect(await buildModule(root)).toMatchObject({
    exitCode: 0,
    all: expect.stringContaining('did not write'),
  })
  expect(declared(root)).toBe('declare const MINE: string')
})

test('an empty file is filled, and ours is replaced under a licence, a byte order mark and CRLF', async () => {
  const root = folder({ ...CONFIG, 'env.d.ts': '\n' })
  await cli(['types'], root)
  const ours = declared(root)
  expect(ours).toContain('declare module')
  write(root, { 'env.d.ts': `\ufeff/*\n * MIT\n */\n${ours.replace('"sh"', '"old"')}`.replaceAll('\n', '\r\n') })
  expect([(await cli(['types'], root)).exitCode, declared(root)]).toEqual([0, ours])
})
