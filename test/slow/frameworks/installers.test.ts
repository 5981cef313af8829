import { join } from 'node:path'
import { expect, test } from 'vitest'
import { folder, says, write } from '../../support/files.ts'
import { run } from '../../support/run.ts'
import { tarball } from '../../support/tarball.ts'
import { timesIn } from './commands.ts'
import { absent, envOf, INSTALLED, needs, nodeOf, pasted, RUN, site, TYPED, WARNED } from './site.ts'

const MAIN = `${RUN}\nconsole.log(run())`

test.skipIf(absent)('Deno runs and checks the generated module', async () => {
  const root = site({
    ...pasted('Deno'),
    'package.json': { dependencies: { 'unplugin-programs': '*' } },
    'main.ts': MAIN,
    'typed.ts': TYPED,
    ...WARNED,
  })
  const env = { ...envOf(root), DENO_DIR: join(root, '.deno') }
  const deno = (...args: string[]) => run(join(INSTALLED, '.bin/deno'), args, root, { env })
  const { all } = await deno('task', 'start')
  expect([all, timesIn(all)]).toEqual([expect.stringContaining('ran tool 2.5'), 1])
  expect(await deno('check', 'typed.ts')).toMatchObject({ exitCode: 0 })
  write(root, needs('>=3'))
  const failed = await deno('task', 'start')
  expect([failed.exitCode, timesIn(failed.all), failed.all.includes('ran tool')]).toEqual([1, 1, false])
})

test.skipIf(absent)("under Yarn Plug'n'Play, the plugin, the command and register run from the archive", async () => {
  const root = folder({
    ...pasted("Yarn Plug'n'Play"),
    'package.json': { type: 'module', dependencies: { 'unplugin-programs': `file:${tarball()}`, vite: '7' } },
    'yarn.lock': '',
    'bin/tool': says('tool 2.5'),
    'programs.config.ts': `export default { programs: { tool: process.env.RANGE as string } }`,
    'main.js': MAIN,
  })
  const registry = (await run('npm', ['config', 'get', 'registry'], root)).stdout
  const env = {
    ...envOf(root),
    NODE_EXTRA_CA_CERTS: process.env.NODE_EXTRA_CA_CERTS,
    YARN_NPM_REGISTRY_SERVER: registry,
    YARN_UNSAFE_HTTP_WHITELIST: new URL(registry).hostname,
    YARN_GLOBAL_FOLDER: join(INSTALLED, '../../yarn'),
    YARN_ENABLE_TELEMETRY: '0',
  }
  const yarn = (RANGE: string, ...args: string[]) =>
    run(nodeOf(), [join(INSTALLED, '@yarnpkg/cli-dist/bin/yarn.js'), ...args], root, { env: { ...env, RANGE } })
  for (const args of [['install'], ['vite', 'build'], ['programs']]) {
    const { exitCode, all } = await yarn('>=2', ...args)
    expect(exitCode, all).toBe(0)
  }
  expect((await yarn('', 'node', 'dist/main.js')).stdout).toBe('ran tool 2.5')
  expect((await yarn('>=2', 'node', '--import', 'unplugin-programs/register', 'main.js')).stdout).toBe('ran tool 2.5')
  const { exitCode, all } = await yarn('>=3', 'vite', 'build')
  expect([exitCode, timesIn(all)], all).toEqual([1, 1])
})
