import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { findProgram, loadProject, resolvePrograms } from 'unplugin-programs/core'
import { expect, test } from 'vitest'
import { folder, says, write } from '../../support/files.ts'
import { cli, pathOf } from '../../support/run.ts'
import { workspace } from '../monorepo/workspace.ts'
import { checkIn, pinsOf } from './set-up.ts'

const PINNED = { tool: { pinned: true } }
const oneLine = ({ message }) => message.replace(/\s+/g, ' ')

test('the nearest file of each kind that names the program counts, up to the top of the repository', async () => {
  const files = {
    '.node-version': '1',
    'repo/.git/HEAD': '',
    'repo/.tool-versions': 'nodejs 22.1',
    'repo/web/package.json': { workspaces: ['app'], engines: { node: '>=18' }, volta: { extends: './volta.json' } },
    'repo/web/volta.json': { volta: { node: '22.1.0' } },
    'repo/web/.nvmrc': '20',
    'repo/web/app/package.json': { engines: { node: '>=22' } },
    'repo/web/app/.nvmrc': '22',
    'repo/web/app/.tool-versions': 'ruby 3',
    'repo/web/app/mise.toml': 'tools.node = "18"',
    'repo/web/app/mise.local.toml': 'tools.node = "22"',
  }
  expect(await pinsOf(files, 'node', { pinned: true }, 'repo/web/app')).toEqual([
    '>=22 package.json:3',
    '22.1.0 ../volta.json:3',
    '22 mise.local.toml:1',
    '22.1 ../../.tool-versions:1',
    '22 .nvmrc:1',
  ])
})

test.each([
  ['api/go.mod', ['>=1.23 api/go.mod:1']],
  [
    ['api\\go.mod', 'GO_VERSION'],
    ['>=1.23 api/go.mod:1', '1.23.4 GO_VERSION:1'],
  ],
  ['api', ['1.23 .tool-versions:1', '>=1.23 api/go.mod:1']],
])('pinned: %j reads %j', async (pinned, expected) => {
  const files = {
    'go.mod': 'go 1.20',
    'api/go.mod': 'go 1.23',
    GO_VERSION: 'go1.23.4',
    '.tool-versions': 'golang 1.23',
  }
  expect(await pinsOf(files, 'go', { pinned })).toEqual(expected)
})

test.each([
  [{ pinned: true }, /json:4: programs\.go\.pinned: no pin file in .* names go\./],
  [{ pinned: '.nvmrc' }, /json:4: programs\.go\.pinned: nothing in \.nvmrc names go\./],
  [{ pinned: 'api/go.mod' }, /json:4: programs\.go\.pinned: .*api\/go\.mod does not exist/],
  [{ pinned: [] }, /the list is empty/],
  [{ pinned: 1 }, /expected true, or the path of a pin file/],
  [{ pinned: true, version: false }, /"version: false" forbids/],
])('%j is a bad config', async (go, message) => {
  const from = folder({ '.nvmrc': '22', 'programs.config.json': { programs: { go } } })
  await expect(loadProject({ from })).rejects.toMatchObject({
    name: 'ConfigError',
    message: expect.stringMatching(message),
  })
})

test('a failure names the file and the line, which are read again at each check', async () => {
  const root = folder({
    'programs.config.json': { programs: PINNED },
    '.tool-versions': 'tool 2',
    'bin/tool': says('tool 2.5'),
  })
  const { config, files } = await loadProject({ from: root })
  const problems = async () => (await resolvePrograms(config, { root, env: pathOf(root) })).problems
  expect(await problems()).toEqual([])
  write(root, { '.tool-versions': '# ours\ntool 1' })
  const [problem] = await problems()
  expect(problem.code).toBe('version-mismatch')
  expect(oneLine(problem)).toMatch(/2\.5 does not satisfy 1 \(\w+ by \.tool-versions:2\)/)
  expect(oneLine(problem)).not.toMatch(/is no minimum|contradict/)
  expect(files).toEqual(
    expect.arrayContaining(['.tool-versions', 'mise.toml', '.tool-version'].map((name) => join(root, name))),
  )
})

