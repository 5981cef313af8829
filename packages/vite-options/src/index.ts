// Not a published package: the CLI and `register` each bundle this file, so that the core need know no bundler.
import { existsSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { ConfigError, loadProject, type PluginOptions, type Project, projectRoot } from '#core'

export const PLUGIN_NAME = 'unplugin-programs'

const VITE_CONFIGS = ['js', 'mjs', 'ts', 'cjs', 'mts', 'cts'].map((end) => `vite.config.${end}`)

/** The part of Vite that is used here. It is the project's own copy, of whatever version. */
interface Vite {
  loadConfigFromFile(
    env: object,
    file: string,
    root: string,
    logLevel: string,
  ): Promise<{ config: { plugins?: unknown } } | null>
}

function findViteConfig(from: string, root: string): string | undefined {
  for (let folder = from; ; folder = dirname(folder)) {
    const file = VITE_CONFIGS.map((name) => join(folder, name)).find(existsSync)
    if (file || folder === root || folder === dirname(folder)) return file
  }
}

/** Loading Vite takes longer than a whole check, so the text is read first, and those of the files that it imports. */
function mayGiveOptions(file: string, seen: Set<string> = new Set()): boolean {
  if (seen.has(file)) return false
  seen.add(file)
  const text = readFileSync(file, 'utf8')
  const [statement, name] = /import\s+(\w+)\s+from\s*['"]@?unplugin-programs\/(?:unplugin\/)?vite['"]/.exec(text) ?? []
  const rest = statement ? text.replace(statement, '') : text
  // `programs()` passes no options. Any other use of its name may.
  if (rest.includes(PLUGIN_NAME) || (name && new RegExp(`\\b${name}\\b(?!\\(\\s*\\))`).test(rest))) return true
  return [...rest.matchAll(/(?:from|import\(|require\()\s*['"](\.\.?\/[^'"]*)['"]/g)].some(([, specifier = '']) => {
    const stem = resolve(dirname(file), specifier).replace(/\.[cm]?[jt]s$/, '')
    const imported = ['.ts', '.mts', '.cts', '.js', '.mjs', '.cjs', '/index.ts', '/index.js']
      .map((end) => stem + end)
      .find(existsSync)
    return imported !== undefined && mayGiveOptions(imported, seen)
  })
}

async function optionsIn(plugins: unknown): Promise<PluginOptions | undefined> {
  const plugin = (await plugins) as { name?: string; api?: { options?: PluginOptions } } | unknown[] | null | undefined
  if (!Array.isArray(plugin)) return plugin?.name === PLUGIN_NAME ? plugin.api?.options : undefined
  return (await Promise.all(plugin.map(optionsIn))).find(Boolean)
}

async function readOptions(file: string): Promise<PluginOptions | undefined> {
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

/** The project around the current folder, with the options that its vite.config gives the plugin. */
export async function loadProjectWithViteOptions(config?: string): Promise<Project> {
  const from = process.cwd()
  const file = findViteConfig(from, projectRoot(from))
  const inline = file && mayGiveOptions(file) ? await readOptions(file) : undefined
  return loadProject({
    from,
    options: config === undefined ? inline : { ...inline, config: resolve(config) },
    optionsName: file,
  })
}
