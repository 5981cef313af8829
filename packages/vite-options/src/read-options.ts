import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { ConfigError, type PluginOptions } from '#core'

/** The part of Vite that is used here. It is the project's own copy, of whatever version. */
interface Vite {
  loadConfigFromFile(
    env: object,
    file: string,
    root: string,
    logLevel: string,
  ): Promise<{ config: { plugins?: unknown } } | null>
}

async function optionsIn(plugins: unknown): Promise<PluginOptions | undefined> {
  const plugin = (await plugins) as { name?: string; api?: { options?: PluginOptions } } | unknown[] | null | undefined
  if (!Array.isArray(plugin)) return plugin?.name === 'unplugin-programs' ? plugin.api?.options : undefined
  return (await Promise.all(plugin.map(optionsIn))).find(Boolean)
}

/** Loads a vite.config with the project's own Vite, and gives the options that it passes to the plugin. */
export async function readOptions(file: string): Promise<PluginOptions | undefined> {
  // A config that logs must not spoil `--json`.
  const write = process.stdout.write
  process.stdout.write = process.stderr.write.bind(process.stderr)
  try {
    const manifest = createRequire(file).resolve('vite/package.json')
    const vite: Vite = await import(pathToFileURL(join(dirname(manifest), 'dist/node/index.js')).href)
    const loaded = await vite.loadConfigFromFile(
      { command: 'build', mode: 'production' },
      file,
      dirname(file),
      'silent',
    )
    return await optionsIn(loaded?.config.plugins)
  } catch (error) {
    const cause = (error instanceof Error ? error.message : String(error)).replace(/\nRequire stack:.*/s, '')
    throw new ConfigError(`${file} uses the plugin, but could not be loaded with the project's Vite: ${cause}`)
  } finally {
    process.stdout.write = write
  }
}
