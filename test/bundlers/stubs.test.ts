import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { app, BUNDLERS, bundle } from '../support/bundlers.ts'
import { callsOf, project, says } from '../support/files.ts'
import { cli, node, pathOf } from '../support/run.ts'

const programs = {
  absent: '>=5',
  dot: { optional: true },
  tool: '2',
  compose: { anyOf: { 'crate stack': '*', solo: '*' } },
}
const stubs = { absent: { path: './test/fake', version: '6.1' }, dot: null, compose: { path: 'crate' } }
const FILES = { 'bin/tool': says('tool 2.5'), 'bin/dot': says('dot 1.0') }
const BOTH = `import programs from 'virtual:programs'
  import { find } from 'virtual:programs/lazy'
  const seen = JSON.stringify([programs, await find('absent'), await find('dot'), (await find('tool')).version])`

function expected(root: string) {
  const absent = { installed: true, ok: true, path: join(root, 'test/fake'), version: '6.1', type: null }
  const dot = { installed: false, ok: false, path: null, version: null, type: null }
  const compose = expect.objectContaining({ ok: true, choice: 'crate stack', args: ['stack'] })
  return [{ absent, dot, tool: expect.objectContaining({ version: '2.5' }), compose }, absent, dot, '2.5']
}

test.each(['build', 'runtime'])("Vitest gets the stubs from both modules under resolve: '%s'", async (resolve) => {
  const root = project({
    ...FILES,
    'programs.config.json': { programs, resolve },
    'vitest.config.js': `import programs from 'unplugin-programs/vite'\nexport default { plugins: [programs({ stubs: ${JSON.stringify(stubs)} })] }`,
    'a.test.js': `import { writeFileSync } from 'node:fs'\nimport { test } from 'vitest'\n${BOTH}\ntest('it', () => writeFileSync('seen', seen))`,
  })
  await cli(['types', '--config', 'programs.config.json'], root)
  const declared = () => readFileSync(join(root, 'virtual-programs.d.ts'), 'utf8')
  const before = declared()
  const { all, exitCode } = await node(['node_modules/vitest/vitest.mjs', 'run'], root, { env: pathOf(root) })
  expect([exitCode, all]).toEqual([0, expect.stringContaining('Stubbed, and not looked for: absent, dot, compose')])
  expect(JSON.parse(readFileSync(join(root, 'seen'), 'utf8'))).toEqual(expected(root))
  expect([declared(), callsOf(join(root, 'bin/dot'))]).toEqual([before, []])
})

test.each(['build', 'runtime'])("so does register under resolve: '%s', and the command does not", async (resolve) => {
  const root = project({
    ...FILES,
    'programs.config.json': { programs, stubs, resolve },
    'main.js': `${BOTH}\nconsole.log(seen)`,
  })
  const start = (env = {}) =>
    node(['--import', 'unplugin-programs/register', 'main.js'], root, { env: { ...pathOf(root), ...env } })
  const { stdout, stderr } = await start()
  expect([JSON.parse(stdout), stderr]).toEqual([expected(root), 'Stubbed, and not looked for: absent, dot, compose'])
  expect(await start({ NODE_ENV: 'production' })).toMatchObject({
    exitCode: 2,
    stderr: expect.stringContaining('refuses "stubs"'),
  })
  expect((await cli([], root, { env: pathOf(root) })).exitCode).toBe(1)
})

test.each(BUNDLERS)('a production build by %s refuses them', async (bundler) => {
  const { errors } = await bundle(app({ programs, stubs }, FILES), bundler)
  expect(errors[0]).toContain('A production build refuses "stubs"')
})

test.each([
  [{ absnet: null }, /stubs\.absnet: "absnet" is not a key of programs\. Did you mean "absent"\?/],
  [{ absent: { version: '6' } }, /stubs\.absent\.path/],
  [{ compose: { path: 'a', choice: 'sole' } }, /stubs\.compose\.choice: Did you mean "solo"\?/],
])('the stubs %j are a config error', async (stubs, message) => {
  const { errors } = await bundle(app({ programs, stubs }, FILES), 'esbuild', {}, { NODE_ENV: 'test' })
  expect(errors[0]).toMatch(message)
})

test('under GitHub Actions, a build annotates the line that declares the program', async () => {
  const root = project({
    'programs.config.json': { programs: { tool: '2', absent: '*' } },
    'main.js': '',
    'build.js': `import { build } from 'esbuild'\nimport programs from 'unplugin-programs/esbuild'
      await build({ entryPoints: ['main.js'], write: false, plugins: [programs()] }).catch(() => {})`,
    ...FILES,
  })
  const { all } = await node(['build.js'], root, {
    env: { ...pathOf(root), GITHUB_ACTIONS: 'true', GITHUB_WORKSPACE: root },
  })
  expect(all.match(/^::.*/gm)).toEqual([
    expect.stringMatching(/^::error file=programs\.config\.json,line=4\b.*absent: not found/),
  ])
})
