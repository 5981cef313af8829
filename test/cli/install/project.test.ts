import { existsSync, readdirSync, readFileSync, renameSync } from 'node:fs'
import { join } from 'node:path'
import { resolvePrograms } from 'unplugin-programs/core'
import { expect, test } from 'vitest'
import { folder, link, write } from '../../support/files.ts'
import { installing, MICROMAMBA } from '../../support/installers.ts'
import { lacks } from '../../support/machine.ts'
import { bin, isAlive, node } from '../../support/run.ts'
import { terminal } from '../../support/terminal.ts'

const withConda = (programs: object) => installing(programs, { micromamba: MICROMAMBA })
const environments = (root: string) => readdirSync(join(root, '.programs/envs'))
const creations = (calls: string[]) => calls.filter((call) => call.startsWith('create -y'))

async function found(root: string, programs: object) {
  const report = await resolvePrograms({ programs }, { root, env: { PATH: '' } })
  return Object.values(report.programs).map(({ version }) => version)
}

test('without a yes it shows the plan and changes nothing', async () => {
  const { root, run } = withConda({ frob: '^1.6', knob: '>=3', extra: { optional: true } })
  const { exitCode, stdout, stderr } = await run(['install'])
  expect(stdout).toMatch(
    /micromamba: no root, 2\.0 MB to download\n +frob +1\.7\.1 +for \^1\.6 +asked by programs\.config\.json/,
  )
  expect(stdout).toContain('-c conda-forge frob==1.7.1\n')
  expect(stdout).toContain('knob cannot be installed:\n  no version in range: conda-forge has 1.6 to 2.0')
  expect(stderr).toContain('--yes')
  expect([exitCode, existsSync(join(root, '.programs'))]).toEqual([1, false])
})

test('one step installs all, only declared commands are taken, and a changed range replaces its program', async () => {
  const { root, run, json, calls, config } = withConda({ frob: '~1.6', knob: '*' })
  const first = await json(['install', '--yes'])
  expect(first).toMatchObject({ ok: true, steps: [{ programs: ['frob', 'knob'], root: false, ok: true }], left: [] })
  expect(await found(root, { frob: '*', knob: '*', helper: '*' })).toEqual(['1.6', '2.0', null])
  expect(readFileSync(join(root, '.programs/.gitignore'), 'utf8')).toMatch(/^\*$/m)

  const asked = calls('micromamba').length
  expect(await run(['install'])).toMatchObject({ exitCode: 0, stdout: expect.stringMatching(/✓ +frob/) })
  expect(calls('micromamba')).toHaveLength(asked)

  const [old] = environments(root)
  write(root, { 'programs.config.json': { ...config, programs: { frob: '~1.7', knob: '*' } } })
  expect((await run(['install', '--yes'], { BROKEN: 'frob' })).exitCode).toBe(1)
  expect(await found(root, { frob: '*', knob: '*' })).toEqual(['1.6', '2.0'])

  const second = await json(['install', '--yes'])
  expect(second.programs).toMatchObject({
    frob: { version: '1.7.1', path: first.programs.frob.path },
    knob: first.programs.knob,
  })
  expect(calls('micromamba').at(-1)).toBe(`remove -y --force -p ${join(root, '.programs/envs', old)} frob`)

  await run(['install', 'knob@1.6', '--yes'])
  expect(environments(root)).not.toContain(old)
  expect(await found(root, { frob: '~1.6', knob: '2' })).toEqual(['1.7.1', '1.6'])
})

test("a package that fails shows the installer's error, and the others are installed", async () => {
  const { root, run } = withConda({ frob: '*', knob: '*' })
  const { exitCode, stderr } = await run(['install', '--yes'], { BROKEN: 'frob' })
  expect([exitCode, await found(root, { frob: '*', knob: '*' })]).toEqual([1, [null, '2.0']])
  expect(stderr).toContain('| critical libmamba Download error (6)')
  expect(stderr).not.toMatch(/run: +programs install/)
  expect(environments(root)).toHaveLength(1)
})

