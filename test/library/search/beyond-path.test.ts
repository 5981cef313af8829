import { chmodSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { callsOf, folder, link, says, script, write } from '../../support/files.ts'
import { lacks, realProgram } from '../../support/machine.ts'
import { findOn, machineWith } from '../../support/simulated.ts'

describe('a name with its version in it', () => {
  const TOOLS = {
    'bin/tool': says('tool 8.0'),
    'bin/tool-9': says('tool 9.1'),
    'bin/tool-17': says('tool 17.0.6'),
    'bin/tool-18-config': says('tool 18.0'),
    'home/.local/bin/tool-16': says('tool 16.0'),
  }

  test.each([
    ['*', 'bin/tool'],
    ['>=9', 'bin/tool-17'],
    ['9 - 16', 'home/.local/bin/tool-16'],
    ['9', 'bin/tool-9'],
  ])('for %s is %s', async (range, path) => {
    const root = folder(TOOLS)
    expect(await findOn('linux', root, 'tool', range)).toMatchObject({ ok: true, path })
    expect(callsOf(join(root, 'bin/tool-17')).length > 0).toBe(range !== '*')
  })

  test.each([
    ['tool', 'tool3.11', '3.11.2', true],
    ['tool3', 'tool3.11', '3.11.2', true],
    ['tool', 'tool82', '8.2.7', true],
    ['tool', 'tool17', '17.0.1', true],
    ['tool', 'tool64', '9.1', false],
    ['tool', 'tool3', '3.8', false],
    ['tool3.1', 'tool3.11', '3.11.2', false],
    ['tool-1', 'tool-17', '17.0', false],
  ])('%s, beside %s that tells %s: %s', async (key, file, version, installed) => {
    const root = folder({ [`bin/${file}`]: says(version) })
    expect(await findOn('linux', root, key)).toMatchObject({ installed })
  })

  test('is left out of a failure if it is a shim with nothing behind it', async () => {
    const root = folder({
      'home/.pyenv/shims/tool3.9': script('echo "pyenv: tool3.9: command not found" >&2; exit 127'),
      'home/.pyenv/shims/tool3.8': says('3.8.1'),
    })
    expect((await findOn('linux', root, 'tool', '>=3.9')).message.match(/tool3\.\d/g)).toEqual(['tool3.8'])
  })

  test('is found on Windows, and in dirs', async () => {
    const root = machineWith({ 'llvm/tool-17.exe': says('17.0'), 'llvm/tool-18.txt': '' })
    expect(await findOn('win32', root, 'tool', { dirs: 'llvm' })).toMatchObject({ path: 'llvm/tool-17.exe' })
  })

  test('is not started from a usual place that any user can write to', async () => {
    const root = folder({ 'home/.local/bin/tool-16': says('16.0') })
    chmodSync(join(root, 'home/.local/bin'), 0o777)
    expect((await findOn('linux', root, 'tool')).message).toContain('any user can write to')
  })

  test('gives way to a later alternative on PATH', async () => {
    const spec = { anyOf: { first: '*', second: '*' } }
    const files = { 'bin/first-17': says('17.0') }
    expect(await findOn('linux', folder(files), 'cc', spec)).toMatchObject({ choice: 'first' })
    expect(await findOn('linux', folder({ ...files, 'bin/second': says('1.0') }), 'cc', spec)).toMatchObject({
      choice: 'second',
    })
  })
})

describe('a plugin off PATH', () => {
  const KUBECTL = script(`[ "$1" = version ] && echo 'Client Version: v1.31.0' && exit
echo "error: unknown command \\"$1\\" for \\"kubectl\\"" >&2; exit 1`)

  test.each([
    ['home/.krew/bin/kubectl-view_secret', {}],
    ['krew/bin/kubectl-view_secret', { KREW_ROOT: '{root}/krew' }],
  ])('is started by its own path, %s', async (path, env) => {
    const root = folder({ 'bin/kubectl': KUBECTL, [path]: says('view-secret 0.13.0') })
    const entry = await findOn('linux', root, 'kubectl view-secret', '>=0.10', { env })
    expect(entry).toMatchObject({ ok: true, version: '0.13.0', path, args: [] })
  })

  test('is of no use without its program', async () => {
    const root = folder({ 'home/.krew/bin/kubectl-ctx': says('0.9.5') })
    expect(await findOn('linux', root, 'kubectl ctx')).toMatchObject({ code: 'not-found' })
  })

  test.skipIf(lacks('git', 'git-lfs'))('real git-lfs is taken alone only while git cannot see it', async () => {
    const root = folder()
    link(realProgram('git'), join(root, 'bin/git'))
    link(realProgram('git-lfs'), join(root, 'home/.local/bin/git-lfs'))
    const env = { GIT_EXEC_PATH: '{root}/none' }
    const alone = await findOn('linux', root, 'git lfs', '>=3', { env })
    expect(alone).toMatchObject({ ok: true, path: 'home/.local/bin/git-lfs', args: [] })
    expect((await findOn('linux', root, 'git lfs', '>=99', { env })).code).toBe('version-mismatch')

    link(realProgram('git-lfs'), join(root, 'bin/git-lfs'))
    expect(await findOn('linux', root, 'git lfs', '>=3', { env })).toMatchObject({ path: 'bin/git', args: ['lfs'] })
  })
})

describe('what a launcher lists', () => {
  const prints = (...lines: string[]) =>
    script(`root=\${0%/*}/..\nprintf '%s\\r\\n' ${lines.map((line) => `"${line}"`).join(' ')}`)
  const PYTHONS = { 'D/Py 39/python.exe': says('Python 3.9.13'), 'D/Py310/python.exe': says('Python 3.10.4') }

  test.each([
    [[' -V:3.9 *   $root/D/Py 39/python.exe', ' -V:Astral/CPython3.10.4 $root/D/Py310/python.exe']],
    [
      [
        'Installed Pythons found by py Launcher',
        ' -3.9-64  $root/D/Py 39/python.exe *',
        ' -3.10-32  $root/D/Py310/python.exe',
      ],
    ],
  ])('py, off PATH itself, that prints %j', async (lines) => {
    const root = machineWith({ ...PYTHONS, 'Windows/py.exe': prints(...lines) })
    expect(await findOn('win32', root, 'python', '>=3')).toMatchObject({ version: '3.10.4' })
    expect(await findOn('win32', root, 'python3', '3.9')).toMatchObject({ version: '3.9.13' })
    expect(await findOn('win32', root, 'python3.12')).toMatchObject({ installed: false })
  })

  test('vswhere leads to a Visual Studio on another drive, and is not run while PATH has a copy', async () => {
    const vswhere = 'Program Files (x86)/Microsoft Visual Studio/Installer/vswhere.exe'
    const path = 'D/VS/Common7/IDE/CommonExtensions/Microsoft/CMake/CMake/bin/cmake.exe'
    const root = machineWith({
      [vswhere]: script('echo "$*" >> "$0.calls"; printf "%s\\r\\n" "$SystemRoot/../D/VS"'),
      'bin/cmake.exe': says('cmake version 3.10.0'),
      [path]: says('cmake version 3.29.5-msvc4'),
    })
    expect(await findOn('win32', root, 'cmake')).toMatchObject({ version: '3.10.0' })
    expect(callsOf(join(root, vswhere))).toEqual([])
    expect(await findOn('win32', root, 'cmake', '>=3.20')).toMatchObject({ ok: true, path })
  })
})

test.each([
  ['linux', 'moved/tool', { MISE_SHIMS_DIR: '{root}/moved' }, ''],
  ['win32', 'D/scoop/shims/tool.exe', {}, 'root_path'],
  ['win32', 'D/scoop/shims/tool.exe', {}, 'global_path'],
  ['win32', 'set/shims/tool.exe', { SCOOP: '{root}/set' }, 'root_path'],
])('on %s, shims that were moved are found at %s (%j %s)', async (platform, path, env, setting) => {
  const root = machineWith({ 'D/scoop/shims/tool.exe': says('1.0'), [path]: says('1.0') })
  write(root, { 'home/.config/scoop/config.json': `\ufeff${JSON.stringify({ [setting]: join(root, 'D/scoop') })}` })
  expect(await findOn(platform, root, 'tool', '*', { env })).toMatchObject({ ok: true, path })
})

test("a damaged config of Scoop's leaves its default folder", async () => {
  const root = machineWith({ 'home/scoop/shims/tool.exe': says('1.0'), 'home/.config/scoop/config.json': '{ "root' })
  expect(await findOn('win32', root, 'tool')).toMatchObject({ ok: true })
})
