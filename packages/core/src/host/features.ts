import { CATALOG } from '../catalog/recipes/index.ts'
import { findWorkspace } from '../project/workspace/workspace.ts'
import { createProbeCache } from './cache/cache.ts'
import type { HostFeatures } from './context.ts'
import { spawnOnDemand } from './probes/on-demand.ts'

/** All of them, for the installed package. What is slow to load is loaded by the run that uses it. */
export const HOST_FEATURES: HostFeatures = {
  recipes: CATALOG,
  spawn: spawnOnDemand,
  createProbeCache,
  findWorkspace,
  promptOnTerminal: async (event) => (await import('./prompts/handler.ts')).promptOnTerminal(event),
}
