import { folder, readJson, says } from '../../support/files.ts'
import { bin, cli, cliJson, pathOf } from '../../support/run.ts'
import { terminal } from '../../support/terminal.ts'

const INI =
  '[option integer]\n# how many?\njobs = 2\n[option strings]\nfonts = Serif\n[option float]\nzoom = 1\n[EXE_FILES]\n# install the viewer?\nview.js = no\n'

/** A project with five copies of a tool. Two are in `bin`, which is on PATH before `old`. */
export function setUp(config: object, files = {}, make = folder) {
  const root = make({
    'programs.config.json': config,
    'build.ini': INI,
    'bin/tool': says('tool 2.0'),
    'bin/other': says('tool 2.5'),
    'my apps/tool': says('tool 3.0'),
    'new/tool': says('tool 3.0'),
    'old/tool': says('tool 1.0'),
    ...files,
  })
  const env = { ...pathOf(root, 'bin', 'old'), HOME: root }
  return {
    root,
    env,
    options: { env },
    saved: () => readJson(root, 'programs.local.json'),
    call: (...args: string[]) => cli(args, root, { env }),
    piped: (input: string, ...args: string[]) => cli(['configure', '--interactive', ...args], root, { env, input }),
    inTerminal: (...args: string[]) => terminal([process.execPath, bin, ...args], root, env),
    report: () => cliJson([], root, { env }),
  }
}

export const tools = (keys: string) =>
  Object.fromEntries([...keys].map((key) => [key, { command: 'tool', version: '>=2', optional: true }]))
