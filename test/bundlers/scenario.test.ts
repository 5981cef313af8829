import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { app, BUNDLERS, bundle, outputOf } from '../support/bundlers.ts'
import { callsOf, says } from '../support/files.ts'
import { node, STACK_FRAME } from '../support/run.ts'

const TOOL = { 'bin/tool': says('tool 2.5') }

describe.each(BUNDLERS)('%s', (bundler) => {
  test('the values arrive in code that runs, and a warning arrives once', async () => {
    const options = {
      programs: { tool: { version: '>=3', onFail: 'warn' }, absent: { optional: true } },
      settings: { jobs: { type: 'integer', default: 2 } },
    }
    const root = app(options, TOOL)
    expect(await bundle(root, bundler)).toEqual({
      errors: [],
      warnings: [expect.stringContaining('tool: version 2.5 does not satisfy >=3')],
    })

    const path = join(root, 'bin/tool')
    expect(JSON.parse((await node(['out/main.js'], root)).stdout)).toEqual({
      programs: {
        tool: { installed: true, ok: false, path, version: '2.5', type: null },
        absent: { installed: false, ok: false, path: null, version: null, type: null },
      },
      paths: { tool: path, absent: null },
      versions: { tool: '2.5', absent: null },
      libraries: {},
      settings: { jobs: 2 },
    })
    expect(callsOf(path)).toHaveLength(1)
  })

  test.each(['imported', 'not imported'])(
    'a bad version fails the build with our message, the module being %s',
    async (use) => {
      const root = app(
        { programs: { tool: '>=3' } },
        { ...TOOL, ...(use !== 'imported' && { 'main.js': 'console.log(1)' }) },
      )
      const { errors } = await bundle(root, bundler)
      expect(errors).toEqual([expect.stringMatching(/tool: version 2\.5 does not satisfy >=3.*PROGRAMS_TOOL=/s)])
      expect(errors[0]).not.toMatch(STACK_FRAME)
    },
  )

  const shipped = { browser: true, minify: true, sourcemap: true, format: bundler === 'rollup' ? 'iife' : 'esm' }

  test('importing only versions and settings leaves no path in the bundle or its source map', async () => {
    const root = app(
      { programs: { tool: '*' } },
      { ...TOOL, 'main.js': `import { versions, settings } from 'virtual:programs'\nconsole.log(versions, settings)` },
    )
    expect(await bundle(root, bundler, shipped, { HOME: root })).toEqual({ errors: [], warnings: [] })
    expect([outputOf(root).includes('2.5'), outputOf(root).includes('bin/tool')]).toEqual([true, false])
  })

  test('a browser bundle that holds a path under the home folder gets one warning', async () => {
    const root = app(
      { programs: { tool: { dirs: "é's" }, again: { command: 'tool' } } },
      { ...TOOL, "é's/tool": says('tool 1.0') },
    )
    const { warnings } = await bundle(root, bundler, shipped, { HOME: root })
    expect(warnings).toEqual([expect.stringContaining(`${root}/é's/tool, ${root}/bin/tool`)])
  })
})

test.each([
  ['a server bundle', false, true],
  ['a path outside the home folder', true, false],
])('%s gets no such warning', async (_, browser, atHome) => {
  const root = app({ programs: { tool: '*' } }, TOOL)
  expect(await bundle(root, 'vite', { browser }, atHome ? { HOME: root } : {})).toEqual({ errors: [], warnings: [] })
})

test('a plugin that finds no requirement warns', async () => {
  expect((await bundle(app('export default undefined'), 'rollup')).warnings).toEqual([
    expect.stringContaining('No requirement was found'),
  ])
})

test.each([{ config: 5 }, { settings: 5 }, 'export default 5'])(
  'the options %j fail the build without a crash',
  async (options) => {
    expect((await bundle(app(options), 'vite')).errors).toEqual([expect.stringMatching(/plugin options: .*expected/)])
  },
)

test('bad options fail the build with their key', async () => {
  expect((await bundle(app({ programs: { tool: '[1' } }), 'esbuild')).errors).toEqual([
    expect.stringContaining('plugin options: programs.tool: "[1" is not a valid range'),
  ])
})
