import { join } from 'node:path'
import { expect, test } from 'vitest'
import { annotationsFor, loadProject, resolvePrograms } from '../../packages/core/dist/internal.js'
import { folder, says, script } from '../support/files.ts'
import { cli, pathOf } from '../support/run.ts'

const lines = (...all: string[]) => all.join('\n')
const OPTIONS = { programs: { tool: '2' } }

test.each([
  [
    'JSON',
    {
      'programs.config.json': lines(
        '{ "scan": { "ignore": ["tool"] },',
        '// "tool": 1',
        '"programs": {',
        '"tool":',
        '"2" } }',
      ),
    },
    'programs.config.json,line=4',
  ],
  [
    'package.json',
    { 'package.json': lines('{ "dependencies": { "tool": "1" },', '"programs": {', '"tool": "2" } }') },
    'package.json,line=3',
  ],
  [
    'code',
    { 'programs.config.mjs': lines('const notes = { tool: /\\/*/ }', 'export default { programs: {', "tool: '2' } }") },
    'programs.config.mjs,line=3',
  ],
  [
    'an imported file',
    {
      'programs.config.mjs': "import programs from './a,b.mjs'\nexport default { programs }",
      'a,b.mjs': "export default {\n'tool': '2' }",
    },
    'a%2Cb.mjs,line=2',
  ],
  [
    'a computed key',
    { 'programs.config.mjs': "export default {\nprograms: { ['to' + 'ol']: '2' } }" },
    'programs.config.mjs,line=2',
  ],
  [
    'the extended config whose range fails',
    { 'programs.config.json': { extends: './base.json', programs: { tool: '>=1' } }, 'base.json': OPTIONS },
    'base.json,line=3',
  ],
  [
    'an installed config',
    { 'programs.config.json': { extends: 'media' }, 'node_modules/media/package.json': OPTIONS },
    'programs.config.json,line=2',
  ],
  [
    "the plugin's options",
    {
      'webpack.config.js': lines(
        "import programs from 'unplugin-programs/webpack'",
        'programs({ programs: {',
        "tool: '2' } })",
      ),
    },
    'webpack.config.js,line=3',
  ],
])('a problem that is declared in %s is marked there', async (_, files, place) => {
  const root = folder({ 'package.json': {}, 'bin/tool': says('tool 1.0'), ...files })
  const project = await loadProject({ from: root, options: 'webpack.config.js' in files ? OPTIONS : {} })
  const report = await resolvePrograms(project.config, { root, env: pathOf(root) })
  const [line, ...others] = await annotationsFor(report, project, { env: { GITHUB_ACTIONS: 'true' } })
  const [, properties, message] = line.split('::')
  expect([properties, others]).toEqual([`error file=${place},title=tool%3A version-mismatch`, []])
  expect(decodeURIComponent(message)).toBe(report.problems[0].message)
  expect(await annotationsFor(report, project, { env: {} })).toEqual([])
})

test('under -r, a line that several packages take is marked once, by its path from the checkout', async () => {
  const top = folder({
    'web/package.json': { workspaces: ['*'], programs: { absent: { onFail: 'warn', hint: '100%' } } },
    'web/a/package.json': {},
    'web/b/package.json': {},
  })
  const env = { GITHUB_ACTIONS: 'true', GITHUB_WORKSPACE: top }
  const { all } = await cli(['-r'], join(top, 'web'), { env })
  expect(all.match(/^::.*/gm)).toEqual([
    expect.stringMatching(/^::warning file=web\/package.json,line=6,.*%0A.*100%25/),
  ])
})

const COMMANDS =
  '::add-mask::1\n  ::stop-commands::x\nsome words and then ::error::forged ##[error]forged \u200b::debug::x'

test.each([
  [['check'], 2],
  [['check', '--json'], 0],
  [['check', '-r', '--json'], 0],
  [['why', 'noisy'], 1],
  [['which', 'noisy'], 1],
  [['exec', 'true'], 2],
])("in programs %j, a program's output is no workflow command", async (args, annotations) => {
  const root = folder({
    'package.json': { programs: { noisy: { check: { args: ['ping'] } }, broken: '1' } },
    'bin/noisy': script(`echo noisy 1.0; echo '${COMMANDS}'; [ "$1" != ping ]`),
    'bin/broken': script(`echo '${COMMANDS}' >&2; exit 127`),
  })
  const { all, stdout } = await cli(args, root, { env: { ...pathOf(root), GITHUB_ACTIONS: 'true', COLUMNS: '40' } })
  expect(all).toContain('forged')
  expect(all.match(/^[^!-~\n]*::.*?=|^[^!-~\n]*::|##\[/gm) ?? []).toEqual(Array(annotations).fill('::error file='))
  expect(stdout).not.toContain('::error file')
})
