import { expect, test } from 'vitest'
import { describeUnderWine, nodeExe, windowsNode, windowsPath, windowsProject } from '../../support/wine.ts'

// Node stands in for a native program. The script needs a helper that only its environment has.
const MICROMAMBA = `const { copyFileSync, mkdirSync, writeFileSync } = require('node:fs')
const args = process.argv.slice(2)
if (args[0] === 'search') console.log(JSON.stringify({ result: { pkgs: [{ name: args.at(-1), version: '20.1' }] } }))
else if (!args.includes('--dry-run')) {
  for (const folder of ['Library/bin', 'Scripts']) mkdirSync(args[3] + '/' + folder, { recursive: true })
  copyFileSync(process.execPath, args[3] + '/Library/bin/frob.exe')
  writeFileSync(args[3] + '/Library/bin/helper.bat', '@echo knob 20.1\\r\\n')
  writeFileSync(args[3] + '/Scripts/knob.bat', '@helper\\r\\n')
}`

describeUnderWine('on Windows', () => {
  test('a native program is handed out as its .exe, a script in a wrapper, and a helper not at all', async () => {
    const recipes = ['frob', 'knob'].map((name) => ({ name, packages: { conda: name } }))
    const root = windowsProject({
      'programs.config.json': { programs: { frob: '20', knob: '20', helper: { optional: true } }, recipes },
      'tools/micromamba.cmd': `@"${windowsPath(nodeExe)}" "%~dp0micromamba.cjs" %*\r\n`,
      'tools/micromamba.cjs': MICROMAMBA,
    })
    const bin = 'node_modules/unplugin-programs/packages/cli/dist/bin.cjs'
    const { exitCode, output } = await windowsNode([bin, 'install', '--yes'], root, {
      WINEPATH: windowsPath(`${root}/tools`),
    })
    expect(exitCode, output).toBe(0)
    expect(output).toMatch(/frob .*\\\.programs\\envs\\\w+\\Library\\bin\\frob\.exe/)
    expect(output).toMatch(/knob .*20\.1 .*\\\.programs\\bin\\knob\.cmd/)
    expect(output).toMatch(/helper .*not found/)
  })
})
