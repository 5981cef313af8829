// `node --import unplugin-programs/register app.js`: the check and the module without a bundler.

import { serveInNode } from './running/node.ts'
import { checkAtStart } from './running/start.ts'
import { loadProjectWithViteOptions } from './vite-options/index.ts'

// Through NODE_OPTIONS this also reaches the programs that are probed, and npm would then probe npm without end.
if (!process.env.UNPLUGIN_PROGRAMS_PROBE)
  await serveInNode(await checkAtStart(() => loadProjectWithViteOptions()), import.meta.url)
