import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { describeUnderWine, nodeExe, windowsNode, windowsPath, windowsProject, winePrefix } from '../../support/wine.ts'

const batch = (...lines: string[]) => ['@echo off', ...lines, ''].join('\r\n')
const CLI = 'node_modules/unplugin-programs/packages/cli/dist/bin.cjs'
const tool = (version: string) =>
  batch(`if "%~1"=="--version" (echo tool ${version}& exit /b 0)`, `echo ${version} [%~1] [%~2]`, 'exit /b 3')

describeUnderWine("exec under Windows' node.exe", () => {
  test('a .cmd file and an .exe off PATH are started by name, with their arguments and status', async () => {
    const root = windowsProject({
      'programs.config.json': {
        programs: { tool: { version: '2', dirs: 'my tööls' }, machine: { version: false, dirs: 'exes' } },
      },
      'bin/tool.cmd': tool('1.0'),
      'bin/other.cmd': batch('echo other on PATH'),
      'my tööls/tool.cmd': tool('2.0'),
      'my tööls/other.cmd': batch('echo other beside'),
      'build.cmd': batch('call other', 'tool "a b" c'),
      'spawn.cjs': `console.log(require('child_process').spawnSync('machine').status)`,
    })
    cpSync(join(winePrefix, 'drive_c/windows/system32/hostname.exe'), join(root, 'exes/machine.exe'))
    const exec = async (...args: string[]) => {
      const { exitCode, output } = await windowsNode([CLI, 'exec', ...args], root, {
        WINEPATH: windowsPath(join(root, 'bin')),
        LC_ALL: 'C.UTF-8',
      })
      return [exitCode, ...output.trim().split(/\s*\n/)]
    }
    expect(await exec('tool', 'a b', 'c')).toEqual([3, '2.0 [a b] [c]'])
    expect(await exec('.\\build.cmd')).toEqual([3, 'other on PATH', '2.0 [a b] [c]'])
    expect(await exec(windowsPath(nodeExe), 'spawn.cjs')).toEqual([0, '0'])
  })
})
