import { join, resolve } from 'node:path'
import { type PathFolders, pathFolders } from './candidates/path-folders.ts'
import { cacheFolder, findRoot } from './config/root.ts'
import type { Config } from './config/types.ts'
import { createEvents } from './events/events.ts'
import type { Events } from './events/types.ts'
import { currentMachine, type Environment, type Machine, type Platform } from './machine.ts'
import { createProbeCache } from './probes/cache/cache.ts'
import { createProber, type Prober } from './probes/prober.ts'
import { readSaved, type Saved } from './saved/format.ts'

export interface ResolveOptions {
  /** The project root; default: the nearest one, upward from the current folder. */
  root?: string | undefined
  /** The whole environment, in place of `process.env`. */
  env?: Environment | undefined
  /** `NAME=path` and `--setting value` arguments. Others are passed over. */
  argv?: readonly string[] | undefined
  /** The folder that relative overrides start from; default: the current one. */
  cwd?: string | undefined
  /** Whose rules the search follows; default: this system's. */
  platform?: Platform | undefined
  /** Answers to use in place of those in programs.local.json. */
  saved?: Saved | undefined
  /** Called with the keys that are still awaited, whenever that list changes. */
  onWait?: ((keys: readonly string[]) => void) | undefined
}

/** What every stage of one run shares. */
export interface Context {
  config: Config
  root: string
  machine: Machine
  argv: readonly string[]
  path: PathFolders
  saved: Saved
  events: Events
  prober: Prober
}

/** The config must have been validated. */
export function createContext(config: Config, options: ResolveOptions): Context {
  const machine = currentMachine(options)
  const project = options.root === undefined ? findRoot(machine.cwd) : resolve(machine.cwd, options.root)
  const root = project ?? machine.cwd
  // Outside a project, no node_modules is made. Only of Linux's programs can we tell which libraries they load.
  const caching = config.cache !== false && project !== null && machine.platform === 'linux' && !machine.env.LD_PRELOAD
  return {
    config,
    root,
    machine,
    argv: options.argv ?? [],
    path: pathFolders(machine),
    saved: options.saved ?? readSaved(root),
    events: createEvents(config.on),
    prober: createProber(root, machine, caching ? createProbeCache(join(cacheFolder(root), 'probes'), machine) : null),
  }
}