test('packages that cannot stand together get an environment each, and an optional one counts when it is named', async () => {
  const { json } = withConda({ frob: '*', knob: '*', extra: { optional: true } })
  const { steps } = await json(['install', 'frob', 'knob', 'extra', '--dry-run'], { CLASH: 'knob' })
  expect(steps.map(({ programs }) => programs)).toEqual([['frob', 'extra'], ['knob']])
})

test('a moved install is not taken, and the next one mends it', async () => {
  const { root, run } = withConda({})
  write(root, {
    'a/programs.config.json': { programs: { frob: '*' }, recipes: [{ name: 'frob', packages: { conda: 'frob' } }] },
  })
  await run(['install', '--yes'], {}, join(root, 'a'))
  const moved = join(root, "R&D o'brien")
  renameSync(join(root, 'a'), moved)
  expect(await found(moved, { frob: '*' })).toEqual([null])
  expect((await run(['install', '--yes'], {}, moved)).exitCode).toBe(0)
  expect(environments(moved)).toHaveLength(1)
})

test('Ctrl-C ends the installer and what it has started, and leaves nothing', async () => {
  const { root, env } = withConda({ frob: '*' })
  const running = node([bin, 'install', '--yes'], root, { env: { ...env, PAUSE: '60' } })
  const pid = () => readFileSync(join(root, 'bin/micromamba.pid'), 'utf8')
  await expect.poll(pid, { timeout: 20_000 }).toMatch(/\d\n/)
  expect(await found(root, { frob: '*' })).toEqual([null])
  running.kill('SIGINT')
  expect([(await running).exitCode, environments(root)]).toEqual([130, []])
  await expect.poll(() => isAlive(pid())).toBe(false)
})

test('two installs at once make one environment', async () => {
  const { root, run, calls } = withConda({ frob: '*' })
  const both = await Promise.all([1, 2].map(() => run(['install', '--yes'], { PAUSE: '0.5' })))
  expect(both.map(({ exitCode }) => exitCode)).toEqual([0, 0])
  expect([creations(calls('micromamba')).length, environments(root).length]).toEqual([1, 1])
})

test('a .programs that leads elsewhere is left alone', async () => {
  const { root, run } = withConda({ frob: '*' })
  const other = folder({ 'bin/precious': 'text', '.gitignore': 'own' })
  link(other, join(root, '.programs'))
  expect((await run(['install', '--yes'])).stderr).toContain('was not made by this command')
  expect(readdirSync(other, { recursive: true }).sort()).toEqual(['.gitignore', 'bin', 'bin/precious'])
})

test('the packages of a workspace share one folder, with a version for each range', async () => {
  const { root, run, config } = withConda({ frob: '>=1' })
  const member = (name: string, frob: string) => ({
    [`packages/${name}/package.json`]: { name },
    [`packages/${name}/programs.config.json`]: { ...config, programs: { frob } },
  })
  write(root, { 'package.json': { workspaces: ['packages/*'] }, ...member('a', '~1.6'), ...member('b', '2') })
  const { exitCode, stdout } = await run(['install', '-r', '--yes'], { CLASH: 'frob' })
  expect(stdout).toMatch(/frob +2\.0 +for 2 +asked by packages\/b/)
  expect([exitCode, environments(root).length, existsSync(join(root, 'packages/a/.programs'))]).toEqual([0, 2, false])
})

test.skipIf(lacks('tmux'))('in a terminal it asks, and shows progress', async () => {
  const { root, env } = withConda({ frob: '*' })
  const { shows, type } = terminal([process.execPath, bin, 'install'], root, { PATH: env.PATH, PAUSE: 0.5 })
  await shows('Carry out this plan?')
  expect(existsSync(join(root, '.programs'))).toBe(false)
  type('y')
  await shows(/✓ frob \(\d+ s\)[\s\S]*exit status 0/)
})
