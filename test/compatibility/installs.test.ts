import { existsSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { publint } from 'publint'
import { formatMessage } from 'publint/utils'
import { expect, test } from 'vitest'
import { PRINT_ALL } from '../support/bundlers.ts'
import { folder, link, project, readJson, says, write } from '../support/files.ts'
import { lacks, repository } from '../support/machine.ts'
import { node, run, viteBuild } from '../support/run.ts'
import { INSTALLING, tarball } from '../support/tarball.ts'
import { typeErrors } from '../support/typescript.ts'

const SLOW = { timeout: 240_000 }
const PNPM = ['-y', /pnpm@\S+/.exec(readJson(repository, 'package.json').scripts.setup)[0]]

async function must(file: string, args: string[], cwd: string) {
  const result = await run(file, args, cwd, { env: INSTALLING })
  expect(result.exitCode, result.all).toBe(0)
  return result.stdout
}

/** The plugin, the core, the command and the types, as installed in `root`. */
async function expectWorking(root: string, { plugin = 'unplugin-programs', core = 'unplugin-programs/core' } = {}) {
  // No bundler came along. Ours is linked in afterwards.
  expect(
    ['vite', 'rollup', 'webpack', 'esbuild', 'rolldown'].filter((name) => existsSync(join(root, 'node_modules', name))),
  ).toEqual([])
  link(join(repository, 'test/node_modules/vite'), join(root, 'node_modules/vite'))
  write(root, {
    'tools/tool': says('tool 2.5'),
    'programs.config.ts': `import { defineConfig } from '${core}'\nexport default defineConfig({ programs: { tool: { version: '2', dirs: 'tools', details: true } } })`,
    'vite.config.js': `import programs from '${plugin}/vite'\nexport default { plugins: [programs({ resolve: process.env.RESOLVE })] }`,
    'main.js': PRINT_ALL,
    'use.ts': `import programs from 'virtual:programs'\nimport { compareVersions } from '${core}'
      export const values: [string, number | null, -1 | 0 | 1] = [programs.tool.path, programs.tool.details.major, compareVersions('1', '2')]
      // @ts-expect-error
      programs.tool.details.major.length`,
  })
  for (const RESOLVE of ['build', 'runtime']) {
    const built = await viteBuild(root, ['--ssr', 'main.js'], { env: { RESOLVE } })
    expect(built.exitCode, built.all).toBe(0)
    expect(JSON.parse((await node(['dist/main.js'], root)).stdout).versions).toEqual({ tool: '2.5' })
  }
  expect(await must(join(root, 'node_modules/.bin/programs'), ['which', 'tool'], root)).toBe(join(root, 'tools/tool'))
  expect(await typeErrors(root, { skipLibCheck: true })).toBe('')
}

const consumer = (more = {}) => folder({ 'package.json': { name: 'consumer', private: true, type: 'module', ...more } })

test.skipIf(lacks('git', join(repository, '.git')))('npm installs the repository from a git URL', SLOW, async () => {
  const root = consumer()
  await must('npm', ['install', `git+file://${repository}`], root)
  await expectWorking(root)
})

test.each([
  ['npm', 'npm', ['install']],
  ['pnpm', 'npx', [...PNPM, 'add']],
])("%s installs the root's tarball", SLOW, async (_, file, args) => {
  const root = consumer()
  await must(file, [...args, tarball()], root)
  await expectWorking(root)
})

test('the three packages pack, pass publint, and work on their own', SLOW, async () => {
  const tarballs = folder()
  for (const name of ['core', 'unplugin', 'cli'])
    await must('npx', [...PNPM, 'pack', '--pack-destination', tarballs], join(repository, 'packages', name))
  const root = consumer()
  await must('npm', ['install', ...readdirSync(tarballs).map((name) => join(tarballs, name))], root)
  for (const name of ['core', 'unplugin', 'cli'])
    await expectLinted(join(root, 'node_modules/@unplugin-programs', name))
  await expectWorking(root, { plugin: '@unplugin-programs/unplugin', core: '@unplugin-programs/core' })
})

async function expectLinted(pkgDir: string) {
  const { messages, pkg } = await publint({ pkgDir, pack: false, level: 'warning' })
  expect(messages.map((message) => formatMessage(message, pkg))).toEqual([])
}

test("the root's tarball passes publint", async () => {
  const unpacked = folder()
  await must('tar', ['-xzf', tarball()], unpacked)
  await expectLinted(join(unpacked, 'package'))
})

test.each([
  "require('unplugin-programs/webpack')",
  "require('unplugin-programs/webpack').default",
  "require('unplugin-programs').webpack",
])('a CommonJS webpack config can %s', async (plugin) => {
  const root = project({
    'package.json': { type: 'commonjs', programs: { node: '>=20' } },
    'webpack.config.js': `module.exports = { mode: 'none', target: 'node', entry: './main.mjs', plugins: [${plugin}()] }`,
    'main.mjs': PRINT_ALL,
  })
  await node(['-e', "require('webpack')(require('./webpack.config.js'), () => {})"], root)
  expect(JSON.parse((await node(['dist/main.js'], root)).stdout).programs.node.ok).toBe(true)
})

test("the library's tarball is light, and works alone under require, import and TypeScript", SLOW, async () => {
  const root = consumer()
  const [{ filename, unpackedSize }] = JSON.parse(
    await must('npm', ['pack', '--json', join(repository, 'packages/find')], root),
  )
  await must('npm', ['install', `./${filename}`], root)
  expect(unpackedSize).toBeLessThan(2_000_000)
  expect(readdirSync(join(root, 'node_modules')).filter((name) => !name.startsWith('.'))).toEqual([
    '@unplugin-programs',
  ])

  const use = `const version: string | null = find.findProgramSync('node', { prefer: [undefined, 'node'] }).version
    find.findProgram('node').then((entry) => find.commandLine(entry, [entry.realPath, String(version)]))`
  const run = `Promise.all([find.findProgram('node'), find.findProgramSync('node')]).then((all) => console.log(all.map(({ ok }) => ok).join()))`
  write(root, {
    'a.mts': `import * as find from '@unplugin-programs/find'\n${use}`,
    'b.cts': `import find = require('@unplugin-programs/find')\n${use}`,
    'a.mjs': `import * as find from '@unplugin-programs/find'\n${run}`,
    'b.cjs': `const find = require('@unplugin-programs/find')\n${run}`,
  })
  expect([await must('node', ['a.mjs'], root), await must('node', ['b.cjs'], root)]).toEqual(['true,true', 'true,true'])
  expect(await typeErrors(root, { module: 'node16' })).toBe('')
})
