import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { loadProject, resolvePrograms } from 'unplugin-programs/core'
import { expect, test } from 'vitest'
import { callsOf, folder, says, script } from '../support/files.ts'
import { cli, cliJson, pathOf } from '../support/run.ts'

function workspace(packages: Record<string, object | null>, files: object = {}) {
  const manifests = Object.entries(packages).map(([name, programs]) => [
    `packages/${name}/package.json`,
    { name: `@acme/${name}`, ...(programs && { programs }) },
  ])
  const root = folder({ 'package.json': { workspaces: ['packages/*'] }, ...Object.fromEntries(manifests), ...files })
  return { root, options: { env: { ...pathOf(root), TMPDIR: folder() } } }
}

test('one table, one probe for each program, and a failure says which packages need it', async () => {
  const { root, options } = workspace(
    { a: { tool: '>=1', absent: '*' }, b: { tool: '>=1', absent: '*' }, c: { tool: '>=3' }, d: null },
    { 'bin/tool': says('tool 2.0'), 'packages/a/src/index.ts': '', 'packages/b/tsconfig.json': {} },
  )
  const { stdout, stderr, exitCode } = await cli(['-r'], join(root, 'packages/d'), options)
  expect(stdout.split('\n').map((line) => line.replace(root, '').split(/ {2,}/))).toEqual([
    ['', 'program', 'needed', 'found', 'packages', 'path'],
    ['✗', 'absent', 'any version', 'not found', 'packages/a, packages/b'],
    ['✓', 'tool', '>=1', '2.0', 'packages/a, packages/b', '/bin/tool'],
    ['✗', 'tool', '>=3', '2.0', 'packages/c', '/bin/tool'],
  ])
  expect(stderr.match(/^error .*\n.*/gm)).toEqual([
    'error absent: not found\n  packages: packages/a (@acme/a), packages/b (@acme/b)',
    'error tool: version 2.0 does not satisfy >=3\n  packages: packages/c (@acme/c)',
  ])
  expect([exitCode, callsOf(join(root, 'bin/tool')).length]).toEqual([1, 1])
  expect(existsSync(join(root, 'packages/a/node_modules'))).toBe(false)
})

/** As a version manager's shim does, it looks for its pin from the current folder upward. */
const SHIM = script(`folder=$PWD
while [ -n "$folder" ]; do
  for pin in .tool-versions unheard-of.conf .config/tool/pin; do
    [ -f "$folder/$pin" ] && { echo "shim $(cat "$folder/$pin")"; exit; }
  done
  grep -qs packageManager "$folder/package.json" && { echo shim 9.0; exit; }
  folder=\${folder%/*}
done
echo shim 1.0`)

test("each package's report is the one that its own check gives, whatever it has of its own", async () => {
  const needs = { shim: '1', tool: { version: '1', dirs: 'tools' }, 'host sub': { optional: true } }
  const checked = { ...needs, cat: { version: false, check: { args: ['ready.txt'] } } }
  const packages = {
    ...Object.fromEntries(
      ['plain', 'pin', 'other-pin', 'odd-pin', 'deep-pin', 'saved', 'npm', 'dirs'].map((name) => [name, needs]),
    ),
    ready: checked,
    unready: checked,
    inherits: null,
  }
  const { root, options } = workspace(packages, {
    'package.json': { workspaces: ['packages/*', 'group/*'], programs: { shim: '1' } },
    'bin/shim': SHIM,
    'bin/tool': says('tool 1.0'),
    'packages/pin/.tool-versions': '2.0',
    'packages/other-pin/.tool-versions': '3.0',
    'packages/odd-pin/unheard-of.conf': '4.0',
    'packages/deep-pin/.config/tool/pin': '5.0',
    'packages/corepack/package.json': { packageManager: 'pnpm@9.0.0', programs: needs },
    'packages/saved/programs.local.json': { format: 1, programs: { tool: { path: null } } },
    'packages/npm/node_modules/.bin/tool': says('tool 1.5'),
    'packages/dirs/tools/tool': says('tool 1.7'),
    'packages/ready/ready.txt': '',
    'group/.tool-versions': '6.0',
    'group/member/package.json': {},
  })
  const all = await cliJson(['check', '-r'], root, options)
  expect(Object.keys(all.packages).length).toBe(14)
  for (const [name, report] of Object.entries(all.packages)) {
    const project = await loadProject({ from: join(root, name) })
    expect(report, name).toEqual(await resolvePrograms(project.config, { root: project.root, env: options.env }))
  }
  const versions = Object.values(all.packages).map(({ programs }) => programs.shim.version)
  expect([...new Set(versions)].sort()).toEqual(['1.0', '2.0', '3.0', '4.0', '5.0', '6.0', '9.0'])
})

test('a bad config is reported with the rest', async () => {
  const { root, options } = workspace(
    { a: { tool: 'x.y' }, b: { tool: '2' }, c: { tool: '1' }, d: null },
    {
      'bin/tool': says('tool 1.0'),
      'packages/d/programs.config.json': { settings: 'absent/', programs: { a: { beside: 'b' } } },
    },
  )
  const { stdout, stderr, exitCode } = await cli(['check', '--recursive'], root, options)
  expect([exitCode, stdout]).toEqual([2, expect.stringMatching(/✗.*packages\/b.*\n✓.*packages\/c/)])
  expect(stderr).toMatch(
    /packages\/a\/package\.json:\d+: .*not a valid range.*\n {2}packages: packages\/a: not checked/,
  )
  expect(await cliJson(['-r'], root, options)).toMatchObject({
    ok: false,
    problems: [{ code: 'version-mismatch', packages: ['packages/b'] }],
    errors: { 'packages/a': expect.any(String), 'packages/d': expect.stringContaining('beside') },
  })
})

test('names, overrides and --warn hold for every package', async () => {
  const { root, options } = workspace(
    { a: { tool: '2', absent: '*' }, b: { other: '*' } },
    { 'opt/tool': says('tool 2.0') },
  )
  const named = await cliJson(['-r', 'tool', 'PROGRAMS_TOOL=opt/tool'], root, options)
  expect([named.ok, Object.keys(named.packages)]).toEqual([true, ['packages/a']])
  expect((await cli(['-r', '--warn'], root, options)).exitCode).toBe(0)
  expect((await cli(['-r', 'PROGRAMS_TOLL=x'], root, options)).stderr).toContain('PROGRAMS_TOOL')
})

test('exec -r gives the names of all packages, unless two need different copies of one', async () => {
  const { root, options } = workspace(
    { a: { tool: { dirs: '../../old' } }, b: { tool: { dirs: '../../new' }, other: { dirs: '../../new' } } },
    { 'old/tool': says('tool 1.0'), 'new/tool': says('tool 2.0'), 'new/other': says('other 3.0') },
  )
  const call = ['sh', '-c', 'tool; other']
  const { exitCode, stdout, stderr } = await cli(['exec', '-r', ...call], root, options)
  expect([exitCode, stdout]).toEqual([2, ''])
  expect(stderr).toMatch(
    /different copies of tool.*\n.*old\/tool \(1\.0\) for packages\/a\n.*new\/tool \(2\.0\) for packages\/b/,
  )
  expect((await cli(['exec', '-r', 'PROGRAMS_TOOL=new/tool', ...call], root, options)).all).toBe('tool 2.0\nother 3.0')
})
