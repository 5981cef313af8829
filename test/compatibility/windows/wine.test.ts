import { cpSync, existsSync, readFileSync, rmSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { write } from '../../support/files.ts'
import { describeUnderWine, nodeExe, windowsNode, windowsPath, windowsProject, winePrefix } from '../../support/wine.ts'

const batch = (...lines: string[]) => ['@echo off', ...lines, ''].join('\r\n')
const CLI = 'node_modules/unplugin-programs/packages/cli/dist/bin.cjs'

/** Runs `resolvePrograms` under Windows' Node, once for each environment. */
async function reports(root: string, programs: object, ...envs: object[]) {
  write(root, {
    'check.js': `import { resolvePrograms } from 'unplugin-programs/core'
      const { SystemRoot, ComSpec } = process.env
      const reports = []
      for (const env of ${JSON.stringify(envs)}) reports.push(await resolvePrograms({ programs: ${JSON.stringify(programs)} }, { env: { SystemRoot, ComSpec, ...env } }))
      console.log(JSON.stringify(reports))`,
  })
  return JSON.parse((await windowsNode(['check.js'], root)).output)
}

describeUnderWine("under Windows' node.exe", () => {
  test('Path in any letter case, quoted entries, PATHEXT, and scripts under folders with spaces', async () => {
    const root = windowsProject({
      'my tools/a.cmd': batch('echo a 1.0'),
      'my tools/a.bat': batch('echo a 2.0'),
      'semi;colon/b.bat': batch('echo b 3.0'),
      // As npm leaves them: a shell script, and the .cmd beside it.
      'my tools/c': '#!/bin/sh\necho c 0.1',
      'my tools/c.cmd': batch('echo c 4.0'),
      'my tools/d': '#!/bin/sh\necho d 0.1',
    })
    const at = (name: string) => windowsPath(join(root, name))
    const list = `${at('my tools')}\\;;"${at('semi;colon')}";${windowsPath(dirname(nodeExe))}`
    const all = await reports(
      root,
      { a: '*', b: '*', c: '*', d: { optional: true }, node: '>=20' },
      { Path: list },
      { path: list, PathExt: '.CMD;.JS;.EXE;.BAT' },
    )

    const versions = all.map(({ programs }) => ['a', 'b', 'c', 'd'].map((key) => programs[key].version))
    expect(versions).toEqual([
      ['2.0', '3.0', '4.0', null],
      ['1.0', '3.0', '4.0', null],
    ])
    expect([all[0].ok, all[0].programs.c.path, all[0].programs.node.path]).toEqual([
      true,
      at('my tools/c.cmd'),
      windowsPath(nodeExe),
    ])
  })

  test('the current folder is never searched, and an override ignores letter case', async () => {
    const root = windowsProject({
      'tool.cmd': batch('echo ran> ran', 'echo tool 1.0'),
      'other/tool.cmd': batch('echo tool 2.0'),
    })
    const [searched, chosen] = await reports(
      root,
      { tool: '*' },
      { Path: '.;;C:\\windows' },
      { programs_tool: 'other\\tool' },
    )
    expect([searched.problems[0].code, existsSync(join(root, 'ran')), chosen.programs.tool.version]).toEqual([
      'not-found',
      false,
      '2.0',
    ])
  })

  test("windowed programs are read and not started, and the usual places and Git's bash are found", async () => {
    const root = windowsProject({
      'Files/Git/bin/bash.cmd': batch('echo GNU bash, version 5.2.37(1)-release'),
      'me/scoop/shims/tool.cmd': batch('echo tool 1.5'),
      'Files/Mozilla Firefox/firefox.exe': 'not a program',
    })
    const copy = (from: string, to: string) => cpSync(from, join(root, to), { dereference: true })
    // Wine's own programs are real executables. Started, iexplore would wait in its window.
    const windows = join(winePrefix, 'drive_c/windows')
    copy(nodeExe, 'me/Local/Google/Chrome/Application/chrome.exe')
    copy(join(windows, '../Program Files/Internet Explorer/iexplore.exe'), 'bin/iexplore.exe')
    copy(join(windows, 'system32/hostname.exe'), 'System32/bash.exe')
    const at = (name: string) => windowsPath(join(root, name))
    const env = { USERPROFILE: at('me'), LOCALAPPDATA: at('me/Local'), ProgramFiles: at('Files') }
    const [{ programs, problems }] = await reports(
      root,
      { chrome: '*', iexplore: '*', firefox: '*', bash: '*', tool: '*' },
      { ...env, Path: `${at('bin')};${at('System32')}` },
    )

    const { version } = JSON.parse(readFileSync(join(nodeExe, '../../package.json'), 'utf8'))
    expect(programs).toMatchObject({
      chrome: { version, path: at('me/Local/Google/Chrome/Application/chrome.exe') },
      iexplore: { version: expect.stringMatching(/^\d+\.\d+\.\d+\.\d+$/) },
      bash: { version: '5.2.37', path: at('Files/Git/bin/bash.cmd') },
      tool: { version: '1.5', path: at('me/scoop/shims/tool.cmd') },
    })
    expect(problems).toMatchObject([{ name: 'firefox', code: 'not-runnable' }])
  })

  test('a file under ProgramData, where any user may write, is started only if its installer has set its variable', async () => {
    const folder = write(join(winePrefix, 'drive_c/ProgramData/chocolatey'), { 'bin/tool.cmd': batch('echo tool 1.5') })
    onTestFinished(() => rmSync(folder, { recursive: true }))
    const env = { ProgramData: 'C:\\ProgramData' }
    const installed = { ...env, ChocolateyInstall: 'C:\\ProgramData\\chocolatey' }
    const [refused, taken] = await reports(windowsProject({}), { tool: '*' }, env, installed)
    expect(refused.problems[0].message).toContain('any user can write to C:\\ProgramData')
    expect(taken.programs.tool.version).toBe('1.5')
  })

  test('a script that hangs is ended with its whole tree', async () => {
    const root = windowsProject({
      'bin/hang.cmd': batch(`"${windowsPath(nodeExe)}" hang.cjs`),
      'hang.cjs': `require('fs').appendFileSync('pids', process.pid + ' ')
        if (!process.argv[2]) require('child_process').spawn(process.execPath, ['hang.cjs', 'child'], { detached: true, stdio: 'inherit' })
        setTimeout(() => {}, 90_000)`,
      'alive.cjs': `console.log(require('fs').readFileSync('pids', 'utf8').trim().split(' ').map((pid) => { try { return process.kill(Number(pid), 0) } catch { return false } }).join())`,
    })
    const [report] = await reports(root, { hang: { dirs: 'bin', timeout: 6000 } }, {})
    expect([report.problems[0].code, (await windowsNode(['alive.cjs'], root)).output.trim()]).toEqual([
      'timed-out',
      'false,false',
    ])
  })

  test('status 9009 means that it cannot run, and the command says so with status 1', async () => {
    const root = windowsProject({ 'stub/python.cmd': batch('exit 9009') })
    const { exitCode, output } = await windowsNode([CLI, 'python', 'PROGRAMS_PYTHON=stub\\python.cmd'], root)
    expect([exitCode, output]).toEqual([1, expect.stringMatching(/cannot be run.*status 9009.*winget install/s)])
  })

  test("Rollup's bundle holds backslashed paths, and runs a .cmd as the docs show", async () => {
    const docs = readFileSync(join(import.meta.dirname, '../../../docs/systems.md'), 'utf8')
    const root = windowsProject({
      'new tools/tool.cmd': batch('echo tool 1.5 %*'),
      'main.js': `${/```js\n(import \{ execa \}.*?)```/s.exec(docs)[1]}\nconsole.log(programs.tool.path)`,
      'build.js': `import { rollup } from '@rollup/wasm-node'
        import programs from 'unplugin-programs/rollup'
        const plugins = [programs({ programs: { tool: { version: '1.5', dirs: 'new tools' } } })]
        await (await rollup({ input: 'main.js', external: 'execa', plugins })).write({ file: 'out.js' })`,
    })
    expect(await windowsNode(['build.js'], root)).toEqual({ exitCode: 0, output: '' })
    const [answer, path] = (await windowsNode(['out.js'], root)).output.split('\n')
    expect([answer, path]).toEqual([
      expect.stringMatching(/^tool 1\.5 .*two words/),
      windowsPath(join(root, 'new tools/tool.cmd')),
    ])
  })
})
