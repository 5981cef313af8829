import { execFileSync } from 'node:child_process'
import { realpathSync } from 'node:fs'
import { join } from 'node:path'
import { explainPrograms, findProgram } from 'unplugin-programs/core'
import { describe, expect, test } from 'vitest'
import { install, shipped } from '../../runtime/deploy.ts'
import { folder, link, says, write } from '../../support/files.ts'
import { lacks } from '../../support/machine.ts'
import { findOn, machineWith } from '../../support/simulated.ts'

const VENV = { '.venv/pyvenv.cfg': 'home = /usr/bin\n' }

async function explain(root: string, config: object, PATH = join(root, 'bin')) {
  const { report, notes } = await explainPrograms(config, { root, cwd: root, env: { PATH } })
  return { ...report, notes }
}

describe("a project's own copy", () => {
  test.each([
    ['linux', '.venv/bin/tool', '.venv/pyvenv.cfg'],
    ['darwin', 'venv/bin/tool', 'venv/pyvenv.cfg'],
    ['linux', '.pixi/envs/default/bin/tool', 'pixi.toml'],
    ['linux', 'vendor/bin/tool', 'composer.json'],
    ['win32', '.venv/Scripts/tool.exe', '.venv/pyvenv.cfg'],
    ['win32', '.pixi/envs/default/tool.exe', 'pixi.toml'],
    ['win32', '.pixi/envs/default/Library/bin/tool.exe', 'pixi.toml'],
    ['win32', '.pixi/envs/default/Scripts/tool.exe', 'pixi.toml'],
    ['win32', 'vendor/bin/tool.bat', 'vendor/bin/tool'],
  ])('is found on %s at %s, before the usual places', async (platform, path, mark) => {
    const usual = `home/.local/bin/tool${platform === 'win32' ? '.exe' : ''}`
    const root = machineWith({ [path]: says('tool 2.0'), [mark]: '', [usual]: says('tool 3.0') })
    expect(await findOn(platform, root, 'tool')).toMatchObject({ ok: true, path })
  })

  test('is not taken from a folder called venv that is none, and a failure says where it looked', async () => {
    const root = folder({ ...VENV, '.venv/bin/other': '', 'venv/bin/tool': says('tool 2.0') })
    expect((await findOn('linux', root, 'tool')).message).toContain("PATH (1 folder), the project's environments, the")
  })

  test('is looked for up to the workspace root, nearest first, and no higher', async () => {
    const top = folder({
      'vendor/bin/above': says('1.0'),
      'repo/package.json': { workspaces: ['packages/*'] },
      'repo/vendor/bin/shared': says('1.0'),
      'repo/vendor/bin/both': says('1.0'),
      'repo/packages/a/package.json': {},
      'repo/packages/a/vendor/bin/both': says('2.0'),
    })
    const { programs } = await explain(join(top, 'repo/packages/a'), {
      programs: { above: '*', shared: '*', both: '*' },
    })
    expect(Object.values(programs).map(({ version }) => version)).toEqual([null, '1.0', '2.0'])
  })

  test('is what programs install has recorded', async () => {
    const root = folder({ '.programs/envs/a/bin/tool': says('2.0'), '.programs/envs/a/bin/dependency': says('2.0') })
    const tool = { key: 'tool', projects: ['.'], command: 'tool', file: 'envs/a/bin/tool', specs: ['tool'] }
    const record = { format: 1, folder: join(root, '.programs'), platform: process.platform, programs: [tool] }
    write(root, { '.programs/installed.json': record })
    const { programs } = await explain(root, { programs: { tool: '*', dependency: '*' } })
    expect([programs.tool.ok, programs.dependency.ok]).toEqual([true, false])
  })

  test('is no program if it is a script whose interpreter is absent, even when it is never run', async () => {
    const root = folder({ 'vendor/bin/phpunit': '#!/usr/bin/env php\n' })
    const { ok, message } = await findOn('linux', root, 'phpunit', { version: false })
    expect([ok, message]).toEqual([false, expect.stringContaining('a script for php, which is not on PATH')])
  })
})

