import { cpSync, realpathSync, rmSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { expect, test } from 'vitest'
import { write } from '../../support/files.ts'
import { realProgram } from '../../support/machine.ts'
import { describeUnderWine, nodeExe, windowsNode, windowsPath, windowsProject } from '../../support/wine.ts'

/** Checks each program twice under Windows' Node, and gives how each answer came about. */
async function twice(root: string, programs: object) {
  write(root, {
    'check.js': `import { explainPrograms } from './node_modules/unplugin-programs/packages/core/dist/internal.js'
      const { SystemRoot, ComSpec } = process.env
      const env = { SystemRoot, ComSpec, Path: ${JSON.stringify(windowsPath(dirname(nodeExe)))} }
      const how = ({ entry, attempts: [{ statedBy, runs }] }) =>
        (statedBy ? 'stated ' : runs[0].cached ? 'kept ' : 'run ') + entry.version
      const check = async () => (await explainPrograms({ programs: ${JSON.stringify(programs)}, timeout: 60000 }, { env })).conclusions.map(how)
      console.log(JSON.stringify([await check(), await check()]))`,
  })
  return JSON.parse((await windowsNode(['check.js'], root)).output)
}

describeUnderWine("under Windows' node.exe", () => {
  test("npm's own .cmd wrapper leads to the package, and a program is kept, but never py", async () => {
    const script = "#!/usr/bin/env node\nconsole.log(require('./package.json').version)"
    const root = windowsProject({
      'global/node_modules/prettier/package.json': { name: 'prettier', version: '3.2.1', bin: 'cli.js' },
      'global/node_modules/prettier/cli.js': script,
    })
    // Wine's cmd cannot run this wrapper, so the answer is not compared with a run.
    const cmdShim = createRequire(realpathSync(realProgram('npm')))('cmd-shim')
    await cmdShim(join(root, 'global/node_modules/prettier/cli.js'), join(root, 'global/prettier'))
    rmSync(join(root, 'global/prettier'))
    // Any native program will do for these, and this one has its version compiled in.
    for (const file of ['other/node.exe', 'other/py.exe']) cpSync(nodeExe, join(root, file))
    const [first, second] = await twice(root, {
      prettier: { command: 'global/prettier.cmd' },
      node: { command: 'other/node.exe' },
      py: { command: 'other/py.exe' },
    })
    const version = first[1].split(' ')[1]
    expect(version).toMatch(/^20\./)
    expect([first, second]).toEqual([
      ['stated 3.2.1', `run ${version}`, `run ${version}`],
      ['stated 3.2.1', `kept ${version}`, `run ${version}`],
    ])
  })
})
