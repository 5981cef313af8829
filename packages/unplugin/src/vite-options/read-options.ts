import { createRequire } from 'node:module'
import { dirname, join, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { isMainThread } from 'node:worker_threads'
import { ConfigError, type PluginOptions } from '#core'

/** The part of Vite that is used here. It is the project's own copy, of whatever version. */
interface Vite {
  loadConfigFromFile(
    env: object,
    file: string,
    root: string,
    logLevel: string,
  ): Promise<{ config: { plugins?: unknown; root?: string; test?: { root?: string } } } | null>
}

export interface ViteSetUp {
  /** Vite's `root`, from which the plugin looks for the project. */
  root: string
  options: PluginOptions | undefined
}

async function optionsIn(plugins: unknown): Promise<PluginOptions | undefined> {
  const plugin = (await plugins) as { name?: string; api?: { options?: PluginOptions } } | unknown[] | null | undefined
  if (!Array.isArray(plugin)) return plugin?.name === 'unplugin-programs' ? plugin.api?.options : undefined
  return (await Promise.all(plugin.map(optionsIn))).find(Boolean)
}

const isVitest = (file: string) => /vitest\.config\.\w+$/.test(file)

/** Under pnpm, a project that has only Vitest cannot reach Vite but through it. */
function viteManifest(file: string): string {
  const { resolve } = createRequire(file)
  try {
    return resolve('vite/package.json')
  } catch (error) {
    if (!isVitest(file)) throw error
    return createRequire(resolve('vitest/package.json')).resolve('vite/package.json')
  }
}

/** Loads a vite.config with the project's own Vite, as a build that starts in its folder would. */
export async function readSetUp(file: string): Promise<ViteSetUp> {
  const [cwd, folder] = [process.cwd(), dirname(file)]
  // A config that logs must not spoil `--json`.
  const write = process.stdout.write
  process.stdout.write = process.stderr.write.bind(process.stderr)
  try {
    // Configs call `resolve('app')` and `process.cwd()`. A worker thread cannot change folder.
    if (isMainThread) process.chdir(folder)
    const manifest = viteManifest(file)
    const vite: Vite = await import(pathToFileURL(join(dirname(manifest), 'dist/node/index.js')).href)
    const loaded = await vite.loadConfigFromFile({ command: 'build', mode: 'production' }, file, folder, 'silent')
    const { plugins, root, test } = loaded?.config ?? {}
    return {
      root: resolve(folder, (isVitest(file) ? test?.root : undefined) ?? root ?? '.'),
      options: await optionsIn(plugins),
    }
  } catch (error) {
    const cause = (error instanceof Error ? error.message : String(error)).replace(/\nRequire stack:.*/s, '')
    throw new ConfigError(`${file} uses the plugin, but could not be loaded with the project's Vite: ${cause}`)
  } finally {
    process.stdout.write = write
    if (isMainThread) process.chdir(cwd)
  }
}