test.each([
  [{ '.tool-version': '3' }, {}, '.tool-versions:1 (2) and .tool-version:1 (3) contradict each other'],
  [{}, { version: '>=3' }, '"version" in the config (>=3) and .tool-versions:1 (2) contradict each other'],
])('a contradiction is named as that: %j %j', async (files, spec, sentence) => {
  const root = folder({ '.tool-versions': 'tool 2', 'bin/tool': says('tool 2.5'), ...files })
  const { problems } = await checkIn(root, { tool: { pinned: true, ...spec } })
  expect([problems[0].code, oneLine(problems[0])]).toEqual(['version-mismatch', expect.stringContaining(sentence)])
})

test.each([
  ['linux', true],
  ['freebsd', true],
  ['darwin', false],
])("mise's os: on %s it is %s", async (platform, ok) => {
  const root = folder({
    'mise.toml': 'tools.tool = [{ version = "2", os = "linux" }, { version = "3", os = ["macos"] }]',
    'bin/tool': says('tool 2.5'),
  })
  expect((await checkIn(root, PINNED, { platform })).ok).toBe(ok)
})

test.each([[{ pinned: true, anyOf: { one: '*', two: '*' } }], [{ anyOf: { one: { pinned: true }, two: '*' } }]])(
  'each alternative has its own pins: %j',
  async (tool) => {
    const root = folder({ '.tool-versions': 'one 2', 'bin/one': says('one 1.0'), 'bin/two': says('two 5.0') })
    expect((await checkIn(root, { tool })).programs.tool).toMatchObject({ ok: true, choice: 'two' })
  },
)

test.each([
  [
    'a path starts from the config',
    'VERSION',
    { 'packages/lib/VERSION': '3', 'packages/app/VERSION': '2' },
    '../lib/VERSION:1',
  ],
  [
    "true takes its own folder's file first",
    true,
    { 'packages/lib/.tool-version': '3', 'packages/app/.tool-version': '2' },
    '../lib/.tool-version:1',
  ],
  ["and then the project's", true, { '.tool-version': '2', 'packages/app/.tool-version': '3' }, 'by .tool-version:1'],
])('in an extended config, %s', async (_, pinned, files, named) => {
  const { report } = workspace({
    'packages/app/programs.config.json': { extends: '@acme/lib', programs: { tool: '>=1' } },
    'packages/lib/programs.config.json': { programs: { tool: { pinned } } },
    'bin/tool': says('tool 2.5'),
    ...files,
  })
  expect((await report()).problems.map(oneLine)).toEqual([expect.stringContaining(named)])
})

test("the root's config gives each package its nearest pin", async () => {
  const { app, lib, report } = workspace({
    'programs.config.json': { programs: PINNED },
    '.tool-version': '2',
    'packages/app/.tool-version': '3',
    'bin/tool': says('tool 2.5'),
  })
  expect([(await report(app)).ok, (await report(lib)).ok]).toEqual([false, true])
})

test('@range replaces the pins', async () => {
  const root = folder({
    'programs.config.json': { programs: PINNED },
    '.tool-version': '3',
    'bin/tool': says('tool 2.5'),
  })
  const status = async (word: string) => (await cli(['check', word], root, { env: pathOf(root) })).exitCode
  expect(await Promise.all(['tool', 'tool@2'].map(status))).toEqual([1, 0])
})

test('findProgram refuses pinned, which it could not read', async () => {
  await expect(findProgram('node', { pinned: true })).rejects.toMatchObject({
    name: 'ConfigError',
    message: expect.stringContaining('pinned'),
  })
})

test.each([
  ['2', 'version: string;'],
  ['latest', 'version: string | null;'],
])('the declaration for a pin of %s has %s', async (pin, type) => {
  const root = folder({ 'programs.config.json': { programs: PINNED }, '.tool-version': pin })
  await cli(['types'], root)
  expect(readFileSync(join(root, 'virtual-programs.d.ts'), 'utf8')).toContain(`ok: true; path: string; ${type}`)
})
