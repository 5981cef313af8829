import { join } from 'node:path'
import { resolvePrograms } from 'unplugin-programs/core'
import { expect, test } from 'vitest'
import { callsOf, folder, link, says, script, write } from '../../support/files.ts'
import { check, cli, pathOf } from '../../support/run.ts'

const copies = (...names: string[]) =>
  folder(Object.fromEntries(names.map((name, index) => [name, says(`tool ${index + 1}.0`)])))

test('an argument beats a variable, which beats a saved answer, then dirs, PATH and the usual places', async () => {
  const root = copies('argument/tool', 'variable/tool', 'saved/tool', 'vendor/tool', 'bin/tool', 'usual/tool')
  const recipes = [{ name: 'tool', places: [join(root, 'usual')] }]
  const version = async (spec: object, options = {}) =>
    (await check(root, { tool: spec }, { recipes, ...options })).programs.tool.version
  const env = { PROGRAMS_TOOL: join(root, 'variable/tool') }

  expect(await version({ version: '>=6', dirs: 'vendor' })).toBe('6.0')
  expect(await version({})).toBe('5.0')
  expect(await version({ dirs: ['vendor'] })).toBe('4.0')
  write(root, { 'programs.local.json': { format: 1, programs: { tool: { path: join(root, 'saved/tool') } } } })
  expect(await version({ dirs: ['vendor'] }, { env: { PROGRAMS_TOOL: '' } })).toBe('3.0')
  expect(await version({}, { env })).toBe('2.0')
  expect(await version({ env: 'TOOL_PATH' }, { env, argv: ['TOOL_PATH=argument/tool'] })).toBe('1.0')
})

test('folders are the outer loop, and names the inner', async () => {
  const root = copies('a/second', 'b/first', 'b/second')
  const taken = async (version: string) =>
    (await check(root, { tool: { version, command: ['first', 'second'] } }, { env: pathOf(root, 'a', 'b') })).programs
      .tool.path
  expect([await taken('*'), await taken('>=2')]).toEqual([join(root, 'a/second'), join(root, 'b/first')])
})

test('a command may be a path from the root or from home', async () => {
  const root = copies('tools/x', 'home/y')
  const { programs } = await check(
    root,
    { a: { command: './tools/x' }, b: { command: ['./gone', '~/y'] } },
    { env: { HOME: join(root, 'home') } },
  )
  expect([programs.a.path, programs.b.path]).toEqual([join(root, 'tools/x'), join(root, 'home/y')])
})

test('the search goes on past a broken, an old and a foreign copy, and says that the shell would run another', async () => {
  const root = folder({
    'a/openssl': script('exit 127'),
    'b/openssl': says('OpenSSL 1.1.1w'),
    'c/openssl': says('LibreSSL 3.3.6'),
    'd/openssl': says('OpenSSL 3.2.0'),
  })
  const { stdout, exitCode } = await cli(['openssl@>=3'], root, { env: pathOf(root, 'a', 'b', 'c', 'd') })
  expect(exitCode).toBe(0)
  expect(stdout).toContain(
    `openssl: using ${root}/d/openssl, not the shell's ${root}/a/openssl (it exited with status 127)`,
  )
})

test('if none fits, the first that ran is reported, and the message lists them all', async () => {
  const root = write(copies('b/tool', 'c/tool'), { 'a/tool': '#!/no/such/shell\n' })
  const { programs, problems } = await check(root, { tool: '>=3' }, { env: pathOf(root, 'a', 'b', 'c') })
  expect(programs.tool).toEqual({ installed: true, ok: false, path: join(root, 'b/tool'), version: '1.0', type: null })
  expect(problems[0].message).toMatch(
    /a\/tool: its interpreter \/no\/such\/shell is missing\n.*b\/tool: version 1\.0.*\n.*c\/tool: version 2\.0/,
  )
})

test.each([
  ['old/tool', 'version-mismatch', 'allows no other copy'],
  ['gone/tool', 'not-found', 'gone/tool, which does not exist'],
  ['old', 'not-found', '"old", which is not on PATH'],
  ['./old', 'not-found', 'a folder, not a program'],
  ['none', 'not-found', 'says that it is not available'],
])('the override %s never falls back', async (value, code, words) => {
  const root = copies('old/tool', 'bin/tool')
  const { problems } = await check(root, { tool: '>=2' }, { env: { PROGRAMS_TOOL: value } })
  expect(problems).toMatchObject([{ code, severity: 'error', message: expect.stringContaining(words) }])
  expect(callsOf(join(root, 'bin/tool'))).toEqual([])
})

test('an override takes a bare name from PATH and a relative path from the current folder', async () => {
  const root = copies('bin/other', 'sub/here')
  const argv = ['PROGRAMS_A_B=other', 'PROGRAMS_C=./here', 'PROGRAMS_D=']
  const report = await resolvePrograms(
    { programs: { 'a.b': '*', c: '*', d: { optional: true, command: 'other' } } },
    { root, cwd: join(root, 'sub'), env: pathOf(root), argv },
  )
  expect(Object.values(report.programs).map(({ path }) => path)).toEqual([
    join(root, 'bin/other'),
    join(root, 'sub/here'),
    null,
  ])
  expect(report.problems).toEqual([])
})

test('one file under one name is run once, and the path is the one found', async () => {
  const root = copies('real/tool')
  link(join(root, 'real'), join(root, 'alias'))
  const { programs } = await check(
    root,
    { tool: '>=2', again: { command: 'tool' } },
    { env: pathOf(root, 'alias', 'real') },
  )
  expect([programs.tool.path, callsOf(join(root, 'real/tool'))]).toEqual([join(root, 'alias/tool'), ['--version']])
})

test("a path in fnm's or Yarn's temporary folder gives way to a lasting one, or to a warning", async () => {
  const root = copies('versions/v20/bin/tool')
  const real = join(root, 'versions/v20/bin/tool')
  link(join(root, 'versions/v20'), join(root, 'fnm_multishells/12_34'))
  write(root, {
    'yarn--1700000000000-0.123/tool': script(`\nexec "${real}" "$@"`),
    'xfs-0a1b2c3d/tool': script(`exec "${real}" "--extra" "$@"`),
  })
  const from = (dir: string) => check(root, { tool: '*' }, { env: pathOf(root, dir) })

  expect(await from('fnm_multishells/12_34/bin')).toMatchObject({ programs: { tool: { path: real } }, problems: [] })
  expect(await from('yarn--1700000000000-0.123')).toMatchObject({ programs: { tool: { path: real } }, problems: [] })
  expect(await from('xfs-0a1b2c3d')).toMatchObject({
    ok: true,
    problems: [{ code: 'temporary-path', severity: 'warning' }],
  })
})
