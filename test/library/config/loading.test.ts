import { readdirSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { loadProject } from 'unplugin-programs/core'
import { expect, test } from 'vitest'
import { folder, project, says, write } from '../../support/files.ts'
import { cli, cliJson, pathOf } from '../../support/run.ts'

const tool = { 'bin/tool': says('tool 2.5.1') }
const moduleText = (range: string) => `export default { programs: { tool: '${range}' } }`

test.each([
  ['programs.config.json', { programs: { tool: '>=2' } }],
  ['programs.config.js', moduleText('>=2')],
  ['programs.config.mjs', moduleText('>=2')],
  ['programs.config.mts', `const range: string = '>=2'\nexport default { programs: { tool: range } }`],
  [
    'programs.config.ts',
    `import { defineConfig, type Config } from 'unplugin-programs/core'\nenum R { A = '>=2' }\nexport default defineConfig({ programs: { tool: R.A } }) satisfies Config`,
  ],
  ['package.json', { programs: { tool: '>=2' } }],
])('%s is found from a folder below it', async (name, content) => {
  const root = project({ ...tool, [name]: content, 'src/deep/file': '' })
  const report = await cliJson(['check'], join(root, 'src/deep'), { env: pathOf(root) })
  expect(report).toEqual({
    ok: true,
    programs: { tool: { installed: true, ok: true, path: join(root, 'bin/tool'), version: '2.5.1', type: null } },
    libraries: {},
    settings: {},
    problems: [],
  })
})

test.each([moduleText('>=2'), `module.exports = { programs: { tool: '>=2' } }`])(
  'in a CommonJS package, %s loads',
  async (text) => {
    const root = folder({ ...tool, 'package.json': { type: 'commonjs' }, 'programs.config.js': text })
    expect((await cliJson([], root, { env: pathOf(root) })).programs.tool.ok).toBe(true)
  },
)

test('options are laid over the file, key by key and program by program', async () => {
  const from = folder({
    'programs.config.json': { timeout: 5, onFail: 'warn', programs: { a: '1', b: { version: '2', hint: 'x' } } },
  })
  const { config } = await loadProject({
    from,
    options: { timeout: 9, onFail: undefined, programs: { b: '3', c: '4' } },
  })
  expect(config).toEqual({ timeout: 9, onFail: 'warn', programs: { a: '1', b: '3', c: '4' } })
})

test('a config file beats package.json, and --config beats both', async () => {
  const root = folder({
    'package.json': { programs: { a: '*' } },
    'programs.config.json': { programs: { b: '*' } },
    'ci/other.json': { programs: { c: '*' } },
  })
  expect(Object.keys((await cliJson([], root)).programs)).toEqual(['b'])
  expect(Object.keys((await cliJson(['--config', 'other.json'], join(root, 'ci'))).programs)).toEqual(['c'])
})

test('an unchanged TypeScript config is not compiled twice, and a changed one or its import is', async () => {
  const root = project({
    ...tool,
    'range.ts': `export const range: string = '>=2'`,
    'programs.config.ts': `import { range } from './range'\nexport default { programs: { tool: range } }`,
  })
  const ok = async () => (await cliJson([], root, { env: pathOf(root) })).ok
  const cache = join(root, 'node_modules/.cache/unplugin-programs/config')
  const compiled = () => readdirSync(cache).map((name) => statSync(join(cache, name)).mtimeMs)

  expect(await ok()).toBe(true)
  const first = compiled()
  expect([await ok(), compiled(), first.length > 0]).toEqual([true, first, true])
  write(root, { 'range.ts': `export const range: string = '>=3'` })
  expect(await ok()).toBe(false)
  write(root, { 'programs.config.ts': moduleText('2') })
  expect(await ok()).toBe(true)
})

test.each([
  [
    'a mistyped field',
    { 'programs.config.json': '{\n"programs": {\n"a": { "verison": "1" } } }' },
    /programs\.config\.json:3: programs\.a\.verison: there is no such field\. Did you mean "version"\?/,
  ],
  [
    'a mistyped key',
    { 'programs.config.js': 'export default { program: {} }' },
    /programs\.config\.js: program: .*Did you mean "programs"/,
  ],
  ['a mistyped choice', { 'programs.config.json': { onFail: 'warning' } }, /onFail: "warning" is not allowed\./],
  [
    'a number for a version',
    { 'package.json': '{ "programs": { "go": 1.10 } }' },
    /package\.json:1: programs\.go: the version is the number 1\.10.*"1\.10"/,
  ],
  [
    'a key given twice',
    { 'programs.config.json': '{ "programs": {\n"a": "1",\n"a": "2" } }' },
    /json:3: the key "a" is given twice, first on line 2/,
  ],
  ['a decimal comma', { 'programs.config.json': '{ "timeout": 1,5 }' }, /json:1: .*1,5 has a decimal comma/],
  [
    'a syntax error',
    { 'programs.config.json': '{\n"programs": {\n"a": "1"\n"b": "2" } }' },
    /json:4: not valid JSON: comma expected/,
  ],
  ['single quotes', { 'programs.config.json': "{ 'programs': {} }" }, /straight double quotes/],
  [
    'a syntax error in TypeScript',
    { 'programs.config.ts': '\n\nexport default { programs: {{ }' },
    /programs\.config\.ts:3: /,
  ],
  [
    'a syntax error in JavaScript',
    { 'programs.config.mjs': '\nexport default { programs: {{ }' },
    /programs\.config\.mjs:2: /,
  ],
  [
    'a config that throws',
    { 'programs.config.mjs': '\nthrow new Error("no licence key")' },
    /programs\.config\.mjs:2: .*no licence key/,
  ],
  ['no default export', { 'programs.config.mjs': 'export const x = 1' }, /no default export/],
  [
    'two config files',
    { 'programs.config.json': {}, 'programs.config.ts': '' },
    /more than one config file: programs\.config\.ts and programs\.config\.json/,
  ],
  [
    'a pattern without a group',
    { 'programs.config.json': { programs: { a: { pattern: '\\d+' } } } },
    /programs\.a\.pattern: the pattern has no group/,
  ],
  [
    'a broken pattern',
    { 'programs.config.json': { programs: { a: { pattern: '(' } } } },
    /programs\.a\.pattern: Invalid regular expression/,
  ],
  [
    'args as text',
    { 'programs.config.json': { programs: { a: { args: '-v' } } } },
    /programs\.a\.args: expected a list/,
  ],
  [
    'a list for programs',
    { 'programs.config.json': { programs: ['git'] } },
    /programs: expected an object, but found a list/,
  ],
  [
    'a recipe with text for a list',
    { 'programs.config.json': { recipes: [{ name: 'a', places: '/opt' }] } },
    /recipes\[0\]\.places: expected a list/,
  ],
  ['an empty file', { 'programs.config.json': '' }, /the file is empty/],
  ['a huge file', { 'programs.config.json': ' '.repeat(5 * 2 ** 20) }, /larger than the limit of 4 MB/],
  ['endless nesting', { 'programs.config.json': '['.repeat(200_000) }, /nested too deeply/],
])('%s exits with 2 and names the cause', async (_, files, message) => {
  const { exitCode, stderr, stdout } = await cli(['check'], folder(files))
  expect({ exitCode, stdout }).toEqual({ exitCode: 2, stdout: '' })
  expect(stderr).toMatch(message)
  expect(stderr).not.toMatch(/^\s+at /m)
})
