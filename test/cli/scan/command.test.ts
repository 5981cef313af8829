import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { folder, link, readJson, says } from '../../support/files.ts'
import { cli, cliJson, pathOf } from '../../support/run.ts'
import { namesIn, scan } from './set-up.ts'

const starts = (...names: string[]) =>
  ["import { spawn } from 'node:child_process'", ...names.map((name) => `spawn(${name})`)].join('\n')
const text = (...path: string[]) => readFileSync(join(...path), 'utf8')

test('it lists what is used, unused and not told, and fails for what is undeclared', async () => {
  const { root, used, unused, unresolved, exitCode } = await scan({
    'programs.config.json': {
      programs: {
        python: '*',
        video: { command: 'ffmpeg' },
        dot: '*',
        node: '*',
        'git lfs': '*',
        pdf: { anyOf: { mutool: '*' } },
      },
    },
    'src/a.js': starts("'python3'", "'ffmpeg'", "'git', ['status']", "'mutool'", "'jq'", 'input', "'jq'"),
  })
  expect(used.map(({ name, declared }) => `${name} ${declared}`).join()).toBe(
    'ffmpeg true,git true,jq false,mutool true,python3 true',
  )
  expect({ unused, unresolved, exitCode }).toEqual({
    unused: ['dot', 'git lfs'],
    unresolved: [{ file: 'src/a.js', line: 7 }],
    exitCode: 1,
  })
  const { stdout, stderr } = await cli(['scan'], join(root, 'src'))
  expect(stdout).toMatch(/✗ +jq +undeclared +src\/a.js:6\n +src\/a.js:8\n/)
  expect(stdout).toContain(
    'Declared, but unused:\n  dot\n  git lfs\n\nThe command of these calls cannot be told:\n  src/a.js:7',
  )
  expect(stderr).toContain('1 program is undeclared. Declare it with "programs scan --write"')
})

test('ignored and excluded files are not read, and those that cannot be are named', async () => {
  const result = await scan({
    'programs.config.json': { scan: { ignore: ['zip'], exclude: ['./fixtures/', '**/*.old.js'] } },
    '.gitignore': 'dist/\r\n*.gen.js\r\n',
    'src/.gitignore': '!kept.gen.js\n/local.js',
    ...Object.fromEntries(
      ['dist/a.js', 'a.gen.js', 'src/local.js', 'fixtures/a.js', 'src/a.old.js', 'node_modules/a/a.js'].map((name) => [
        name,
        starts("'yq'"),
      ]),
    ),
    'src/kept.gen.js': starts("'jq'", "'zip'"),
    'utf16.js': Buffer.from(`\ufeff${starts("'xz'")}`, 'utf16le'),
    'broken.ts': '\nconst = ;',
    'large.js': `${starts("'yq'")}\n${' '.repeat(2 ** 20)}`,
    'deep.js': `x = ${'['.repeat(100_000)}${']'.repeat(100_000)}`,
    'deep.sh': `${'$('.repeat(20_000)}yq${')'.repeat(20_000)}`,
    'sub/package.json': '{',
  })
  expect(namesIn(result)).toEqual(['jq', 'xz'])
  expect(result.skipped.map(({ file }) => file)).toEqual([
    'broken.ts',
    'deep.js',
    'deep.sh',
    'large.js',
    'sub/package.json',
  ])
  expect(result.stderr).toMatch(/broken.ts: line 2 does not parse.*large.js: it is larger than 1 MB/s)
})

test('a bare name is noted where the check takes another copy than the one on PATH', async () => {
  const root = folder({
    'package.json': { programs: { tool: '>=2', same: '*' } },
    'a.js': starts("'tool'", "'same'"),
    'old/tool': says('tool 1.0.0'),
    'new/tool': says('tool 2.0.0'),
    'new/same': says('same 1.0.0'),
  })
  const { exitCode, stderr } = await cli(['scan'], root, { env: pathOf(root, 'old', 'new') })
  expect(exitCode).toBe(0)
  expect(stderr).toContain('a.js:2 starts tool by its bare name')
  expect(stderr).toContain(`checked: ${root}/new/tool\n  on PATH: ${root}/old/tool`)
  expect(stderr).not.toContain('same')
})

