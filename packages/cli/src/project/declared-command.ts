import { ConfigError, flagName } from '#core'
import { type BuiltProject, loadProjectWithViteOptions } from '#unplugin'
import { parseCall } from '../arguments.ts'
import type { Call } from '../command.ts'

/** Names of commands that are also names of programs, which a config may declare. */
export const SHARED_NAMES: readonly string[] = ['install', 'exec', 'scan']

/** With any other flag, the call can only mean the command. */
const CHECK_FLAGS = ['json', 'warn', 'config', 'no-cache'] as const

const isConfigFlag = (argument: string) => flagName(argument) === 'config'

/**
 * Reads `programs install …` as a check, with the project that it would check. `declared` says whether the config has
 * a key of that name. It is `null` where the call is no valid check.
 */
export async function readAsCheck(
  name: string,
  argv: readonly string[],
): Promise<{ call: Call & { loaded: BuiltProject }; declared: boolean } | null> {
  try {
    const call = parseCall(argv, { flags: CHECK_FLAGS })
    // In `programs exec vite --config vite.config.js`, that file is none of ours to run.
    const [, wrapped] = call.rest
    const foreign = name === 'exec' && wrapped !== undefined && argv.slice(argv.indexOf(wrapped)).some(isConfigFlag)
    if (call.flags.help || foreign) return null
    const loaded = await loadProjectWithViteOptions(call.flags.config)
    const { programs = {}, libraries = {} } = loaded.config
    return { call: { ...call, loaded }, declared: Object.hasOwn(programs, name) || Object.hasOwn(libraries, name) }
  } catch (error) {
    // The command will meet the same mistake, or has its own way with it.
    if (error instanceof ConfigError) return null
    throw error
  }
}
