import { join } from 'node:path'
import { expect, test } from 'vitest'
import { project, says } from '../support/files.ts'
import { cli, node, pathOf } from '../support/run.ts'

const IMPORT = `import programs from 'unplugin-programs/vite'\n`
const ABSENT = `programs({ programs: { absent: '*' } })`

test.each([
  [
    'behind a regular expression that looks like a comment',
    { 'vite.config.js': `${IMPORT}'a/'.replace(/\\/*$/, '')\nexport default { plugins: [${ABSENT}] } /* end */` },
  ],
  [
    'in an installed preset',
    {
      'vite.config.js': `import plugins from 'preset'\nexport default { plugins }`,
      'node_modules/preset/package.json': { type: 'module', peerDependencies: { 'unplugin-programs': '*' } },
      'node_modules/preset/index.js': `${IMPORT}export default [programs(), ${ABSENT}]`,
    },
  ],
])('options %s are checked', async (_, files) => {
  const root = project({ 'programs.config.json': { programs: { sh: { version: false } } }, ...files })
  expect(await cli([], root)).toMatchObject({ exitCode: 1, stderr: expect.stringContaining('absent: not found') })
})

const WITH_FUNCTIONS = {
  'bin/tool': says('tool r25'),
  'bin/coded': says('coded 0307'),
  'bin/unnamed': says('unnamed 4.0'),
  'offset.txt': '100',
  'src/main.js': `import { find } from 'virtual:programs/lazy'
    console.log(JSON.stringify({ cwd: process.cwd(), tool: (await find('tool')).version }))`,
  'vite.config.js': `${IMPORT}import { readFileSync, writeSync } from 'node:fs'
    console.log('logged')
    writeSync(1, 'written\\n')
    setInterval(() => {}, 1000)
    const fetch = async (path, { run }) => Number(/\\d+/.exec((await run(['-V'])).stdout)) + Number(readFileSync('offset.txt'))
    async function unknown(event) {
      await event.answer('/no/such/file')
      console.log('refused:', event.error)
      await event.answer('unnamed')
    }
    export default { plugins: [programs({
      resolve: 'runtime',
      programs: { tool: { fetch }, coded: '3.7', asked: '4', throws: { command: 'tool', optional: true, fetch() { throw new Error('no luck') } } },
      recipes: [{ name: 'coded', pattern: /coded (\\d+)/, decode: (text) => text.replace(/0(.)0(.)/, '$1.$2') }],
      on: { unknown: (event) => event.key === 'asked' && unknown(event) },
    })] }`,
}

test("the options' functions run in the config's folder, and what it prints stays out of --json", async () => {
  const root = project(WITH_FUNCTIONS)
  const { stdout, stderr, exitCode } = await cli(['--json'], join(root, 'src'), { env: pathOf(root) })
  const { programs, problems } = JSON.parse(stdout)
  expect([exitCode, ...Object.values(programs).map(({ version }) => version)]).toEqual([0, '125', '3.7', '4.0', null])
  expect(problems[0].message).toContain('no luck')
  expect(stderr).toMatch(/^logged\nwritten\nrefused: .*\/no\/such\/file/)
})

test('under register they outlast the check, and the app keeps its folder and ends by itself', async () => {
  const root = project(WITH_FUNCTIONS)
  const env = { ...pathOf(root), NODE_OPTIONS: '--import unplugin-programs/register' }
  const { stdout } = await node(['main.js'], join(root, 'src'), { env })
  expect(JSON.parse(stdout)).toEqual({ cwd: join(root, 'src'), tool: '125' })
})

test('a config that ends its process is a bad config', async () => {
  const root = project({ 'vite.config.js': `${IMPORT}process.exit(0)\nexport default { plugins: [${ABSENT}] }` })
  expect(await cli([], root)).toMatchObject({ exitCode: 2, stderr: expect.stringContaining('could not be loaded') })
})

test('a variable that the config sets holds for its check, and under -r for no other package', async () => {
  const root = project({
    'package.json': { type: 'module', workspaces: ['*'], programs: { sh: { version: false } } },
    'a/package.json': { type: 'module' },
    'a/vite.config.js': `${IMPORT}process.env.PROGRAMS_SH = 'none'\nexport default { plugins: [programs()] }`,
    'b/package.json': {},
  })
  expect((await cli([], join(root, 'a'))).exitCode).toBe(1)
  expect(JSON.parse((await cli(['-r', '--json'], root)).stdout).problems).toMatchObject([{ packages: ['a'] }])
})
