import { fileURLToPath } from 'node:url'
import { wholeCatalog } from '../catalog.js'
import { execaForProbes } from '../execa.js'
import { asParts, recipeEntries } from '../parts.js'
import { unbundledImports } from '../unbundled.js'
import { STARTUP_IN_ONE_FILE } from './startup.js'

const FIND = fileURLToPath(new URL('../../packages/core/src/check/find-program.ts', import.meta.url))
let behindFind

function isBehindFind(id, graph) {
  if (!behindFind) {
    behindFind = new Set([FIND])
    for (const module of behindFind) {
      const { importedIds = [], dynamicallyImportedIds = [] } = graph.getModuleInfo(module) ?? {}
      for (const next of [...importedIds, ...dynamicallyImportedIds]) behindFind.add(next)
    }
  }
  return behindFind.has(id)
}

// All that every check needs goes into two files, since each costs Node a millisecond or two. `findProgram` needs only
// the first, so that a user's bundler can leave out the second, and with it the prompts and the config loaders.
const STARTUP_IN_TWO_FILES = {
  groups: [
    {
      name: (id, graph) => (isBehindFind(id, graph) ? 'find' : null),
      debugName: 'find',
      tags: ['$initial'],
      priority: 1,
    },
    ...STARTUP_IN_ONE_FILE.groups,
  ],
}

export const core = ({ dependencies }) => [
  {
    entries: ['index', 'internal'],
    external: Object.keys(dependencies),
    plugins: [...wholeCatalog, execaForProbes, unbundledImports],
    output: { codeSplitting: STARTUP_IN_TWO_FILES },
  },
  // For the bundles of users who set `resolve: 'runtime'`.
  {
    entries: ['runtime', 'index'],
    inputs: { config: 'packages/core/src/model/config.ts', ...recipeEntries },
    external: ['jiti'],
    plugins: [...asParts, execaForProbes],
    // It would put what two features share into the entry that has them all.
    experimental: { chunkOptimization: false },
    output: {
      entryFileNames: '[name].part',
      chunkFileNames: '[name]-[hash].part',
      minify: false,
      comments: false,
    },
  },
]
