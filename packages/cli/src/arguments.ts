import { ConfigError, nearestName } from '#core'
import { type Call, type Command, FLAGS, type FlagName } from './command.ts'

export function parseCall(argv: readonly string[], command: Command): Call {
  const known: readonly string[] = [...command.flags, 'help']
  const flags: Record<string, string | true> = {}
  const rest: string[] = []
  const pending = [...argv]
  for (let argument = pending.shift(); argument !== undefined; argument = pending.shift()) {
    const [, name, joined] = /^--?([^=]+)(?:=(.*))?$/s.exec(argument === '-h' ? '--help' : argument) ?? []
    if (argument === '--') rest.push(...pending.splice(0))
    else if (name === undefined) rest.push(argument)
    else if (!known.includes(name) || (!argument.startsWith('--') && argument !== '-h')) {
      if (!command.open) throw unknownFlag(argument, name, known)
      rest.push(argument)
    } else if ('value' in FLAGS[name as FlagName]) {
      const value = joined ?? pending.shift()
      if (!value || (joined === undefined && value.startsWith('--'))) throw new ConfigError(`--${name} needs a value.`)
      flags[name] = value
    } else if (joined === undefined) flags[name] = true
    else throw new ConfigError(`--${name} takes no value.`)
  }
  return { flags, rest }
}

function unknownFlag(argument: string, name: string, known: readonly string[]): ConfigError {
  const meant = nearestName(name, known)
  const advice = meant ? `Did you mean --${meant}?` : `The flags are ${known.map((flag) => `--${flag}`).join(', ')}.`
  return new ConfigError(`There is no flag ${argument.split('=', 1)[0]}. ${advice}`)
}
