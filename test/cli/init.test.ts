import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { folder, project, readJson, says, script } from '../support/files.ts'
import { cli, pathOf } from '../support/run.ts'

// With no program to find, none is run.
const NOWHERE = { env: { PATH: '' } }
const PINNED = { pinned: true }

test("init alone proposes from the package's files, then from its workspace root's", async () => {
  const root = folder({
    'package.json': { workspaces: ['app'], packageManager: 'pnpm@10.1.0+sha512.abc', engines: { node: '>=16' } },
    '.tool-versions': '# tools\r\nfirst 1.2.3 1.1 # two of them\r\nsecond system\r\n',
    'app/package.json': {
      engines: { node: '*', vscode: '^1.80' },
      devEngines: { runtime: { name: 'bun', version: '>=1.1' } },
    },
    'app/.nvmrc': '\ufeffv20.11\n',
    'app/mise.toml': '[tools]\nsecond = ["2", "1"]\nthird = { version = "0.3" }\n[env]\nA = "b"',
  })
  const { stderr } = await cli(['init'], join(root, 'app'), NOWHERE)
  const keys = ['bun', 'node', 'second', 'third', 'pnpm', 'first']
  expect(readJson(root, 'app/programs.config.json')).toEqual({
    programs: Object.fromEntries(keys.map((key) => [key, PINNED])),
  })
  expect(stderr).toMatch(/^first +pinned +in \.\.\/\.tool-versions:2 \(1\.2\.3 \|\| 1\.1\)$/m)
})

test("init takes a tool's name for its program's, and adds what the code starts and no file pins", async () => {
  const root = project({
    '.tool-versions': 'nodejs 22\nrust 1.82\npython 3.12\n',
    'mise.toml': '[tools]\n"aqua:cli/cli" = "2"\n"github:acme/own-tool" = "1"\nnode = "22"',
    '.app-version': '1.0.0',
    '.venv/pyvenv.cfg': '',
    '.venv/bin/activate': '',
    'main.js': `import { spawn } from 'node:child_process'\nspawn('python3')\nspawn('video-tool')`,
  })
  const { stderr } = await cli(['init'], root, NOWHERE)
  expect(readJson(root, 'programs.config.json')).toEqual({
    $schema: './node_modules/unplugin-programs/schema.json',
    preferLocal: true,
    programs: { gh: PINNED, 'own-tool': PINNED, node: PINNED, rustc: PINNED, python: PINNED, 'video-tool': '*' },
  })
  expect(stderr).toMatch(/^video-tool +used +in main\.js:3$/m)
})

test("init in a package extends the root's config, and copies none of its entries", async () => {
  const root = project({
    'package.json': { workspaces: ['apps/*'] },
    'programs.config.json': { programs: { first: PINNED, second: '>=1', shared: '*' } },
    '.tool-versions': 'first 1\nsecond 1\nunused 1',
    'apps/web/package.json': { scripts: { build: 'shared --all && own' } },
    'apps/web/.tool-versions': 'first 2\nsecond 2\nthird 3',
  })
  await cli(['init'], join(root, 'apps/web'), NOWHERE)
  expect(readJson(root, 'apps/web/programs.config.json')).toEqual({
    $schema: '../../node_modules/unplugin-programs/schema.json',
    extends: '../..',
    programs: { second: PINNED, third: PINNED, own: '*' },
  })
})

test('a program that is named is pinned if a file pins it and no range is given', async () => {
  const root = folder({
    '.tool-versions': 'one 1\ntwo 2',
    'bin/one': says('one 1.5'),
    'bin/two': says('two 2.5'),
    'bin/three': says('three 3.5'),
  })
  const { exitCode } = await cli(['init', 'one', 'two@>=2', 'three'], root, { env: pathOf(root) })
  expect([exitCode, readJson(root, 'programs.config.json')]).toEqual([
    0,
    { programs: { one: PINNED, two: '>=2', three: '>=3.5' } },
  ])
})

test.each([
  ['mise.toml', '[tools]\nnode = ', /mise\.toml:2: not valid TOML/],
  ['mise.toml', '[tools]\npython = 3.10', /python is a number/],
  ['.tool-versions', 'nodejs', /expected a tool and its version/],
])('a bad %s is refused, and nothing is written', async (name, text, message) => {
  const root = folder({ [name]: text })
  expect(await cli(['init'], root)).toMatchObject({ exitCode: 2, stderr: expect.stringMatching(message) })
  expect(existsSync(join(root, 'programs.config.json'))).toBe(false)
})

test('init stays inside the repository, and takes subcommands and alternatives', async () => {
  const top = folder({
    'package.json': {},
    'repo/.git/HEAD': '',
    'repo/src/file': '',
    'bin/tool': script('[ "$1" = sub ] && echo "sub 3.1.0" || echo "tool 1.0"'),
    'bin/other': says('other 2.0'),
  })
  const words = ['tool sub', 'either=tool sub@>=4', 'either=other']
  const { stdout, exitCode } = await cli(['init', ...words], join(top, 'repo/src'), { env: pathOf(top) })
  expect(readJson(top, 'repo/programs.config.json').programs).toEqual({
    'tool sub': '>=3.1',
    either: { anyOf: { 'tool sub': '>=4', other: '>=2.0' } },
  })
  expect([exitCode, existsSync(join(top, 'node_modules'))]).toEqual([0, false])
  expect(stdout).toMatch(/3\.1\.0 +\S+\/bin\/tool sub\n.* other 2\.0 +\S+\/bin\/other$/)
})
