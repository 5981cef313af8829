import { createRequire } from 'node:module'
import { dirname, join, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import type { PluginOptions } from '#core'

interface ViteConfig {
  plugins?: unknown
  root?: string
  test?: { root?: string }
  build?: Partial<Record<'rollupOptions' | 'rolldownOptions', { plugins?: unknown }>>
}

/** The part of Vite that is used here. It is the project's own copy, of whatever version. */
interface Vite {
  loadConfigFromFile(env: object, file: string, root: string, logLevel: string): Promise<{ config: ViteConfig } | null>
}

interface Plugin {
  name?: string
  api?: { options?: PluginOptions }
}

export interface ViteSetUp {
  /** Vite's `root`, from which the plugin looks for the project. */
  root: string
  /** The options of each use of the plugin. They are `null` where it does not tell them, as Rollup's entry does not. */
  options: (PluginOptions | null)[]
  /** The variables that the config has set, as dotenv does. A build's check would see them. */
  env: Record<string, string>
}

async function optionsIn(plugins: unknown): Promise<ViteSetUp['options']> {
  const plugin = (await plugins) as Plugin | unknown[] | null | undefined
  if (Array.isArray(plugin)) return (await Promise.all(plugin.map(optionsIn))).flat()
  return plugin?.name === 'unplugin-programs' ? [plugin.api ? (plugin.api.options ?? {}) : null] : []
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

/** Loads a vite.config with the project's own Vite, as a production build would. This runs in the child process. */
export async function loadViteConfig(file: string): Promise<ViteSetUp> {
  const folder = dirname(file)
  // Vite sets this before it reads the config.
  process.env.NODE_ENV ||= 'production'
  const vite: Vite = await import(pathToFileURL(join(dirname(viteManifest(file)), 'dist/node/index.js')).href)
  const before = { ...process.env }
  const loaded = await vite.loadConfigFromFile({ command: 'build', mode: 'production' }, file, folder, 'silent')
  const { plugins, root, test, build } = loaded?.config ?? {}
  const changed = Object.entries(process.env).filter(([name, value]) => value !== before[name])
  return {
    env: Object.fromEntries(changed) as ViteSetUp['env'],
    root: resolve(folder, (isVitest(file) ? test?.root : undefined) ?? root ?? '.'),
    options: await optionsIn([plugins, build?.rollupOptions?.plugins, build?.rolldownOptions?.plugins]),
  }
}
