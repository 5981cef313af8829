import { dirname } from 'node:path'
import { fileURLToPath } from 'node:url'
import { ConfigError } from '#core'
import { openChannel } from './channel.ts'
import type { ViteSetUp } from './load-config.ts'
import { connect, type RemoteMessage } from './remote.ts'

/**
 * Loads a vite.config in a process that starts in its folder, since configs call `resolve('app')`, log, and leave timers.
 * That process stays for as long as this one if the options hold functions, and runs them.
 */
export async function readSetUp(file: string): Promise<ViteSetUp> {
  const entry = fileURLToPath(new URL('./vite-config-child.js', import.meta.url))
  const channel = openChannel<RemoteMessage>(entry, { args: [entry, file], cwd: dirname(file) })
  const remote = connect(channel)
  try {
    return (await remote.first()) as ViteSetUp
  } catch (error) {
    const cause = (error instanceof Error ? error.message : String(error)).replace(/\nRequire stack:.*/s, '')
    throw new ConfigError(`${file} uses the plugin, but could not be loaded with the project's Vite: ${cause}`)
  } finally {
    if (!remote.needed()) channel.close()
  }
}