test.each([
  [
    'programs.config.json',
    '\ufeff{\r\n\t// why\r\n\t"programs": {\r\n\t\t"zip": "*", /* a */\r\n\t\t"dot": "*" // b\r\n\t}\r\n}\r\n',
    '\ufeff{\r\n\t// why\r\n\t"programs": {\r\n\t\t"zip": "*", /* a */\r\n\t\t"dot": "*", // b\r\n\t\t"jq": "*",\r\n\t\t"yq": { "os": "darwin" }\r\n\t}\r\n}\r\n',
  ],
  [
    'programs.config.json',
    '{\n    "cache": false,\n}',
    '{\n    "cache": false,\n    "programs": {\n        "jq": "*",\n        "yq": { "os": "darwin" }\n    },\n}',
  ],
  [
    'package.json',
    '{ "programs": { "dot": "*" }, "name": "a" }',
    '{ "programs": { "dot": "*", "jq": "*", "yq": { "os": "darwin" } }, "name": "a" }',
  ],
])('--write adds to %s, and changes nothing else', async (name, before, after) => {
  const code = `${starts("'jq'")}\nif (process.platform === 'darwin') spawn('yq')`
  const { root, exitCode } = await scan({ [name]: before, 'a.js': code }, '--write')
  expect([exitCode, text(root, name)]).toEqual([0, after])
})

test('--write makes a config that the next scan accepts, and prints the lines for one that is code', async () => {
  const { root } = await scan({ 'a.js': starts("'python'", "'python3'", "'7z'") }, '--write')
  expect(readJson(root, 'programs.config.json').programs).toEqual({ '7z': '*', python: '*' })
  expect(await cli(['scan'], root)).toMatchObject({ exitCode: 0 })

  const config = 'export default { programs: {} }'
  const code = await scan({ 'programs.config.mjs': config, 'a.js': starts("'7z'", "'osascript'") }, '--write')
  expect(code.stderr).toContain("Add to its programs:\n  '7z': '*',\n  osascript: { os: 'darwin' },")
  expect([code.exitCode, text(code.root, 'programs.config.mjs')]).toEqual([1, config])
})

test('a dependency that declares programs is proposed for extends, and its code is not run', async () => {
  const root = folder({
    'package.json': { dependencies: { media: '1', charts: '1' } },
    'programs.config.json': '{ "extends": "./base.json" }',
    'base.json': { programs: {} },
    'node_modules/media/package.json': { programs: { ffmpeg: '>=5' } },
    'node_modules/charts/package.json': {},
    'node_modules/charts/programs.config.mjs':
      "import fs from 'node:fs'; fs.writeFileSync('ran', ''); export default { programs: { dot: '*' } }",
  })
  const before = await cliJson(['scan'], root)
  expect([namesIn(before), before.extends, existsSync(join(root, 'ran'))]).toEqual([
    ['dot', 'ffmpeg'],
    ['media', 'charts'],
    false,
  ])
  await cli(['scan', '--write'], root)
  expect(text(root, 'programs.config.json')).toBe('{ "extends": ["./base.json", "media", "charts"] }')
  expect(await cliJson(['scan'], root)).toMatchObject({
    used: [{ declared: true }, { declared: true }],
    extends: [],
    unused: [],
  })
})

test('in a workspace, each file is held against the config that holds for it', async () => {
  const root = folder({
    'package.json': { workspaces: ['packages/*'] },
    'programs.config.json': { programs: { zip: '*' } },
    'packages/plain/package.json': { name: 'plain', dependencies: { own: '*' } },
    'packages/plain/a.js': starts("'jq'"),
    'packages/own/package.json': { name: 'own' },
    'packages/own/programs.config.json': { extends: '../..', programs: { dot: '*' } },
    'packages/own/a.js': starts("'yq'", "'zip'"),
  })
  link(join(root, 'packages/own'), join(root, 'packages/plain/node_modules/own'))
  const top = await cli(['scan', '--json'], root)
  expect(namesIn(JSON.parse(top.stdout))).toEqual(['jq'])
  expect(top.stderr).toContain('packages/own. "programs scan -r"')

  const all = await cliJson(['scan', '-r'], root)
  expect(all.used.find(({ name }) => name === 'yq').uses).toEqual([{ file: 'packages/own/a.js', line: 2 }])
  expect(all.packages.map(({ name, unused }) => [name, unused])).toEqual([
    ['.', []],
    ['packages/own', ['dot']],
  ])

  expect(await cli(['scan', '-r', '--write'], root)).toMatchObject({ exitCode: 0 })
  expect(readJson(root, 'packages/own/programs.config.json').programs).toEqual({ dot: '*', yq: '*' })
  expect(readJson(root, 'programs.config.json')).toEqual({ programs: { zip: '*', jq: '*' } })
  expect(await cli(['scan', '-r'], root)).toMatchObject({ exitCode: 0 })
})
