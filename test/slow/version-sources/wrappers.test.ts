import { rmSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { launchOf } from '../../../packages/core/src/catalog/version-sources/npm/wrapper.ts'
import { agreed, cached, remembered, withNode } from '../../library/version-sources/agree.ts'
import { installed } from '../../library/version-sources/npm-package.ts'
import { folder, link, write } from '../../support/files.ts'
import { lacks, repository } from '../../support/machine.ts'
import { run } from '../../support/run.ts'

const modules = join(repository, 'node_modules/.cache/wrappers/node_modules')
const pnpm12 = join(repository, `node_modules/.cache/pnpm12/node_modules/@pnpm/exe.linux-${process.arch}/pnpm`)

test.skipIf(lacks(pnpm12))("pnpm 12's wrapper leads to its package, also through a link", async () => {
  const root = folder({
    'package.json': { dependencies: { prettier: 'file:source' } },
    'source/package.json': { name: 'prettier', version: '3.2.1', bin: 'cli.js' },
    'source/cli.js': "#!/usr/bin/env node\nconsole.log(require('./package.json').version)",
  })
  const { exitCode, all } = await run(pnpm12, ['install', '--offline', '--store-dir', 'store'], root, {
    env: { HOME: root },
  })
  expect(exitCode, all).toBe(0)
  const wrapper = join(root, 'node_modules/.bin/prettier')
  expect(await agreed(root, wrapper, withNode)).toBe('stated 3.2.1')
  expect(await agreed(root, link(wrapper, join(root, 'bin/prettier')), withNode)).toBe('stated 3.2.1')
  write(root, { 'node_modules/.bin/node': '#!/bin/sh\nexit 127' })
  expect(await agreed(root, wrapper, withNode)).toBe('run fails')
})

describe.skipIf(lacks(modules))('from npm', () => {
  test("cmd-shim 9's wrappers lead to their package, and the sh form needs a node.exe", async () => {
    const { root } = installed('prettier')
    const [script, wrapper] = [join(root, 'node_modules/prettier/bin/cli.js'), join(root, 'tools/prettier')]
    await createRequire(`${modules}/`)('cmd-shim')(script, wrapper)
    expect(launchOf(`${wrapper}.cmd`)).toEqual({ script, node: null })
    expect(await agreed(root, wrapper, withNode)).toBe('run fails')
    link(process.execPath, join(root, 'bin/node.exe'))
    expect(await agreed(root, wrapper)).toBe('stated 3.2.1')
  })

  test('the real Yarn, in a project with settings, is remembered until they hand over to another', async () => {
    const root = folder({ 'package.json': {}, '.yarnrc': 'save-prefix ""', 'other.js': "console.log('4.0.0')" })
    const command = join(modules, '.bin/yarn')
    expect(await remembered(root, command, withNode)).toMatch(/^1\./)
    write(root, { '.yarnrc': 'yarn-path "./other.js"' })
    expect([await cached(root, command, withNode), await cached(root, command, withNode)]).toEqual([
      'run 4.0.0',
      'run 4.0.0',
    ])
  })

  test('the real pnpm is run again for a new packageManager', async () => {
    const root = folder({ 'package.json': {} })
    const command = join(modules, '.bin/pnpm')
    const version = await remembered(root, command, withNode)
    expect(await cached(write(root, { 'package.json': { packageManager: 'pnpm@9.0.0' } }), command, withNode)).toBe(
      'run fails',
    )
    rmSync(join(root, 'package.json'))
    expect(await cached(root, command, withNode)).toBe(`run ${version}`)
  })
})
