import { ConfigError } from '../config/error.ts'

export interface Flags {
  /** Each named setting with the values given for it, in order. */
  values: Map<string, string[]>
  /** The arguments that belong to no setting. */
  rest: string[]
}

/** Picks `--name value` and `--name=value` out of a command line. */
export function readFlags(argv: readonly string[], names: readonly string[]): Flags {
  const values = new Map<string, string[]>()
  const rest: string[] = []
  const pending = [...argv]
  for (let argument = pending.shift(); argument !== undefined; argument = pending.shift()) {
    const name = names.find((known) => argument === `--${known}` || argument.startsWith(`--${known}=`))
    if (name === undefined) {
      rest.push(argument)
      continue
    }
    const joined = argument !== `--${name}`
    const value = joined ? argument.slice(name.length + 3) : pending.shift()
    if (value === undefined || (!joined && value.startsWith('--'))) {
      throw new ConfigError(`--${name} needs a value: --${name} VALUE, or --${name}=VALUE.`)
    }
    values.set(name, [...(values.get(name) ?? []), value])
  }
  return { values, rest }
}

/** `--wrokers=4` → `wrokers`; `null` for an argument that is no flag. */
export function flagName(argument: string): string | null {
  return /^--?([^=]+)/.exec(argument)?.[1] ?? null
}
