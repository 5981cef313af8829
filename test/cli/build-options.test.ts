import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { mentionsIn } from '../../packages/unplugin/src/vite-options/mentions.ts'
import { folder, link, project, says } from '../support/files.ts'
import { cli, cliJson, node, viteBuild } from '../support/run.ts'

const IMPORT = `import programs from 'unplugin-programs/vite'\n`

test("the command follows Vite's root, so the build reads the answers that it saves", async () => {
  const root = project({
    'vite.config.js': `${IMPORT}import { resolve } from 'node:path'\nexport default { root: resolve('site'), plugins: [programs({ programs: { inline: { optional: true } } })] }`,
    'site/programs.config.json': { programs: { tool: '1' } },
    'site/main.js': `import { paths } from 'virtual:programs'\nconsole.log(paths.tool)`,
    'opt/tool': says('tool 1.0'),
  })
  expect((await cli(['configure', 'PROGRAMS_TOOL=opt/tool'], root)).exitCode).toBe(0)
  expect([root, join(root, 'site')].map((each) => existsSync(join(each, 'programs.local.json')))).toEqual([false, true])
  await viteBuild(root, ['--ssr', 'main.js'])
  expect((await node(['site/dist/main.js'], root)).stdout).toBe(join(root, 'opt/tool'))
  expect(Object.keys((await cliJson([], join(root, 'site'))).programs)).toEqual(['tool', 'inline'])
})

test.each([
  [`${IMPORT}plugins: [programs()] // programs({ a })`, []],
  [
    `${IMPORT}import x from './programs.js'\nplugins: [programs({ programs: { a: ')' } })]`,
    ["{ programs: { a: ')' } }"],
  ],
  [`${IMPORT}plugins: [programs].map(call)`, ['?']],
  [`const p = require('unplugin-programs/webpack').default\nplugins: [p(options)]`, ['options']],
  [`plugins: [require('unplugin-programs/webpack')({ a })]`, ['{ a }']],
  [`plugins: [require("unplugin-programs/webpack").default()]`, []],
  [`import programs from 'unplugin-programs'\nprograms.rollup({ a })`, ['{ a }']],
  [`import programs from 'unplugin-programs/next'\nexport default programs()({ reactStrictMode: true })`, []],
  [`modules: [['unplugin-programs/nuxt', { a }]]`, ['{ a }']],
  [`modules: ['unplugin-programs/nuxt', 'other']`, []],
  [`modules: ['unplugin-programs/nuxt'], programs: { a }`, ['?']],
  [`external: ['unplugin-programs', other]`, []],
  [`import type { PluginOptions } from 'unplugin-programs'`, []],
  [`const { default: p } = await import('unplugin-programs/rollup')`, ['?']],
  [`import { defineConfig } from 'unplugin-programs/core'\ndefineConfig({ a })`, []],
])('the options in %j are %j', (text, options) => {
  expect(mentionsIn(join(folder({ 'tool.config.js': text }), 'tool.config.js')).options).toEqual(options)
})

test("options in a workspace's preset are seen, also when a vitest.config imports the same", async () => {
  const root = project({
    'preset/package.json': { type: 'module', exports: { '.': { types: './x.d.ts', import: './index.js' } } },
    'preset/index.js': `${IMPORT}export default [programs({ programs: { sh: { version: false } } })]`,
    'vite.config.js': `import plugins from 'preset'\nexport default { plugins }`,
    'vitest.config.js': `export { default } from './vite.config.js'`,
  })
  link(join(root, 'preset'), join(root, 'node_modules/preset'))
  expect(await cli([], root)).toMatchObject({ stdout: expect.stringContaining('✓  sh'), stderr: '' })
})

const nextWith = (options: string) => ({
  'next.config.mjs': `import programs from 'unplugin-programs/next'\nexport default programs(${options})({})`,
})
const SHARED = { 'programs.config.json': { programs: { sh: { version: false } } } }
const UNREAD = /options in next\.config\.mjs, which this command cannot read\.\n.*move them to programs\.config\.json/

test.each([
  ['alone are a bad call', nextWith(`{ programs: { git: '*' } }`), 2, UNREAD],
  ['beside a config file are told of', { ...nextWith(`{ programs: { git: '*' } }`), ...SHARED }, 0, UNREAD],
  ['that change no answer are passed over', { ...nextWith(`{ dts: false, resolve: 'runtime' }`), ...SHARED }, 0, /^$/],
])('options that only a build can read %s', async (_, files, exitCode, message) => {
  expect(await cli([], folder({ 'package.json': {}, ...files }))).toMatchObject({
    exitCode,
    stderr: expect.stringMatching(message),
  })
})
