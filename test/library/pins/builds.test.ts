import { expect, test } from 'vitest'
import { install, shipped } from '../../runtime/deploy.ts'
import { app, outputOf, watch } from '../../support/bundlers.ts'
import { says, write } from '../../support/files.ts'

const CONFIG = { programs: { tool: { pinned: true } } }

test.each([
  ['data', { 'programs.config.json': CONFIG }],
  ['code', { 'programs.config.js': `export default ${JSON.stringify(CONFIG)}` }],
  [
    'extended code',
    {
      'programs.config.json': { extends: './lib' },
      'lib/programs.config.js': `export default ${JSON.stringify(CONFIG)}`,
    },
  ],
])('a runtime bundle carries the range that was read at build time: %s', async (kind, files) => {
  const { code, root } = await shipped({}, { 'mise.toml': 'tools.tool = "2"', ...files })
  expect(code).not.toContain(root)
  if (kind === 'data') expect(code).not.toContain('not valid TOML')
  const start = (version: string) =>
    install(code, { 'bin/tool': says(`tool ${version}`), 'mise.toml': 'tools.tool = "3"' }).start()
  const [fitting, other] = await Promise.all(['2.5', '3.0'].map(start))
  expect(fitting.stdout).toBe('{"tool":"2.5"}')
  expect(other.stderr).toMatch(/3\.0 does not satisfy 2 .*mise\.toml:1/)
})

test('watch mode follows a pin file, and one that is new', async () => {
  const root = app({}, { 'programs.config.json': CONFIG, '.tool-versions': 'tool 2', 'bin/tool': says('tool 2.5') })
  const latest = watch(root, 'rollup')
  const built = () => (latest()?.errors.length === 0 ? outputOf(root) : latest()?.errors[0]) ?? ''
  const after = (files: object) => expect.poll(() => write(root, files) && built(), { timeout: 20_000, interval: 500 })

  await expect.poll(built, { timeout: 20_000 }).toContain('2.5')
  await after({ '.tool-versions': 'tool 3' }).toContain('.tool-versions:1')
  await after({ 'mise.toml': '[tools]\ntool = "4"' }).toContain('mise.toml:2')
})
