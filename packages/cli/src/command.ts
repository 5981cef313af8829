import type { BuiltProject } from '#unplugin'

export const EXIT = { met: 0, unmet: 1, badCall: 2, cancelled: 130 } as const

export const FLAGS = {
  json: { help: 'print the result as JSON' },
  warn: { help: 'report unmet requirements as warnings, and exit with 0' },
  config: { value: '<file>', help: "read this config in place of the project's own" },
  'no-cache': { help: 'run every program, and leave the probe cache alone' },
  interactive: { help: 'ask even when values are given; without a terminal, read piped lines' },
  reset: { help: 'forget all saved answers first' },
  lazy: { help: 'write virtual:programs/lazy in place of virtual:programs' },
  verify: { help: 'start every program and try each feature, with no cache and no answer from files' },
  recursive: { help: 'take in every package of the workspace; -r for short' },
  with: { value: '<installer>', help: 'use this installer alone' },
  'dry-run': { help: 'print the plan, and change nothing' },
  all: { help: 'plan for the programs that are met too, as for a Dockerfile' },
  yes: { help: 'carry out the plan without asking; -y for short' },
  write: { help: 'declare the programs that are undeclared' },
  help: { help: 'show this' },
} as const

export type FlagName = keyof typeof FLAGS

export interface Call {
  flags: { [Name in FlagName]?: Name extends 'config' | 'with' ? string : true }
  /** All other arguments, in order. */
  rest: string[]
  /** The command line that a command which `wraps` is to run. */
  wrapped?: string[]
  /** The project, if reading the command line has already had to load it. */
  loaded?: BuiltProject | undefined
}

export interface Command {
  usage: string
  summary: string
  flags: readonly FlagName[]
  /** It has flags that the project declares, so unknown ones are its own to judge. */
  open?: boolean
  /** Its arguments end in another program's command line, whose flags are not ours. */
  wraps?: boolean
  examples: readonly string[]
  /** Gives the exit status. */
  run(call: Call): Promise<number>
  /** More text for `--help`, which depends on the project. */
  moreHelp?(call: Call): Promise<string>
}
