import { readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { folder, link, readJson, script, write } from '../../support/files.ts'
import { lacks, realProgram, repository } from '../../support/machine.ts'
import { check, cli } from '../../support/run.ts'
import { agreed, cached, remembered, withNode } from './agree.ts'
import { BINARY, installed } from './npm-package.ts'

const modules = join(repository, 'test/node_modules')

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
    ["a dependency's code", 'deep/index.js'],
    ['its own code', 'prettier/lib'],
  ])('is run without %s', async (_, gone) => {
    const { root, command } = installed('prettier')
    rmSync(join(root, 'node_modules', gone), { recursive: true })
    expect(await agreed(root, command, withNode)).toBe('run fails')
  })

  test.each([{ main: 'lib/deep.js' }, { exports: { '.': { require: './lib/deep.js' } } }])(
    'is run without the file that a dependency names by %j',
    async (fields) => {
      const files = {
        'node_modules/deep/package.json': { version: '1.0.0', ...fields },
        'node_modules/deep/lib/deep.js': '',
      }
      const { root, command } = installed('prettier', {}, files)
      rmSync(join(root, 'node_modules/deep/index.js'))
      expect(await agreed(root, command, withNode)).toBe('stated 3.2.1')
      rmSync(join(root, 'node_modules/deep/lib'), { recursive: true })
      expect(await agreed(root, command, withNode)).toBe('run fails')
    },
  )

  test.each([
    ['vue-tsc', 'deep'],
    ['vue-tsc', 'vue-tsc/lib'],
    ['vitepress', 'deep'],
  ])('%s, which tells no version of its own, fails without %s', async (name, gone) => {
    const manifest = { dependencies: {}, peerDependencies: { dep: '*', deep: '*' } }
    const { root } = installed(name, manifest)
    const entry = async () => (await check(root, { [name]: '3' }, { env: withNode })).programs[name]
    expect(await entry()).toMatchObject({ ok: true, version: '3.2.1' })
    rmSync(join(root, 'node_modules', gone), { recursive: true })
    expect(await entry()).toMatchObject({ ok: false, version: null })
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
    ['with a variable added', { 'tools/prettier': wrapper.replace('\n', '\nexport NODE_OPTIONS=--no\n') }, 'run fails'],
    ['with a command added', { 'tools/prettier': wrapper.replace('\n', '\ncd /absent || exit 127\n') }, 'run fails'],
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

  test.each([
    ['yarn', 'stated', { 'home/.yarnrc': '# ours\n\nlastUpdateCheck 1700000000000\n' }],
    ['yarn', 'run', { 'package.json': { packageManager: 'yarn@4.0.0' } }],
    ['yarn', 'run', { '.yarnrc.yml': 'yarnPath: .yarn/releases/yarn.cjs' }],
    ['yarn', 'run', { '.yarnrc': 'yarn-path "./other.js"' }],
    ['yarn', 'run', { 'home/.yarnrc': 'yarn-path "./other.js"' }],
    ['npm', 'stated', { '.npmrc': 'fund=false' }],
    ['npm', 'run', { '.npmrc': 'usage=true' }],
    ['pnpm', 'run', {}],
  ])('%s is %s in a package below %j', async (name, how, files) => {
    const { root, command } = installed(name, {}, { 'apps/web/package.json': {}, ...files })
    expect(await agreed(join(root, 'apps/web'), command, { ...withNode, HOME: join(root, 'home') })).toBe(
      `${how} 3.2.1`,
    )
  })

  test('pnpm is remembered until its settings or its code change', async () => {
    const { root, command } = installed('pnpm', {}, { 'apps/web/package.json': {} })
    const [web, env] = [join(root, 'apps/web'), { ...withNode, HOME: join(root, 'home') }]
    expect(await remembered(web, command, env)).toBe('3.2.1')
    expect(await cached(web, command, { ...env, npm_lifecycle_event: 'build' })).toBe('kept 3.2.1')
    for (const file of [
      'package.json',
      'pnpm-workspace.yaml',
      '.pnpmfile.cjs',
      'home/.npmrc',
      'home/.config/pnpm/rc',
    ]) {
      write(root, { [file]: '{ }' })
      expect(await cached(web, command, env), file).toBe('run 3.2.1')
    }
    write(root, { 'node_modules/pnpm/lib/main.js': "console.log('9.0.0')" })
    // That is another copy's answer.
    expect([await cached(web, command, env), await cached(web, command, env)]).toEqual(['run 9.0.0', 'run 9.0.0'])
  })

  test("is run behind Corepack's shim", async () => {
    const { root } = installed('corepack', { bin: { corepack: 'bin/cli.js', pnpm: 'bin/cli.js' } })
    const shim = link('../node_modules/corepack/bin/cli.js', join(root, 'bin/pnpm'))
    expect(await agreed(root, shim, withNode)).toMatch(/^run/)
  })
})
