import { join, resolve } from 'node:path'
import { currentMachine, type Machine } from '../base/machine.ts'
import { createCatalog } from '../catalog/lookup.ts'
import type { Config } from '../model/config.ts'
import type { Events, Handler } from '../model/events.ts'
import type { ResolveOptions } from '../model/options.ts'
import type { Catalog, Recipe } from '../model/recipe/recipe.ts'
import type { Saved } from '../model/saved.ts'
import { type ProjectLevel, projectLevels } from '../project/environments.ts'
import { binFolders, cacheFolder, findRoot } from '../project/root.ts'
import { readAnswers } from '../project/saved/inherited.ts'
import type { createProbeCache, ProbeCache } from './cache/cache.ts'
import { createEvents, NO_EVENTS } from './events/events.ts'
import type { askLoginShell } from './executables/login-shell.ts'
import { type PathFolders, pathFolders } from './executables/path-folders.ts'
import { createProber, type Prober, type Spawn } from './probes/prober.ts'

/** What every stage of one run shares. */
export interface Context {
  config: Config
  catalog: Catalog
  root: string
  machine: Machine
  argv: readonly string[]
  path: PathFolders
  /** Each node_modules/.bin from the project up to its workspace root. */
  binFolders: readonly string[]
  /** The project and the folders above it in its workspace, with their environments. */
  levels: readonly ProjectLevel[]
  /** Paths or names to try before all else. */
  prefer: readonly string[]
  /** Whether the PATH of the user's login shell is searched too. */
  loginShell: boolean
  /** Given only to a search that has `loginShell`. */
  askLoginShell?: typeof askLoginShell
  /** The project's answers, over those of its workspace root. */
  saved: Saved
  events: Events
  /** `null` when it is turned off. */
  cache: ProbeCache | null
  prober: Prober
  signal: AbortSignal | undefined
}

/** What a run is given, so that a bundle carries only the parts that its config can need. */
export interface HostFeatures {
  recipes: readonly Recipe[]
  spawn: Spawn
  createProbeCache?: typeof createProbeCache | undefined
  findWorkspace?: ((root: string) => string | null) | undefined
  promptOnTerminal?: Handler | undefined
}

export interface ContextOptions extends ResolveOptions {
  /** With `false`, nothing is read from the root or written to it. It is only where programs run and relative paths start. */
  project?: boolean | undefined
  signal?: AbortSignal | undefined
  /** Empty ones are skipped. */
  prefer?: readonly (string | null | undefined)[] | undefined
  loginShell?: boolean | undefined
  /** In place of the run's own, so that the packages of a workspace can share their probes. */
  shared?: Pick<Context, 'prober' | 'cache'> | undefined
}

/** A run that knows no project, and has no handlers and no cache. `root` is only where programs are run. */
export function bareContext(config: Config, options: ContextOptions, { recipes, spawn }: HostFeatures): Context {
  const machine = currentMachine(options)
  const root = resolve(machine.cwd, options.root ?? '')
  const catalog = createCatalog(recipes, config.recipes)
  const { argv = [], saved = { format: 1 }, prefer = [], loginShell = false, signal } = options
  const prober = createProber({ root, machine, catalog, spawn, signal })
  const path = pathFolders(machine)
  return {
    config,
    catalog,
    root,
    machine,
    argv,
    path,
    binFolders: [],
    levels: [],
    prefer: [...new Set(prefer)].filter((value): value is string => Boolean(value?.trim())),
    loginShell,
    saved,
    events: NO_EVENTS,
    cache: null,
    prober,
    signal,
  }
}

/** The config must have been validated. */
export function createContext(config: Config, options: ContextOptions, features: HostFeatures): Context {
  const bare = { ...bareContext(config, options, features), events: createEvents(config.on, features.promptOnTerminal) }
  if (options.project === false) return bare
  const { machine, catalog, signal } = bare
  const root = options.root === undefined ? findRoot(machine.cwd) : bare.root
  // Outside a project, no node_modules is made.
  if (root === null) return { ...bare, saved: options.saved ?? readAnswers(bare.root, null) }

  const workspace = features.findWorkspace?.(root) ?? null
  const createCache = config.cache === false ? undefined : features.createProbeCache
  const cache = createCache?.(join(cacheFolder(root), 'probes'), machine, catalog) ?? null
  return {
    ...bare,
    root,
    binFolders: binFolders(root, workspace),
    levels: projectLevels(root, workspace, machine.platform),
    saved: options.saved ?? readAnswers(root, workspace),
    cache,
    prober: createProber({ root, machine, catalog, spawn: features.spawn, cache, signal }),
    ...options.shared,
  }
}
