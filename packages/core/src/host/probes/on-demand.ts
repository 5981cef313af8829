import { isSync, resolved } from '../../base/task.ts'
import type { Spawn } from './prober.ts'
import { spawnProbeSync } from './spawn-sync.ts'

/** Loading execa takes longer than a check that finds its answers in the cache, so that waits for the first probe. */
export const spawnOnDemand: Spawn = (...args) =>
  isSync() ? resolved(spawnProbeSync(...args)) : import('./spawn.ts').then(({ spawnProbe }) => spawnProbe(...args))
