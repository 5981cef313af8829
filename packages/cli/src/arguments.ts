import { ConfigError, flagName, nearestName, readFlags } from '#core'
import { type Call, type Command, FLAGS, type FlagName } from './command.ts'

const SHORT_FLAGS: Partial<Record<FlagName, string>> = { help: '-h', recursive: '-r', yes: '-y' }

/** Where the first word stands that is neither a flag nor a flag's value; -1 if there is none. */
export function firstWord(argv: readonly string[], isWord: (argument: string) => boolean = () => true): number {
  const takesValue = (argument = '') => argument === '--config' || argument === '--with'
  return argv.findIndex(
    (argument, index) => !argument.startsWith('-') && !takesValue(argv[index - 1]) && isWord(argument),
  )
}

/** `NAME=path`, as a shell would take it before a command. */
export function isAssignment(word: string): boolean {
  return /^[\w-]+=/.test(word)
}

/** For a command that wraps another, `--` is put where that one's words begin. */
function withSeparator(argv: readonly string[]): readonly string[] {
  const start = firstWord(argv, (word) => !isAssignment(word))
  return start < 0 || argv.slice(0, start).includes('--') ? argv : argv.toSpliced(start, 0, '--')
}

export function parseCall(given: readonly string[], command: Pick<Command, 'flags' | 'open' | 'wraps'>): Call {
  const argv = command.wraps ? withSeparator(given) : given
  const known: readonly FlagName[] = [...command.flags, 'help']
  const valued = known.filter((name) => 'value' in FLAGS[name])
  const end = argv.includes('--') ? argv.indexOf('--') : argv.length
  const spellOut = (argument: string) => {
    const long = known.find((name) => SHORT_FLAGS[name] === argument)
    return long ? `--${long}` : argument
  }
  const { values, rest } = readFlags(
    argv.slice(0, end).map(spellOut),
    valued,
    known.filter((name) => !valued.includes(name)),
  )
  for (const argument of command.open ? [] : rest) {
    const name = flagName(argument)
    if (name !== null) throw unknownFlag(argument, name, known)
  }
  const flags: Record<string, string | true> = {}
  for (const [name, given] of values) {
    if (given.includes('')) throw new ConfigError(`--${name} needs a value.`)
    flags[name] = given.at(-1) ?? true
  }
  const after = argv.slice(end + 1)
  return command.wraps ? { flags, rest, wrapped: after } : { flags, rest: [...rest, ...after] }
}

function unknownFlag(argument: string, name: string, known: readonly string[]): ConfigError {
  const meant = nearestName(name, known)
  const advice = meant ? `Did you mean --${meant}?` : `The flags are ${known.map((flag) => `--${flag}`).join(', ')}.`
  return new ConfigError(`There is no flag ${argument.split('=', 1)[0]}. ${advice}`)
}
