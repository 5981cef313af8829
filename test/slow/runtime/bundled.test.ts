import { cpSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { deploy } from '../../runtime/deploy.ts'
import { app, BUNDLERS, bundle, outputOf } from '../../support/bundlers.ts'
import { folder, link, project, says, script } from '../../support/files.ts'
import { repository } from '../../support/machine.ts'
import { node, pathOf, run } from '../../support/run.ts'

const TOOL = { 'bin/tool': script('echo "tool 2.5"') }
const each = (bundlers: string[]) => bundlers.flatMap((bundler) => ['esm', 'cjs'].map((format) => [bundler, format]))

/** Runs a deployed file with no folder to write to. Root is not bound by permissions, so it runs it as nobody. */
async function runReadOnly(server: string, file: string) {
  const root = process.getuid?.() === 0
  if (root) cpSync(process.execPath, join(server, 'node'))
  await run('chmod', ['-R', 'a+rX,a-w', server], '/')
  const env = { ...pathOf(server), HOME: server, TMPDIR: server }
  const result = await run(root ? join(server, 'node') : process.execPath, [file], server, {
    env,
    ...(root && { uid: 65534, gid: 65534 }),
  })
  await run('chmod', ['-R', 'u+w', server], '/')
  return result
}

async function bundleCore(main: string, bundler: string, format: string) {
  const root = project({ 'main.js': main, 'bundle-core.js': readFileSync(join(import.meta.dirname, 'bundle-core.js')) })
  link(join(repository, 'packages/find'), join(root, 'node_modules/@unplugin-programs/find'))
  const runtime = bundler === 'bun' ? join(repository, 'test/node_modules/.bin/bun') : process.execPath
  const { all } = await run(runtime, ['bundle-core.js', bundler, format], root)
  const file = `out/main.${format === 'esm' ? 'mjs' : 'cjs'}`
  return { root, said: all, result: await runReadOnly(deploy(root, TOOL).server, file) }
}

describe.each(each(BUNDLERS.filter((name) => name !== 'vite')))('the core, bundled by %s as %s', (bundler, format) => {
  test('finds a program with no writable folder, and carries no config loader or prompts', async () => {
    const main = `import { findProgram, ProgramError } from 'unplugin-programs/core'
      Promise.all([findProgram('tool', '>=2'), findProgram('tool', '>=3').catch((error) => error)])
        .then(([{ version }, error]) => console.log(version, error instanceof ProgramError, error.code))`
    const { root, said, result } = await bundleCore(main, bundler, format)
    expect([said, result.all]).toEqual(['[]', '2.5 true version-mismatch'])
    expect(outputOf(root)).not.toMatch(/createJiti|clack:cancel|@clack\/prompts/)
  })

  test("and so does the library's package, synchronously too", async () => {
    const main = `import { findProgram, findProgramSync } from '@unplugin-programs/find'
      findProgram('tool', '>=2').then(({ version }) => console.log(version, findProgramSync('tool').version))`
    const { said, result } = await bundleCore(main, bundler, format)
    expect([said, result.all]).toEqual(['[]', '2.5 2.5'])
  })
})

test.each([
  ['esbuild', 'cjs'],
  ['esbuild', 'esm'],
  ['webpack', 'cjs'],
  ['rollup', 'cjs'],
])('so does resolvePrograms, with its cache on, bundled by %s as %s', async (bundler, format) => {
  const main = `import { resolvePrograms } from 'unplugin-programs/core'
      resolvePrograms({ programs: { tool: '>=2', ls: '*' } }).then(({ ok, programs }) => console.log(ok, programs.tool.version))`
  const { said, result } = await bundleCore(main, bundler, format)
  expect([said, result.all]).toEqual(['[]', 'true 2.5'])
})

test.each(each(BUNDLERS))('the lazy module works under %s as %s, and knows where it lies', async (bundler, format) => {
  const root = app(
    { resolve: 'runtime', programs: { tool: '>=2' } },
    {
      'main.js': `import { find } from 'virtual:programs/lazy'\nfind('tool').then(({ version }) => console.log(version))`,
    },
  )
  expect(await bundle(root, bundler, { format })).toEqual({ errors: [], warnings: [] })
  expect(outputOf(root)).not.toContain(root)
  const saved = { 'programs.local.json': { format: 1, programs: { tool: { path: './saved' } } } }
  const { server } = deploy(root, {
    ...saved,
    saved: says('tool 3.0'),
    'package.json': { type: format === 'esm' ? 'module' : 'commonjs' },
  })
  // Loaded by a script of the stranger's, so that only the bundle's own place can tell.
  const file = join(server, format === 'cjs' && /pack$/.test(bundler) ? 'out/main.cjs' : 'out/main.js')
  const theirs = folder({ ...saved, saved: says('tool 6.6'), 'start.mjs': `import ${JSON.stringify(file)}` })
  expect(await node(['start.mjs'], theirs)).toMatchObject({ stdout: '3.0', stderr: expect.stringMatching(/^Ignoring/) })
})
