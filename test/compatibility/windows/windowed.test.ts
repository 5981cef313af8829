import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { callsOf, link, says, write } from '../../support/files.ts'
import { windowsExecutable } from '../../support/pe.ts'
import { findOn, machineWith } from '../../support/simulated.ts'

const CHROME = 'Program Files/Google/Chrome/Application'
const chrome = (ProductVersion: string) =>
  windowsExecutable({ OriginalFilename: 'chrome.exe', ProductName: 'Google Chrome', ProductVersion })
const find = (files: Parameters<typeof machineWith>[0], key: string, spec: string | object = '*') =>
  findOn('win32', machineWith(files), key, spec)

test.each([
  ['chrome', `${CHROME}/chrome.exe`],
  ['google-chrome', 'home/AppData/Local/Google/Chrome/Application/chrome.exe'],
  ['chromium', 'home/AppData/Local/Chromium/Application/chrome.exe'],
  ['msedge', 'Program Files (x86)/Microsoft/Edge/Application/msedge.exe'],
  ['firefox', 'Program Files/Mozilla Firefox/firefox.exe'],
  ['firefox', 'home/AppData/Local/Mozilla Firefox/firefox.exe'],
  ['no-recipe', 'bin/no-recipe.exe'],
])('%s is read from the resource of %s', async (key, path) => {
  const found = await find({ [path]: windowsExecutable({ ProductVersion: '137.0.7151.104' }) }, key, '>=120')
  expect(found).toMatchObject({ ok: true, version: '137.0.7151.104', path })
})

test("Google's chrome.exe is not Chromium", async () => {
  expect((await find({ 'bin/chrome.exe': chrome('137.0.1.2') }, 'chromium')).code).toBe('not-found')
})

test.each([
  [{ ProductVersion: '1, 2, 3, 4' }, '1.2.3.4'],
  [{ ProductVersion: '2.5.0+8f1c2ab', FileVersion: '2.5.0.77' }, '2.5.0'],
  [{ ProductVersion: '3.0.0-rc.1' }, '3.0.0-rc.1'],
  [{ ProductVersion: '0.0.0.0', FileVersion: '10.0.19041.1 (WinBuild.160101.0800)' }, '10.0.19041.1'],
  [{ ProductVersion: 'stable' }, '7.6.5.4'],
  [{ FileDescription: 'Simple Launcher Executable', ProductVersion: '1.1.0.14' }, null],
  [{ FileDescription: 'ShimGen generated shim', ProductVersion: '1.0.0' }, null],
])('the resource %j gives %s', async (texts, version) => {
  expect((await find({ 'bin/tool.exe': windowsExecutable(texts, { fixed: [7, 6, 5, 4] }) }, 'tool')).version).toBe(
    version,
  )
})

test('a console program is started, whatever its resource says', async () => {
  const files = { 'bin/tool.exe': windowsExecutable({ ProductVersion: '1.0' }, { windowed: false }) }
  expect((await find(files, 'tool', '1')).ok).toBe(false)
})

test('a damaged executable never gives another version', async () => {
  const whole = chrome('137.0.1.2')
  const root = machineWith({ 'bin/chrome.exe': whole })
  for (let at = 0; at < whole.length; at += 29) {
    write(root, { 'bin/chrome.exe': whole.subarray(0, at) })
    expect((await findOn('win32', root, 'chrome', '>=1')).ok).toBe(false)
  }
})

describe('a browser', () => {
  const noting = says('a window opens')

  test.each([
    ['>=120', { ok: true }],
    [{ pattern: /Chrome (\S+)/ }, { ok: true }],
    [{ types: { Chromium: { pattern: /Chromium (\S+)/ } } }, { code: 'wrong-type' }],
    ['>=138', { code: 'version-mismatch' }],
  ])('is not started for %j', async (spec, expected) => {
    const root = machineWith({ [`${CHROME}/chrome.exe`]: noting, [`${CHROME}/137.0.7151.104/chrome.dll`]: '' })
    expect(await findOn('win32', root, 'chrome', spec)).toMatchObject({ version: '137.0.7151.104', ...expected })
    expect(callsOf(join(root, CHROME, 'chrome.exe'))).toEqual([])
  })

  test.each(['bin/chrome.exe', 'bin/chrome.cmd'])(
    'is not started as %s, though no file has its version',
    async (path) => {
      const root = machineWith({ [path]: noting })
      const { code, message } = await findOn('win32', root, 'chrome', '>=120')
      expect([code, callsOf(join(root, path))]).toEqual(['version-unknown', []])
      expect(message).toContain('it would open a window')
    },
  )

  test('is started if the spec says how', async () => {
    const found = await find({ 'bin/chrome.exe': says('Chrome 5.0') }, 'chrome', { args: ['--product-version'] })
    expect(found.version).toBe('5.0')
  })

  test('has the type that its resource names', async () => {
    const found = await find({ 'bin/chrome.exe': chrome('137.0.1.2') }, 'chrome', {
      types: { Edge: '*', Chrome: '137' },
    })
    expect(found).toMatchObject({ ok: true, type: 'Chrome' })
  })

  test.each([chrome('136.0.1.9'), noting])('has the old version while an update waits (%#)', async (file) => {
    const files = { 'bin/136.0.1.9/a': '', 'bin/137.0.1.2/a': '', 'bin/new_chrome.exe': chrome('137.0.1.2') }
    expect((await find({ ...files, 'bin/chrome.exe': file }, 'chrome')).version).toBe('136.0.1.9')
  })

  test("is read from application.ini, behind winget's link too", async () => {
    const ini = '; comment\r\n[Gecko]\r\nVersion=9\r\n[App]\r\nName=Firefox\r\nVersion=128.5.0esr\r\n'
    const root = machineWith({ 'real/firefox.exe': noting, 'real/application.ini': ini })
    link(join(root, 'real/firefox.exe'), join(root, 'bin/firefox.exe'))
    expect((await findOn('win32', root, 'firefox')).version).toBe('128.5.0')
  })

  test("is read behind Scoop's shim, and is broken if nothing is there", async () => {
    const shim = windowsExecutable({ ProductName: 'Scoop Shim', ProductVersion: '1.0' })
    const root = machineWith({ 'bin/chrome.exe': shim, 'apps/chrome.exe': chrome('137.0.1.2') })
    write(root, { 'bin/chrome.shim': `path = "${root}/apps/chrome.exe"\r\nargs = --flag\r\n` })
    expect(await findOn('win32', root, 'chrome')).toMatchObject({ path: 'bin/chrome.exe', version: '137.0.1.2' })
    write(root, { 'bin/chrome.shim': `path = "${root}/gone/chrome.exe"\r\n` })
    expect((await findOn('win32', root, 'chrome')).code).toBe('not-runnable')
  })
})

test("a windowed program's console twin is asked", async () => {
  const files = { 'bin/soffice.com': says('LibreOffice 24.8.2.1'), 'bin/soffice.exe': says('a window opens') }
  expect(await find(files, 'soffice')).toMatchObject({ path: 'bin/soffice.com', version: '24.8.2.1' })
})
