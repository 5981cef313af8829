import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { callsOf, link, says } from '../../support/files.ts'
import { lacks } from '../../support/machine.ts'
import { findOn, machineWith } from '../../support/simulated.ts'

const bundle = (name: string, file = name) => `home/Applications/${name}.app/Contents/MacOS/${file}`
const adb = 'Android Debug Bridge version 1.0.41\nVersion 99.0.2-12147458'
const sdk = { ANDROID_HOME: '{root}/sdk' }

test.each([
  ['darwin', 'chrome', bundle('Google Chrome'), 'Google Chrome 99.0.2', {}],
  ['darwin', 'google-chrome-stable', bundle('Google Chrome'), 'Google Chrome 99.0.2', {}],
  ['darwin', 'chromium', bundle('Chromium'), 'Chromium 99.0.2', {}],
  ['darwin', 'msedge', bundle('Microsoft Edge'), 'Microsoft Edge 99.0.2', {}],
  ['darwin', 'firefox', bundle('Firefox', 'firefox'), 'Mozilla Firefox 99.0.2', {}],
  ['linux', 'chrome', 'bin/google-chrome', 'Google Chrome 99.0.2', {}],
  ['linux', 'msedge', 'bin/microsoft-edge', 'Microsoft Edge 99.0.2', {}],
  ['linux', 'firefox', 'home/.local/share/flatpak/exports/bin/org.mozilla.firefox', 'Mozilla Firefox 99.0.2', {}],
  ['linux', 'adb', 'sdk/platform-tools/adb', adb, { ANDROID_SDK_ROOT: '{root}/sdk' }],
  ['linux', 'adb', 'home/Android/Sdk/platform-tools/adb', adb, {}],
  ['darwin', 'adb', 'home/Library/Android/sdk/platform-tools/adb', adb, {}],
  ['win32', 'adb', 'home/AppData/Local/Android/Sdk/platform-tools/adb.exe', adb, {}],
  ['linux', 'emulator', 'sdk/emulator/emulator', 'Android emulator version 99.0.2 (build_id 1)', sdk],
  ['win32', 'sdkmanager', 'sdk/cmdline-tools/latest/bin/sdkmanager.bat', '99.0.2', sdk],
  ['linux', 'apksigner', 'sdk/build-tools/35.0.0/apksigner', '99.0.2', sdk],
  ['linux', 'docker-compose', 'conf/cli-plugins/docker-compose', 'v99.0.2', { DOCKER_CONFIG: '{root}/conf' }],
  ['win32', 'docker-compose', 'Program Files/Docker/cli-plugins/docker-compose.exe', 'v99.0.2', {}],
  ['darwin', 'docker-buildx', 'home/.docker/cli-plugins/docker-buildx', 'github.com/docker/buildx v99.0.2 d0e', {}],
  ['win32', 'java', 'Program Files (x86)/Java/jre1.8.0_451/bin/java.exe', 'java version "99.0.2"', {}],
  [
    'darwin',
    'java',
    'home/Library/Internet Plug-Ins/JavaAppletPlugin.plugin/Contents/Home/bin/java',
    'java version "99.0.2"',
    {},
  ],
])('on %s, %s is found at %s', async (platform, key, path, banner, env) => {
  const found = await findOn(platform, machineWith({ [path]: says(banner) }), key, '99', { env })
  expect(found).toMatchObject({ ok: true, version: '99.0.2', path })
})

test("a recipe's files are not its siblings'", async () => {
  const recipes = [{ name: 'tool', siblings: ['other'], files: ['~/The Tool'] }]
  const root = machineWith({ 'home/The Tool': says('tool 1.0') })
  expect((await findOn('linux', root, 'tool', '*', { recipes })).ok).toBe(true)
  expect((await findOn('linux', root, 'other', '*', { recipes })).code).toBe('not-found')
})

test("ndk-build has the NDK's version, and not that of the Make behind it", async () => {
  const ndk = (version: string) => ({
    [`sdk/ndk/${version}/ndk-build`]: says('GNU Make 4.3'),
    [`sdk/ndk/${version}/source.properties`]: `Pkg.Desc = Android NDK\r\nPkg.Revision = ${version}\r\n`,
  })
  const root = machineWith({ ...ndk('9.1.1'), ...ndk('27.1.12297006') })
  expect((await findOn('linux', root, 'ndk-build', '*', { env: sdk })).version).toBe('27.1.12297006')
})

test.skipIf(lacks('/usr/lib/android-sdk/platform-tools/adb'))("Debian's adb is found by ANDROID_HOME", async () => {
  const root = machineWith({})
  link('/usr/lib/android-sdk', join(root, 'sdk'))
  const found = await findOn('linux', root, 'adb', '>=28', { env: sdk })
  expect(found).toMatchObject({ ok: true, path: 'sdk/platform-tools/adb' })
})

describe('bash on Windows', () => {
  const launchers = ['Windows/System32/bash.exe', 'home/AppData/Local/Microsoft/WindowsApps/bash.exe']
  const wsl = Object.fromEntries(launchers.map((path) => [path, says('GNU bash, version 5.1.16(1)-release')]))
  const env = { PATH: '{root}/Windows/System32;{root}/home/AppData/Local/Microsoft/WindowsApps;{root}/D/Git/cmd' }

  test.each(['Program Files/Git', 'home/scoop/apps/git/current', 'D/Git'])("is Git's, from %s", async (git) => {
    const path = `${git}/bin/bash.exe`
    const root = machineWith({
      ...wsl,
      [path]: says('GNU bash, version 5.2.37(1)-release'),
      [`${git}/cmd/git.exe`]: '',
    })
    expect(await findOn('win32', root, 'bash', '*', { env })).toMatchObject({ path, version: '5.2.37' })
    expect(launchers.flatMap((launcher) => callsOf(join(root, launcher)))).toEqual([])
  })

  test("is WSL's only if there is no other, or if the spec asks for it", async () => {
    const both = machineWith({ ...wsl, 'Program Files/Git/bin/bash.exe': says('GNU bash, version 5.2.37') })
    expect((await findOn('win32', both, 'bash', { dirs: 'Windows/System32' }, { env })).path).toBe(launchers[0])
    expect((await findOn('win32', machineWith(wsl), 'bash', '*', { env })).path).toBe(launchers[0])
  })
})
