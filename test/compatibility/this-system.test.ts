// The main ways in, with a fake program that any system can start, so that this file also runs on a real Windows.
import { spawnSync } from 'node:child_process'
import { join } from 'node:path'
import { build } from 'esbuild'
import { commandLine, findProgram, findProgramSync } from 'unplugin-programs/core'
import programs from 'unplugin-programs/esbuild'
import { expect, test } from 'vitest'
import { folder } from '../support/files.ts'
import { cli, cliJson, node } from '../support/run.ts'

const TOOL =
  process.platform === 'win32'
    ? { 'my tools/tool.cmd': `@"${process.execPath}" "%~dp0tool.cjs" %*\r\n` }
    : { 'my tools/tool': `#!/bin/sh\nexec '${process.execPath}' "$0.cjs" "$@"\n` }

const project = () =>
  folder({
    ...TOOL,
    'my tools/tool.cjs': `const words = process.argv.slice(2)\nconsole.log(words[0] === '--version' ? 'tool 2.5' : JSON.stringify(words))`,
    'programs.config.json': { programs: { node: '>=20', tool: { version: '2', dirs: 'my tools' } } },
    'main.js': `import { versions } from 'virtual:programs'\nconsole.log(versions.tool)`,
  })

test('the library finds it and starts it', async () => {
  const call = ['tool', { dirs: 'my tools' }, { cwd: project() }]
  const entry = await findProgram(...call)
  expect([entry.version, findProgramSync(...call)]).toEqual(['2.5', entry])
  const words = ['a b', 'say "hi" & go', 'C:\\a b\\', '']
  expect(JSON.parse(spawnSync(...commandLine(entry, words)).stdout)).toEqual(words)
})

test('the command checks it, and runs it', async () => {
  const root = project()
  expect((await cliJson([], root)).programs).toMatchObject({ node: { ok: true }, tool: { version: '2.5' } })
  expect((await cli(['check', 'tool@3'], root)).exitCode).toBe(1)
  expect((await cli(['exec', 'tool', 'a b'], root)).stdout).toBe('["a b"]')
})

test.each(['build', 'runtime'])("a bundle gets it under resolve: '%s'", async (resolve) => {
  const root = project()
  const outfile = join(root, 'out.mjs')
  await build({
    absWorkingDir: root,
    entryPoints: ['main.js'],
    outfile,
    bundle: true,
    platform: 'node',
    format: 'esm',
    plugins: [programs({ resolve })],
  })
  expect((await node([outfile], root)).all).toBe('2.5')
})
