import { mkdirSync } from 'node:fs'
import { join } from 'node:path'
import { resolvePrograms } from 'unplugin-programs/core'
import { describe, expect, test } from 'vitest'
import { callsOf, folder, link, says, script } from '../../support/files.ts'
import { lacks } from '../../support/machine.ts'

describe("by Windows' rules", () => {
  const onWindows = (root: string, programs: object, ...folders: string[]) =>
    resolvePrograms(
      { programs },
      { root, platform: 'win32', env: { Path: folders.map((name) => join(root, name)).join(';') } },
    )

  test('an App Execution Alias is found, though it cannot be followed', async () => {
    const root = folder()
    const alias = link('/leads/nowhere', join(root, 'Microsoft/WindowsApps/winget.exe'))
    link('/leads/nowhere', join(root, 'plain/other.exe'))
    const { programs } = await onWindows(
      root,
      { winget: { version: false }, other: { version: false } },
      'Microsoft/WindowsApps',
      'plain',
    )
    expect([programs.winget.path, programs.other.path]).toEqual([alias, null])
  })

  test("the Store's python stub cannot run, and a real Python behind it is taken", async () => {
    const stub = script(
      'echo "Python was not found; run without arguments to install from the Microsoft Store" >&2; exit 49',
    )
    const root = folder({ 'Microsoft/WindowsApps/python.exe': stub, 'Python312/python.exe': says('Python 3.12.1') })
    expect((await onWindows(root, { python: '*' }, 'Microsoft/WindowsApps')).problems).toMatchObject([
      { code: 'not-runnable', message: expect.stringContaining('winget install') },
    ])
    expect((await onWindows(root, { python: '*' }, 'Microsoft/WindowsApps', 'Python312')).programs.python.version).toBe(
      '3.12.1',
    )
  })

  test.each(['', '\ufeff'])('UTF-16 output is read (%j)', async (mark) => {
    const root = folder({
      banner: Buffer.from(`${mark}WSL version: 2.1.5.0\r\nKernel version: 5.15.146\r\n`, 'utf16le'),
      'bin/wsl.exe': script('/bin/cat banner'),
    })
    expect((await onWindows(root, { wsl: '*' }, 'bin')).programs.wsl.version).toBe('2.1.5.0')
  })
})

describe.skipIf(lacks('/usr/bin/git', '/usr/bin/java'))("by macOS's rules", () => {
  const onMac = (root: string, key: string) =>
    resolvePrograms(
      { programs: { [key]: '*' } },
      { root, platform: 'darwin', env: { PATH: `${root}/bin:/usr/bin`, HOME: root } },
    )

  test('/usr/bin/git is run only if the developer tools are installed', async () => {
    const without = folder({ 'bin/xcode-select': script('echo "$*" >> "$0.calls"; exit 2') })
    const { programs, problems } = await onMac(without, 'git')
    expect([programs.git.version, problems[0].code, callsOf(join(without, 'bin/xcode-select'))]).toEqual([
      null,
      'not-runnable',
      ['-p'],
    ])
    expect(problems[0].message).toMatch(/xcode-select --install.*brew install git/s)
    expect((await onMac(folder({ 'bin/xcode-select': says('/usr') }), 'git')).programs.git).toMatchObject({
      ok: true,
      path: '/usr/bin/git',
    })
  })

  test('/usr/bin/java is run only if a JDK is installed', async () => {
    const root = folder()
    expect((await onMac(root, 'java')).programs.java.path).not.toBe('/usr/bin/java')
    mkdirSync(join(root, 'Library/Java/JavaVirtualMachines/temurin-21.jdk'), { recursive: true })
    expect((await onMac(root, 'java')).programs.java.path).toBe('/usr/bin/java')
  })
})
