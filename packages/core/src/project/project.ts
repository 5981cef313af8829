import { dirname, join, resolve } from 'node:path'
import { type Memo, remembered } from '../base/memo.ts'
import type { Config, PluginOptions } from '../model/config.ts'
import { declaresAnything, type Reading, readConfigFile, readFolderConfig } from './config-file.ts'
import { type FileLayer, flatten } from './extends/layers.ts'
import { overlay } from './overlay.ts'
import { CONFIG_FILES, findRoot } from './root.ts'
import { SAVED_FILE } from './saved/format.ts'
import { validateConfig } from './validation/config.ts'
import { PNPM_WORKSPACE } from './workspace/manifests.ts'
import { findWorkspace } from './workspace/workspace.ts'

export interface Project {
  root: string
  /** The project's own config file, if it has one. */
  file: string | null
  /** That config, with the options laid over it, and all that it extends or takes from its workspace root laid under. */
  config: PluginOptions
}

export interface LoadedProject extends Project {
  /** The plugin's options, as they were given. */
  options: PluginOptions
  /** The root of the workspace that it is a package of. */
  workspace: string | null
  /** The configs that it is made of, the nearest first. The first is its own, with the options laid over it. */
  layers: FileLayer[]
  /** The files, present or not, whose change can change the report. */
  files: string[]
}

export interface ProjectQuery {
  /** Where the search for the root starts: the bundler's root; default: the current folder. */
  from?: string | undefined
  /** The plugin's options. Their `config` is relative to the project root. */
  options?: PluginOptions | undefined
  /** What messages call the options. */
  optionsName?: string | undefined
  /** Called with each of `files` as it becomes known, so that a watcher has them after a ConfigError too. */
  onFile?: ((file: string) => void) | undefined
  /** Given to several calls, it lets them read what their projects share only once. */
  memo?: Memo | undefined
}

/** The root that `loadProject` takes: the nearest project's, else `from` itself. */
export function projectRoot(from: string = process.cwd()): string {
  return findRoot(from) ?? resolve(from)
}

/** Finds the project root, reads and validates its config, and puts it together with the options and other configs. */
export async function readProject({
  from,
  options = {},
  optionsName = 'plugin options',
  onFile,
  memo,
}: ProjectQuery = {}): Promise<LoadedProject> {
  validateConfig(options, { name: optionsName })
  const root = projectRoot(from)
  const files = new Set<string>()
  const reading: Reading = {
    root,
    memo,
    onFile(file) {
      if (!files.has(file)) onFile?.(file)
      files.add(file)
    },
  }
  projectFiles(root, options).forEach(reading.onFile)
  const workspace = findWorkspace(root, memo)
  for (const name of workspace ? [SAVED_FILE, PNPM_WORKSPACE, 'package.json'] : [])
    reading.onFile(join(workspace ?? root, name))

  const own = await (options.config === undefined
    ? readFolderConfig(root, reading)
    : readConfigFile(resolve(root, options.config), reading))
  const file = own?.file ?? null
  let config = overlay(own?.config ?? {}, options)
  const { code = false, source = { name: optionsName } } = own ?? {}
  let layers: FileLayer[] = [{ kind: 'own', by: 'this project', base: '', file, code, source, config }]
  const inherits = options.config === undefined && !declaresAnything(config)
  const shared = workspace && inherits ? await readFolderConfig(workspace, reading) : null
  if (shared || config.extends) {
    const joined = () => flatten({ own, options, optionsName, shared }, reading)
    // Packages that stand side by side and add nothing to their root's config all get the same of it.
    const alike = shared && !shared.config.extends && !own && Object.keys(options).length === 0
    const flat = await (alike ? remembered(memo, `inherited ${dirname(root)} ${shared.file}`, joined) : joined())
    config = flat.config
    layers = alike ? [...layers, ...flat.layers.slice(1)] : flat.layers
  }
  projectFiles(root, config).forEach(reading.onFile)
  return { root, file, config, options, workspace, layers, files: [...files] }
}

/** The files in the project root, present or not, whose change can change its report. `loadProject` gives them all. */
export function projectFiles(root: string, config: PluginOptions = {}): string[] {
  const configs = typeof config.config === 'string' ? [config.config] : [...CONFIG_FILES, 'package.json']
  const settings = typeof config.settings === 'string' ? [config.settings] : []
  return [...configs, SAVED_FILE, ...settings].map((name) => resolve(root, name))
}

export function hasRequirements({ programs, libraries, settings }: Config): boolean {
  return [programs, libraries, settings].some((part) => Object.keys(part ?? {}).length > 0)
}
