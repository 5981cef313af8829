import type { Spawn } from './prober.ts'

/** Loading execa takes longer than a check that finds its answers in the cache, so that waits for the first probe. */
export const spawnOnDemand: Spawn = async (...args) => (await import('./spawn.ts')).spawnProbe(...args)
