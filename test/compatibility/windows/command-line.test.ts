import { expect, test } from 'vitest'
import { describeUnderWine, windowsNode, windowsProject } from '../../support/wine.ts'

const WORDS = [
  ...['', ' ', 'a b', 'é ü 中', '"', 'say "hi"', '"&echo x&"', 'a"b c"d', '\\', 'C:\\a b\\', '\\"', 'a\\\\"b'],
  ...['!PATH!', '^', '^^ ^&', 'a&b', 'a|b', '<a >b', '(a)', ')'],
  ...['a,b;c=d', '\t', '*', '~dp0', '/?', '--x="y z"', 'print("a b", \'c\')'],
]

describeUnderWine('on Windows', () => {
  test('commandLine passes every argument through a .cmd file, or refuses it; and the synchronous call runs one', async () => {
    const root = windowsProject({
      'R&D (x86)/tool.cmd': '@echo off\r\n"%NODE%" "%~dp0print.cjs" %*\r\n',
      'R&D (x86)/print.cjs': `const words = process.argv.slice(2)\nconsole.log(words[0] === '--version' ? 'tool 2.5' : JSON.stringify(words))`,
      'delayed.cmd': '@setlocal EnableDelayedExpansion\r\n@echo ["%1"]\r\n',
      'words.json': WORDS,
      'main.js': `import { spawnSync } from 'node:child_process'
        import { readFileSync } from 'node:fs'
        import { commandLine, findProgramSync } from 'unplugin-programs/core'
        process.env.NODE = process.execPath
        const tool = findProgramSync('tool', { dirs: 'R&D (x86)' })
        const through = (words, entry = tool) => { try { return JSON.parse(spawnSync(...commandLine(entry, words)).stdout) } catch (error) { return error.name } }
        const words = JSON.parse(readFileSync('words.json'))
        console.log(JSON.stringify([tool.version, through(words), through(['a\\nb']), through(['%PATH%']), through(['a'.repeat(9000)]), through(['!OS!'], { path: 'delayed.cmd' })]))`,
    })
    const { output } = await windowsNode(['main.js'], root, { LC_ALL: 'C.UTF-8' })
    expect(output.startsWith('[') ? JSON.parse(output) : output).toEqual([
      '2.5',
      WORDS,
      ...Array(4).fill('ConfigError'),
    ])
  })
})
