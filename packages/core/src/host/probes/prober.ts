import { setMaxListeners } from 'node:events'
import { isAbsolute, resolve } from 'node:path'
import { isPath, programName } from '../../base/files/names.ts'
import type { Machine } from '../../base/machine.ts'
import { asAsync, runAsync, type Task, wait } from '../../base/task.ts'
import type { Catalog } from '../../model/recipe/recipe.ts'
import type { Run, RunResult } from '../../model/run.ts'
import type { ProbeCache, Slot } from '../cache/cache.ts'
import { onPath } from '../executables/lookup.ts'
import { pathFolders } from '../executables/path-folders.ts'
import { probeEnvironment } from './environment.ts'
import { withoutDownloads } from './launchers.ts'
import { meetsWideNames, userLocale, withEncodingOf } from './locale.ts'
import { retryEnvironment } from './retry-env.ts'

export interface SpawnOptions {
  cwd: string
  env: Record<string, string>
  timeout: number
  /** Its recipe says that it is slow to start, so it goes ahead of the others that wait. */
  slow?: boolean | undefined
  signal?: AbortSignal | undefined
}

/** Runs a file once. It rejects only on an abort, and it settles by the time limit whatever the program does. */
export type Spawn = (file: string, args: readonly string[], options: SpawnOptions) => Promise<RunResult>

/** Where a run's answer is kept, if it may be. It stands apart because a config's `fetch` sees the result. */
export const slotOfResult: WeakMap<RunResult, Slot> = new WeakMap()

export interface RunnerOptions {
  /** `false`: the answer is neither taken from the cache nor kept there. */
  cache?: boolean
  /** The command is the project's own, and gets the network and the encoding that it would have in the user's shell. */
  online?: boolean
}

export interface Prober {
  /** A `Run` for one file. Each result is also added to `log`. */
  runner(file: string, timeout: number, log?: RunResult[], options?: RunnerOptions): Run
}

export interface ProberSetUp {
  /** Where programs are run. */
  root: string
  machine: Machine
  catalog: Catalog
  spawn: Spawn
  cache?: ProbeCache | null | undefined
  signal?: AbortSignal | undefined
}

/** Runs programs in the project root, each question once. An abort ends them, and every run rejects with its reason. */
export function createProber({ root, machine, catalog, spawn, cache, signal: given }: ProberSetUp): Prober {
  const asked = new Map<string, Promise<RunResult>>()
  const locale = userLocale(machine)
  // Each probe listens, and Node warns of more than ten listeners on the caller's signal.
  const signal = given && AbortSignal.any([given])
  if (signal) setMaxListeners(0, signal)
  let offline: Record<string, string> | undefined

  function environmentFor(file: string, args: readonly string[], online: boolean): Record<string, string> {
    if (online) return probeEnvironment(machine, catalog, true)
    offline ??= probeEnvironment(machine, catalog)
    return withoutDownloads(file, args, offline, catalog)
  }

  function* start(file: string, args: readonly string[], timeout: number, online: boolean): Task<RunResult> {
    const slow = catalog.find(programName(file))?.slow
    const runIn = (env: Record<string, string>) => wait(spawn(file, args, { cwd: root, env, timeout, slow, signal }))
    const plain = environmentFor(file, args, online)
    const wide = locale !== null && (online || meetsWideNames([file, root, ...args], machine))
    const env = wide ? withEncodingOf(locale, plain) : plain
    const result = yield* runIn(env)
    const retry = online ? null : retryEnvironment(result, env, locale)
    const again = retry && (yield* runIn(retry))
    return again && again.ending !== 'signalled' ? again : result
  }

  function* probe(file: string, args: readonly string[], timeout: number, options: RunnerOptions): Task<RunResult> {
    const slot = options.cache === false ? undefined : cache?.slot(file, args, root)
    const result = slot?.kept ?? (yield* start(file, args, timeout, options.online === true))
    if (slot) slotOfResult.set(result, slot)
    slot?.keep(result)
    return result
  }

  function locate(file: string): string {
    if (isAbsolute(file)) return file
    const found = isPath(file, machine) ? null : onPath([file], { machine, path: pathFolders(machine) })
    return found?.path ?? resolve(root, isPath(file, machine) ? file : `${file} (not on PATH)`)
  }

  return {
    runner: (own, timeout, log, options = {}) =>
      asAsync(function* (first: string | readonly string[] = [], second: readonly string[] = []) {
        signal?.throwIfAborted()
        const [file, args] = typeof first === 'string' ? [locate(first), second] : [own, first]
        const id = JSON.stringify([file, args, timeout, options])
        const running = asked.get(id) ?? runAsync(probe(file, args, timeout, options))
        asked.set(id, running)
        const result = yield* wait(running)
        if (log && !log.includes(result)) log.push(result)
        return result
      }),
  }
}
