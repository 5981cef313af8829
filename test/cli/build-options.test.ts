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
  [`${IMPORT}import x from './programs.js'\nplugins: [programs({ programs: { a: ')' } })]`, [{ keys: ['programs'] }]],
  [`${IMPORT}plugins: [programs].map(call)`, ['unknown']],
  [`const p = require('unplugin-programs/webpack').default\nplugins: [p(options)]`, ['unknown']],
  [`plugins: [require('unplugin-programs/webpack')({ a })]`, [{ keys: ['a'] }]],
  [`plugins: [require("unplugin-programs/webpack").default()]`, []],
  [`import programs from 'unplugin-programs'\nprograms.rollup({ a })`, [{ keys: ['a'] }]],
  [`import programs from 'unplugin-programs/next'\nexport default programs()({ reactStrictMode: true })`, []],
  [`modules: [['unplugin-programs/nuxt', { a }]]`, [{ keys: ['a'] }]],
  [`modules: ['unplugin-programs/nuxt', 'other']`, []],
  [`modules: ['unplugin-programs/nuxt'], programs: { a }`, ['unknown']],
  [`external: ['unplugin-programs', other]`, []],
  [`import type { PluginOptions } from 'unplugin-programs'`, []],
  [`const { default: p } = await import('unplugin-programs/rollup')`, ['unknown']],
  [`import { defineConfig } from 'unplugin-programs/core'\ndefineConfig({ a })`, []],
  [`${IMPORT}p.replace(/\\/*$/, '')\nprograms({ a }) /* */`, [{ keys: ['a'] }]],
  [`${IMPORT}const quote = /['"]/, url = \`//\${programs({ a })}\``, [{ keys: ['a'] }]],
  [`${IMPORT}const use = ci ? programs : other`, ['unknown']],
  [`${IMPORT}import b from 'unplugin-programs/rollup'\nprograms(); b({ a, ...rest })`, ['unknown']],
  [
    `import { default as $p, type A } from 'unplugin-programs/vite'\nlet a: A = $p({ dts: { b } },)`,
    [{ keys: ['dts'] }],
  ],
  [`import * as all from 'unplugin-programs'\nall.default.vite({ a })`, [{ keys: ['a'] }]],
  [`export { default } from 'unplugin-programs/vite'`, ['unknown']],
  [`${IMPORT}import own from './programs.config.js'\nprograms(own)`, [{ importedFrom: './programs.config.js' }]],
])('the options in %j are %j', (text, options) => {
  expect(mentionsIn(join(folder({ 'tool.config.js': text }), 'tool.config.js')).options).toEqual(options)
})

test.each([
  [`${IMPORT}import type { A } from 'unplugin-programs'\nprograms(); import('./a.js')`, false],
  [`${IMPORT}programs(); await import(name)`, true],
  [`require('./plugins/' + name)`, true],
  [`createRequire(url)('unplugin-programs/vite')`, true],
])('that %j leaves a doubt is %s', (text, doubtful) => {
  expect(mentionsIn(join(folder({ 'vite.config.js': text }), 'vite.config.js')).doubtful).toBe(doubtful)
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
