// What the wrapper makes of a config, called as Next calls it. test/slow/frameworks runs Next itself.
import { expect, test } from 'vitest'
import { project, says } from '../support/files.ts'
import { node, pathOf } from '../support/run.ts'

function load(own: string, command: string, { range = '2', env = {} } = {}) {
  const root = project({
    'bin/tool': says('tool 2.5'),
    'next.config.js': `import programs from 'unplugin-programs/next'
      const config = await programs({ programs: { tool: '${range}' } })(${own})('phase-production-build')
      console.log(Object.keys(config.turbopack?.resolveAlias ?? {}).join())`,
  })
  return node(['next.config.js', command], root, { env: { ...pathOf(root), ...env } })
}

test("Next 15's aliases under experimental.turbo are kept", async () => {
  const { stdout } = await load(`{ experimental: { turbo: { resolveAlias: { mine: 'other' } } } }`, 'build')
  expect(stdout).toBe('mine,virtual:programs,virtual:programs/lazy')
})

test.each([
  ['{ webpack: (config) => config }', 'auto', true],
  ['{ webpack: (config) => config, turbopack: {} }', 'auto', false],
  ['{ webpack: (config) => config }', '1', false],
  ['{}', 'auto', false],
])('%s under TURBOPACK=%s gets a warning in the place of its stop: %s', async (own, TURBOPACK, warned) => {
  expect((await load(own, 'build', { env: { TURBOPACK } })).stderr.includes('ignores that function')).toBe(warned)
})

test('`next lint` needs no program', async () => {
  const [lint, build] = await Promise.all(['lint', 'build'].map((command) => load('{}', command, { range: '3' })))
  expect([lint.exitCode, build.exitCode]).toEqual([0, 1])
})
