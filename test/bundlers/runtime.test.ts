import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { deploy as deployWith } from '../runtime/deploy.ts'
import { app, BUNDLERS, bundle, outputOf } from '../support/bundlers.ts'
import { says, write } from '../support/files.ts'
import { cli, pathOf } from '../support/run.ts'

const deploy = (root: string, banner: string) => deployWith(root, { 'bin/tool': says(banner) })

const RUNTIME = { resolve: 'runtime', programs: { tool: '>=2' } }

describe.each(BUNDLERS)("resolve: 'runtime' under %s", (bundler) => {
  test('resolves where the bundle is loaded, with the functions of a config file', async () => {
    const root = app(RUNTIME, {
      'programs.config.js': `import { defineConfig } from 'unplugin-programs/core'
        const fetch = async (path, { run }) => (await run(['-x'])).stdout.trim().split(' ')[1] + '.1'
        export default defineConfig({ programs: { fetched: { command: 'tool', fetch } }, settings: 'build.ini' })`,
      'build.ini': '[option integer]\njobs = 3',
    })
    expect(await bundle(root, bundler)).toEqual({ errors: [], warnings: [] })
    const { server, start } = deploy(root, 'tool 2.5')
    const { stdout, stderr } = await start()
    expect(stderr).toBe('')
    expect(JSON.parse(stdout)).toMatchObject({
      paths: { tool: join(server, 'bin/tool') },
      versions: { tool: '2.5', fetched: '2.5.1' },
      settings: { jobs: 3 },
    })
  })

  test('refuses a browser target, with the way out', async () => {
    const { errors } = await bundle(app(RUNTIME), bundler, {
      browser: true,
      format: bundler === 'rollup' ? 'iife' : 'esm',
    })
    expect(errors).toEqual([expect.stringContaining("or use resolve: 'build'")])
  })
})

test('an unmet requirement stops the app with the message that a check gives', async () => {
  const root = app(RUNTIME)
  await bundle(root, 'vite')
  const { server, start } = deploy(root, 'tool 1.0')
  const { exitCode, stderr, stdout } = await start()
  const { problems } = JSON.parse((await cli(['tool@>=2', '--json'], server, { env: pathOf(server) })).stdout)
  expect([exitCode, stdout, stderr]).toEqual([1, '', expect.stringContaining(problems[0].message)])
})

test('patterns and the built-in fetchers are carried, and no path of the build machine is', async () => {
  const root = app(`import { gnuVersion } from 'unplugin-programs/core'
    export default { resolve: 'runtime', dts: import.meta.dirname + '/p.d.ts', programs: { a: { command: 'tool', fetch: gnuVersion }, b: { command: 'tool', pattern: /BUILD (\\d+)/i } } }`)
  expect((await bundle(root, 'esbuild')).errors).toEqual([])
  expect(outputOf(root)).not.toContain(root)
  expect(JSON.parse((await deploy(root, 'tool (GNU tools) 4.1 build 77').start()).stdout).versions).toEqual({
    a: '4.1',
    b: '77',
  })
})

test('an inline function is refused, with the way out', async () => {
  const root = app(`export default { resolve: 'runtime', programs: { tool: { fetch: () => '1' } } }`)
  expect((await bundle(root, 'vite')).errors).toEqual([
    expect.stringMatching(/programs\.tool\.fetch is a function.*Move it to programs\.config/s),
  ])
})

test.each(['vite', 'rollup', 'rolldown', 'esbuild', 'bun'])(
  '%s is told that CommonJS cannot hold the module',
  async (bundler) => {
    expect((await bundle(app(RUNTIME), bundler, { format: 'cjs' })).errors).toContainEqual(
      expect.stringMatching(/Set the format to 'esm'.*virtual:programs\/lazy/s),
    )
  },
)

test('webpack can wait in CommonJS too', async () => {
  const root = app(RUNTIME)
  await bundle(root, 'webpack', { format: 'cjs' })
  expect(JSON.parse((await deploy(root, 'tool 2.5').start('out/main.cjs')).stdout).versions).toEqual({ tool: '2.5' })
})

test('a TypeScript config with a function is bundled by Vite', async () => {
  const root = write(app({ resolve: 'runtime' }), {
    'programs.config.ts': `export default { programs: { tool: { fetch: (): string => '9.9' } } }`,
  })
  await bundle(root, 'vite')
  expect(JSON.parse((await deploy(root, '').start()).stdout).versions).toEqual({ tool: '9.9' })
})
