import { readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { folder, link, readJson, script, write } from '../../support/files.ts'
import { lacks, realProgram, repository } from '../../support/machine.ts'
import { cli } from '../../support/run.ts'
import { agreed, withNode } from './agree.ts'

const modules = join(repository, 'test/node_modules')
const BINARY = `@fake/${process.platform}-${process.arch}`
const MAIN = `require('dep'); require('fs').statSync(require.resolve('${BINARY}/tool'))
  if (process.env.PRETTIER_EXPERIMENTAL_CLI) console.log('0.12.0')
  else console.log(require('../package.json').version)`

/** A project with one package, as npm lays it out. */
function installed(name: string, manifest = {}, files = {}) {
  const at = `node_modules/${name}`
  const root = folder({
    'package.json': {},
    [`${at}/package.json`]: {
      name,
      version: '3.2.1',
      bin: { [name]: 'bin/cli.js' },
      dependencies: { dep: '^2.0.0' },
      optionalDependencies: { [BINARY]: '3.2.1' },
      ...manifest,
    },
    [`${at}/bin/cli.js`]: "#!/usr/bin/env node\nrequire('../lib/main')",
    [`${at}/lib/main.js`]: MAIN,
    'node_modules/dep/package.json': { version: '2.1.0', dependencies: { deep: '*' } },
    'node_modules/dep/index.js': "require('deep')",
    'node_modules/deep/package.json': { version: '1.0.0' },
    'node_modules/deep/index.js': '',
    [`node_modules/${BINARY}/package.json`]: { version: '3.2.1' },
    [`node_modules/${BINARY}/tool`]: script(''),
    ...files,
  })
  return { root, command: link(`../${name}/bin/cli.js`, join(root, 'node_modules/.bin', name)) }
}

describe('a command from npm', () => {
  test('is not started, and why names its package.json', async () => {
    const { root, command } = installed('prettier')
    expect(await agreed(root, command, { ...withNode, NODE_OPTIONS: '--max-old-space-size=4096' })).toBe('stated 3.2.1')
    const { stdout } = await cli(['why', 'prettier'], root, { env: withNode })
    expect(stdout).toMatch(/read from\s+\S*node_modules\/prettier\/package.json/)
  })

  test.each([
    ['a dependency', 'dep'],
    ["a dependency's dependency", 'deep'],
    ['the package of its binary', BINARY],
    ['its binary', `${BINARY}/tool`],
    ['its own code', 'prettier/lib'],
  ])('is run without %s', async (_, gone) => {
    const { root, command } = installed('prettier')
    rmSync(join(root, 'node_modules', gone), { recursive: true })
    expect(await agreed(root, command, withNode)).toBe('run fails')
  })

  test.each([
    ['no Node is on PATH', { PATH: '/nowhere' }, 'run fails'],
    ['NODE_OPTIONS loads code', { NODE_OPTIONS: '--require=./absent.js' }, 'run fails'],
    ['a variable chooses other code', { PRETTIER_EXPERIMENTAL_CLI: '1' }, 'run 0.12.0'],
    ['a relative entry of PATH holds a Node', { PATH: `broken:${withNode.PATH}` }, 'run fails'],
  ])('is run when %s', async (_, env, expected) => {
    const { root, command } = installed('prettier', {}, { 'broken/node': script('exit 127') })
    expect(await agreed(root, command, { ...withNode, ...env })).toBe(expected)
  })

  test('is run when the Node on PATH is a dead shim', async () => {
    const { root, command } = installed('prettier', {}, { 'bin/node': script('exit 127') })
    expect(await agreed(root, command)).toBe('run fails')
  })

  test.each([
    ['another name', { name: 'prettier-fork' }],
    ['a pre-release', { version: '3.2.1-alpha.1' }],
    ['another file as its bin', { bin: { prettier: 'lib/main.js' } }],
    ['a dependency of another major release', { dependencies: { dep: '^3.0.0' } }],
    ['a peer that does not suit', { peerDependencies: { deep: '2.x || 3.x' } }],
  ])('is run when its package has %s', async (_, manifest) => {
    const { root, command } = installed('prettier', manifest)
    expect(await agreed(root, command, withNode)).toMatch(/^run 3/)
  })

  test("in a distribution's own build, is believed only once it has said the same", async () => {
    const root = folder({
      'share/nodejs/less/package.json': { name: 'less', version: '3.13.0', bin: { lessc: 'lessc' } },
      'share/nodejs/less/lessc': "#!/usr/bin/env node\nconsole.log('lessc 3.12.2')",
      'package.json': {},
    })
    const command = link(join(root, 'share/nodejs/less/lessc'), join(root, 'bin/lessc'))
    const again = () => agreed(root, command, withNode, { cache: true })
    expect([await again(), await again()]).toEqual(['run 3.12.2', 'run 3.12.2'])
    write(root, { 'share/nodejs/less/lessc': "#!/usr/bin/env node\nconsole.log('lessc 3.13.0')" })
    expect([await again(), await again()]).toEqual(['run 3.13.0', 'stated 3.13.0'])
  })

  test('on a Node that it does not declare, is run until it has been seen to work', async () => {
    const { root, command } = installed('prettier', { engines: { node: '>=99' } })
    const again = () => agreed(root, command, withNode, { cache: true })
    write(root, { 'node_modules/deep/index.js': 'syntax ! error' })
    expect([await again(), await again()]).toEqual(['run fails', 'run fails'])
    write(root, { 'node_modules/deep/index.js': '' })
    expect([await again(), await again()]).toEqual(['run 3.2.1', 'stated 3.2.1'])
    expect(await agreed(root, command, withNode)).toBe('run 3.2.1')
    write(root, {
      'node_modules/deep/index.js': 'syntax ! error',
      'node_modules/deep/package.json': { version: '1.1.0' },
    })
    expect(await again()).toBe('run fails')
  })
})

describe("pnpm's wrapper", () => {
  test.each([
    ['tsc', 'typescript'],
    ['vite', 'vite'],
    ['rollup', 'rollup'],
  ])('leads to the real %s', async (command, name) => {
    const { version } = readJson(modules, name, 'package.json')
    expect(await agreed(folder(), join(modules, '.bin', command), withNode)).toBe(`stated ${version}`)
  })

  const wrapper = readFileSync(join(modules, '.bin/vite'), 'utf8').replaceAll(
    /\$basedir\/\S*vite\.js/g,
    '$basedir/../node_modules/prettier/bin/cli.js',
  )
  test.each([
    ['as it was written', { 'tools/prettier': wrapper }, 'stated 3.2.1'],
    ['with a line added', { 'tools/prettier': wrapper.replace('\n', '\nexec echo 1.0.0\n') }, 'run 1.0.0'],
    ['beside a broken Node', { 'tools/prettier': wrapper, 'tools/node': script('exit 127') }, 'run fails'],
  ])('%s', async (_, files, expected) => {
    const { root } = installed('prettier', {}, files)
    expect(await agreed(root, join(root, 'tools/prettier'), withNode)).toBe(expected)
  })
})

describe('a package manager', () => {
  test.skipIf(lacks('npm'))('the real npm is not started', async () => {
    expect(await agreed(folder({ 'package.json': {} }), realProgram('npm'), withNode)).toMatch(/^stated \d/)
  })

  const WORKSPACE =
    "# all\npackages:\n- 'apps/*' # ours\n- lib\ncatalog:\n  '@a/b': ^1.0.0\nonlyBuiltDependencies:\n  - esbuild\n"
  test.each([
    [
      'pnpm',
      'stated',
      { 'package.json': { packageManager: 'pnpm@3.2.1+sha512.00' }, 'pnpm-workspace.yaml': WORKSPACE },
    ],
    ['pnpm', 'run', { 'package.json': { packageManager: 'pnpm@9.0.0' } }],
    ['pnpm', 'run', { 'package.json': { packageManager: 'yarn@3.2.1' } }],
    ['pnpm', 'run', { 'package.json': { devEngines: { packageManager: { name: 'pnpm', version: '9' } } } }],
    ['pnpm', 'run', { 'pnpm-workspace.yaml': 'packages: [\n' }],
    ['pnpm', 'run', { 'pnpm-workspace.yaml': 'packages: apps\n' }],
    ['pnpm', 'run', { 'pnpm-workspace.yaml': 'packages:\n  - a\n - b\n' }],
    ['pnpm', 'run', { 'pnpm-workspace.yaml': 'a: 1\na: 2\n' }],
    ['pnpm', 'run', { '.pnpmfile.cjs': '' }],
    ['pnpm', 'run', { '.npmrc': 'use-node-version=18.0.0' }],
    ['yarn', 'stated', { 'home/.yarnrc': 'lastUpdateCheck 1700000000000' }],
    ['yarn', 'run', { '.yarnrc.yml': 'yarnPath: .yarn/releases/yarn.cjs' }],
    ['yarn', 'run', { '.yarnrc': 'yarn-path "./other.js"' }],
    ['yarn', 'run', { 'home/.yarnrc': 'yarn-path "./other.js"' }],
  ])('%s is %s in a package below %j', async (name, how, files) => {
    const { root, command } = installed(name, {}, { 'apps/web/package.json': {}, ...files })
    expect(await agreed(join(root, 'apps/web'), command, { ...withNode, HOME: join(root, 'home') })).toBe(
      `${how} 3.2.1`,
    )
  })

  test("is run behind Corepack's shim", async () => {
    const { root } = installed('corepack', { bin: { corepack: 'bin/cli.js', pnpm: 'bin/cli.js' } })
    const shim = link('../node_modules/corepack/bin/cli.js', join(root, 'bin/pnpm'))
    expect(await agreed(root, shim, withNode)).toMatch(/^run/)
  })
})
