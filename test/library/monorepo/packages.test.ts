import { join, relative } from 'node:path'
import { loadProject } from 'unplugin-programs/core'
import { expect, test } from 'vitest'
import { importGraph } from '../../../packages/core/src/project/code/imports.ts'
import { workspacePackages } from '../../../packages/core/src/project/workspace/packages.ts'
import { folder, link } from '../../support/files.ts'

const FOLDERS = ['apps/.next', 'apps/v1', 'apps/v10', 'apps/v3', 'apps/v3/node_modules/x', 'apps/v4', 'libs/a/deep']

test.each([
  [['apps/v{1..3}'], ['apps/v1', 'apps/v3']],
  [['apps/v{4..10}'], ['apps/v10', 'apps/v4']],
  [['apps/v[!13]'], ['apps/v4']],
  [
    ['apps/*', '!apps/v1*'],
    ['apps/v3', 'apps/v4'],
  ],
  [['.', '**', '!apps/**'], ['libs/a/deep']],
  [
    ['apps/.next', './libs/*/*/', 'absent/*'],
    ['apps/.next', 'libs/a/deep'],
  ],
  [[], []],
])('the packages of %j are %j, from the root and from each package', async (workspaces, expected) => {
  const manifests = Object.fromEntries(FOLDERS.map((name) => [`${name}/package.json`, {}]))
  const root = folder({ 'package.json': { workspaces }, 'apps/v2/no-package': '', ...manifests })
  expect((await workspacePackages(root)).map((each) => relative(root, each))).toEqual(expected)
  const projects = await Promise.all(FOLDERS.map((name) => loadProject({ from: join(root, name) })))
  expect(FOLDERS.filter((_, index) => projects[index].workspace === root)).toEqual(expected)
})

test('a damaged pnpm-workspace.yaml is reported with its line', async () => {
  const root = folder({ 'pnpm-workspace.yaml': 'packages:\n  - app\n - libs/*\n', 'app/package.json': {} })
  await expect(loadProject({ from: join(root, 'app') })).rejects.toThrow('pnpm-workspace.yaml:3: not valid YAML')
})

test.each([
  [{ './*': { import: './configs/*.json' } }, 'presets'],
  [{ './*': { require: './configs/*.json' } }, 'presets'],
  [{ './video': [{ browser: './none.json' }, './configs/video.json'] }, 'presets'],
  [{ './*': { node: { import: './configs/*.json' } } }, 'installed-under-an-alias'],
])('extends follows the exports %j', async (exports, name) => {
  const root = folder({
    'programs.config.json': { extends: 'presets/video' },
    'node_modules/presets/package.json': { name, exports },
    'node_modules/presets/configs/video.json': { programs: { ffmpeg: '*' } },
  })
  expect(Object.keys((await loadProject({ from: root })).config.programs)).toEqual(['ffmpeg'])
})

test('imports are read from the code, and not from its comments, strings or regular expressions', () => {
  const root = folder({
    'package.json': { imports: { '#own': { import: './own.js' } } },
    'own.js': '',
    'shared/package.json': { name: 'shared', exports: { './*': { import: './src/*.js' } } },
    'shared/src/part.js': '',
    'main.ts': String.raw`
      const trimmed = path.replace(/\/*$/, ''), quote = /['"]/
      import first from './first.js'
      /* import './comment.js' */
      const text = "import './string.js'", made = require('./computed' + name), list = Array.from('./text.js')
      import type { Shape } from './types.js'
      export type { Other } from './types.js'
      export type Local = string
      export * from '#own'
      import type from 'shared/part'
      await import("./last.js", { with: {} })`,
  })
  link(join(root, 'shared'), join(root, 'node_modules/shared'))
  const files = [...importGraph(join(root, 'main.ts')).keys()].map((file) => relative(root, file))
  expect(files).toEqual(['first.js', 'own.js', 'shared/src/part.js', 'last.js', 'main.ts'])
})
