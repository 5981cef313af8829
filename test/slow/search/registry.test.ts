import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { folder, write } from '../../support/files.ts'
import { lacks } from '../../support/machine.ts'
import { run } from '../../support/run.ts'
import { nodeExe, windowsNode, windowsPath, windowsProject } from '../../support/wine.ts'

const prints = (text: string) => `@echo ${text}\r\n`

// It runs under Wine, and changes the registry after its own start, as an installer does.
const CHECK = String.raw`
import { execFileSync } from 'node:child_process'
import { readdirSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { relative, resolve } from 'node:path'
import { findProgram, findProgramSync, findPrograms } from 'unplugin-programs/core'

const set = (key, name, value, type = 'REG_SZ') =>
  execFileSync('reg', ['add', key, ...(name ? ['/v', name] : ['/ve']), '/t', type, '/d', value, '/f'], { stdio: 'ignore' })
const told = ({ path, origin }) => path && relative('.', path) + ', ' + origin
const find = async (name, version) => told(await findProgram(name, { version, optional: true }))
const before = await find('fresh')

set('HKCU\\Environment', 'TOOLS', resolve('José 工具'))
set('HKCU\\Environment', 'Path', '.;%Tools%\\bin;%UNSET%\\bin', 'REG_EXPAND_SZ')
set('HKLM\\System\\CurrentControlSet\\Control\\Session Manager\\Environment', 'PATH', 'C:\\windows\\system32;' + resolve('machine'))
set('HKLM\\Software\\Microsoft\\Windows\\CurrentVersion\\App Paths\\Viewer.exe', '', '"' + resolve('an app/viewer.cmd') + '"')
set('HKCU\\Software\\Python\\Acme\\old\\InstallPath', 'ExecutablePath', resolve('py39/python.cmd'))
set('HKCU\\Software\\Python\\Acme\\old', 'SysVersion', '3.9')
set('HKLM\\Software\\Python\\PythonCore\\3.12\\InstallPath', 'ExecutablePath', resolve('py312/python.cmd'))
set('HKLM\\Software\\Python\\PythonCore\\3.11\\InstallPath', '', resolve('py311'))
set('HKCU\\Software\\Python\\PyLauncher\\3.99\\InstallPath', 'ExecutablePath', resolve('launcher/python.cmd'))

console.log(JSON.stringify({
  before,
  fresh: await find('fresh'),
  synchronously: told(findProgramSync('both')),
  viewer: await find('viewer'),
  here: await find('here'),
  pythons: (await findPrograms('python', { version: false })).map(told),
  old: await find('python', '3.9'),
  left: readdirSync(tmpdir()).filter((name) => name.startsWith('programs-')),
}))
`

test.skipIf(lacks('wine', nodeExe))("the registry's PATH, App Paths and PEP 514, under Wine", async () => {
  // A prefix of its own, since other tests would see this registry.
  const env = { WINEPREFIX: join(folder(), 'prefix'), WINEDEBUG: '-all', LC_ALL: 'C.UTF-8' }
  const root = write(windowsProject({ 'check.js': CHECK }), {
    'José 工具/bin/fresh.cmd': prints('fresh 1.0'),
    'José 工具/bin/both.cmd': prints('both 1.0'),
    'machine/both.cmd': prints('both 2.0'),
    'an app/viewer.cmd': prints('viewer 1.0'),
    'here.cmd': prints('here 1.0'),
    'py39/python.cmd': prints('Python 3.9.13'),
    'py311/python.exe': '',
    'py312/python.cmd': prints('Python 3.12.1'),
    'launcher/python.cmd': prints('Python 3.99.0'),
  })
  onTestFinished(async () => void (await run('wineserver', ['-k'], root, { env })))
  await run('wine', ['winecfg', '-v', 'win10'], root, { env, stdio: 'ignore', all: false })

  expect(JSON.parse((await windowsNode([windowsPath(join(root, 'check.js'))], root, env)).output)).toEqual({
    before: null,
    fresh: 'José 工具\\bin\\fresh.cmd, registry',
    synchronously: 'machine\\both.cmd, registry',
    viewer: 'an app\\viewer.cmd, registry',
    here: null,
    pythons: ['py312\\python.cmd, locator', 'py311\\python.exe, locator', 'py39\\python.cmd, locator'],
    old: 'py39\\python.cmd, locator',
    left: [],
  })
})
