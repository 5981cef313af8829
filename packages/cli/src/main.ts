import { CancelledError, ConfigError, nearestName, printable } from '#core'
import { firstWord, parseCall } from './arguments.ts'
import { type Call, type Command, EXIT } from './command.ts'
import { check } from './commands/check.ts'
import { configureCommand } from './commands/configure.ts'
import { exec } from './commands/exec.ts'
import { generate } from './commands/generate.ts'
import { info } from './commands/info.ts'
import { init } from './commands/init.ts'
import { install } from './commands/install.ts'
import { scan } from './commands/scan.ts'
import { types } from './commands/types.ts'
import { which } from './commands/which.ts'
import { why } from './commands/why.ts'
import { readAsCheck, SHARED_NAMES } from './project/declared-command.ts'
import { refuseRedirect } from './suggestions/redirect.ts'
import { loadColours } from './terminal/colours.ts'
import { commandHelp, overview } from './terminal/help.ts'
import { print, tell } from './terminal/output.ts'

declare const PACKAGE_VERSION: string

const COMMANDS = new Map<string, Command>(
  Object.entries({ check, which, why, info, init, install, exec, scan, types, generate, configure: configureCommand }),
)

/** Before a command's name, says that no program of that name is meant. */
const INSIST = '--command'

async function dispatch(argv: readonly string[]): Promise<number> {
  const [first = '', second] = argv
  if (first === 'help' && second !== undefined && COMMANDS.has(second)) return dispatch([second, '--help'])
  if (['--help', '-h', 'help'].includes(first)) print(overview(COMMANDS))
  else if (['--version', '-v', '-V'].includes(first)) print(PACKAGE_VERSION)
  else return runCommand(argv)
  return EXIT.met
}

/** What a command line asks for. `word` is its first word, if that was taken for a program's name. */
async function readCommandLine(argv: readonly string[]): Promise<{ command: Command; call: Call; word?: string }> {
  // The command may stand behind flags, as in `programs --json info git`.
  const at = firstWord(argv)
  const word = argv[at] ?? ''
  const command = argv.slice(0, at).includes('--') ? undefined : COMMANDS.get(word)
  if (!command) return { command: check, call: parseCall(argv, check), word }

  const asCheck = SHARED_NAMES.includes(word) ? await readAsCheck(word, argv) : null
  if (asCheck?.declared) {
    tell(`"${word}" is declared as a program, so it is checked. For the command, write "programs ${INSIST} ${word}".\n`)
    return { command: check, call: asCheck.call }
  }
  const own = argv.filter((argument, index) => index > at || (index < at && argument !== INSIST))
  const call = parseCall(own, command)
  const same = call.flags.config === asCheck?.call.flags.config
  return { command, call: same ? { ...call, loaded: asCheck?.call.loaded } : call }
}

async function runCommand(argv: readonly string[]): Promise<number> {
  const { command, call, word = '' } = await readCommandLine(argv)
  if (call.flags.help) {
    print(commandHelp(command, await command.moreHelp?.(call)))
    return EXIT.met
  }
  if (command.usage.includes('@range')) refuseRedirect(call)
  const status = await command.run(call)
  const meant = status === EXIT.unmet && word.length > 3 ? nearestName(word, [...COMMANDS.keys()]) : null
  if (meant)
    tell(`\n"${printable(word)}" was taken for a program's name.\nDid you mean the command "programs ${meant}"?`)
  return status
}

/** Runs the command line, and gives the exit status. */
export async function main(argv: readonly string[]): Promise<number> {
  try {
    await loadColours()
    return await dispatch(argv)
  } catch (error) {
    if (!(error instanceof ConfigError || error instanceof CancelledError)) throw error
    tell(error.message)
    return error instanceof ConfigError ? EXIT.badCall : EXIT.cancelled
  }
}