describe('beside a copy on PATH', () => {
  const BOTH = { ...VENV, '.venv/bin/tool': says('tool 2.0'), 'bin/tool': says('tool 3.0') }

  test("PATH's is taken, with a note", async () => {
    const root = folder(BOTH)
    const { programs, notes, problems } = await explain(root, { programs: { tool: '*' } })
    expect([programs.tool.version, problems]).toEqual(['3.0', []])
    expect(notes).toEqual([
      `tool: using ${root}/bin/tool, not the project's own ${root}/.venv/bin/tool (PATH comes first, unless the config has preferLocal: true)`,
    ])
  })

  test('there is no note once the environment is activated', async () => {
    const root = folder(BOTH)
    for (const preferLocal of [false, true]) {
      const { notes } = await explain(root, { preferLocal, programs: { tool: '*' } }, `${root}/.venv/bin:${root}/bin`)
      expect(notes).toEqual([])
    }
  })

  test("preferLocal takes the project's, and warns when it cannot", async () => {
    const root = folder(BOTH)
    const taken = await explain(root, { preferLocal: true, programs: { tool: '*' } })
    expect([taken.programs.tool.version, taken.problems]).toEqual(['2.0', []])

    const { ok, problems } = await explain(root, { preferLocal: true, programs: { tool: '>=3' } })
    expect([ok, problems]).toMatchObject([true, [{ code: 'local-passed-over', severity: 'warning', name: 'tool' }]])
    expect(problems[0].message).toContain(`${root}/.venv/bin/tool: version 2.0 does not satisfy >=3`)
  })

  test('preferLocal warns of an environment whose Python is gone', async () => {
    const root = folder({ ...VENV, 'bin/python3': says('Python 3.13.0') })
    link(join(root, 'upgraded/python3'), join(root, '.venv/bin/python3'))
    const { problems } = await explain(root, { preferLocal: true, programs: { python: '*' } })
    expect(problems[0].message).toContain('.venv/bin/python3: a dangling symlink')
  })

  test("an alternative on PATH is kept over an earlier one of the project's, but for preferLocal", async () => {
    const root = folder({ 'vendor/bin/first': says('1.0'), 'bin/second': says('1.0') })
    const programs = { tool: { anyOf: { first: '*', second: '*' } } }
    expect((await explain(root, { programs })).programs.tool.choice).toBe('second')
    expect((await explain(root, { programs, preferLocal: true })).programs.tool.choice).toBe('first')
  })
})

test.skipIf(lacks('/usr/bin/python3'))("a real venv's Python is not taken for the one that it links to", async () => {
  const root = folder({ 'system/only_system.py': '' })
  execFileSync('/usr/bin/python3', ['-m', 'venv', '--without-pip', '.venv'], { cwd: root })
  const python = link(realpathSync('/usr/bin/python3'), join(root, 'bin/python3'))
  const own = join(root, '.venv/bin/python3')
  const site = execFileSync(own, ['-c', 'import site; print(site.getsitepackages()[0])'], { encoding: 'utf8' }).trim()
  write(site, { 'only_here.py': '' })
  const needing = (module: string, config = {}) =>
    explain(root, { ...config, programs: { python: { has: { modules: [module] } } } })

  expect((await needing('only_here')).programs.python).toMatchObject({ ok: true, path: own })
  expect((await needing('nowhere_at_all')).problems[0].message).toContain(`${own} -m pip install nowhere_at_all`)

  write(root, { 'wrapped/python3': `#!/bin/sh\nPYTHONPATH='${root}/system' exec '${python}' "$@"\n` })
  const config = { preferLocal: true, programs: { python: { has: { modules: ['only_system'] } } } }
  const { programs, problems } = await explain(root, config, join(root, 'wrapped'))
  expect([programs.python.path, problems[0].code]).toEqual([join(root, 'wrapped/python3'), 'local-passed-over'])
  expect(problems[0].message).toContain(`${own} -m pip install only_system`)
})

test('findProgram and a shipped app take nothing from the folder that they are started in', async () => {
  const cwd = folder({ 'package.json': {}, ...VENV, '.venv/bin/tool': says('1.0'), 'vendor/bin/tool': says('1.0') })
  expect(await findProgram('tool', { optional: true }, { cwd, env: { PATH: '' } })).toMatchObject({ installed: false })
  const { code } = await shipped({ preferLocal: true, programs: { tool: '*' } })
  expect((await install(code, { 'bin/tool': says('2.0') }).start({ cwd })).stdout).toBe('{"tool":"2.0"}')
})
