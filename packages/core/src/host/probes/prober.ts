import { setMaxListeners } from 'node:events'
import { isAbsolute, resolve } from 'node:path'
import { isPath } from '../../base/files/names.ts'
import type { Machine } from '../../base/machine.ts'
import type { Recipe } from '../../model/recipe/recipe.ts'
import type { Run, RunResult } from '../../model/run.ts'
import type { ProbeCache } from '../cache/cache.ts'
import { onPath } from '../executables/lookup.ts'
import { pathFolders } from '../executables/path-folders.ts'
import { probeEnvironment } from './environment.ts'
import { withoutDownloads } from './launchers.ts'
import { meetsWideNames, userLocale, withEncodingOf } from './locale.ts'
import { priorityOf, queued } from './queue.ts'
import { retryEnvironment } from './retry-env.ts'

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

let spawning: Promise<typeof import('./spawn.ts')> | undefined

/** Runs programs in the project root, each question once. An abort ends them, and every run rejects with its reason. */
export function createProber(
  root: string,
  machine: Machine,
  cache: ProbeCache | null,
  recipes: readonly Recipe[] = [],
  given?: AbortSignal,
): Prober {
  const asked = new Map<string, Promise<RunResult>>()
  const locale = userLocale(machine)
  // Each probe listens, and Node warns of more than ten listeners on the caller's signal.
  const signal = given && AbortSignal.any([given])
  if (signal) setMaxListeners(0, signal)
  let offline: Record<string, string> | undefined

  function environmentFor(file: string, args: readonly string[], online: boolean): Record<string, string> {
    if (online) return probeEnvironment(machine, recipes, true)
    offline ??= probeEnvironment(machine, recipes)
    return withoutDownloads(file, args, offline, recipes)
  }

  async function start(file: string, args: readonly string[], timeout: number, online: boolean): Promise<RunResult> {
    // execa is loaded only when something has to be started.
    spawning ??= import('./spawn.ts')
    const { spawnProbe } = await spawning
    const spawn = (env: Record<string, string>): Promise<RunResult> =>
      queued(priorityOf(file, recipes), () => spawnProbe(file, args, { cwd: root, env, timeout, signal }), signal)
    const plain = environmentFor(file, args, online)
    const wide = locale !== null && (online || meetsWideNames([file, root, ...args], machine))
    const env = wide ? withEncodingOf(locale, plain) : plain
    const result = await spawn(env)
    const demanded = online ? null : retryEnvironment(result, env, locale)
    const again = demanded && (await spawn(demanded))
    return again && again.ending !== 'signalled' ? again : result
  }

  async function probe(
    file: string,
    args: readonly string[],
    timeout: number,
    options: RunnerOptions,
  ): Promise<RunResult> {
    const slot = options.cache === false ? undefined : cache?.slot(file, args)
    if (slot?.kept) return slot.kept
    const result = await start(file, args, timeout, options.online === true)
    await slot?.keep(result)
    return result
  }

  function locate(file: string): string {
    if (isAbsolute(file)) return file
    const found = isPath(file, machine) ? null : onPath([file], { machine, path: pathFolders(machine) })
    return found?.path ?? resolve(root, isPath(file, machine) ? file : `${file} (not on PATH)`)
  }

  return {
    runner: (own, timeout, log, options = {}) =>
      async function run(first: string | readonly string[] = [], second: readonly string[] = []): Promise<RunResult> {
        signal?.throwIfAborted()
        const [file, args] = typeof first === 'string' ? [locate(first), second] : [own, first]
        const id = JSON.stringify([file, args, timeout, options])
        const running = asked.get(id) ?? probe(file, args, timeout, options)
        asked.set(id, running)
        const result = await running
        if (log && !log.includes(result)) log.push(result)
        return result
      },
  }
}
