// `node --import unplugin-programs/register app.js`: the check and the module without a bundler.
import nodeModule from 'node:module'
import { ConfigError, explainPrograms, reportMessages, showWaiting } from '#core'
import { loadProjectWithViteOptions } from '../../vite-options/src/index.ts'
import { reportModules } from './module/code.ts'
import { literal } from './module/literal.ts'

function fail(message: string, status: number): never {
  console.error(message)
  process.exit(status)
}

/** Hooks as source text, because before Node 22.15 they run on a thread of their own. */
function hooksFor(modules: object): string {
  return `const modules = new Map(Object.entries(${literal(modules)}));
export const resolve = (id, context, next) => modules.has(id) ? { url: id, format: 'module', shortCircuit: true } : next(id, context);
export const load = (id, context, next) => modules.has(id) ? { source: modules.get(id), format: 'module', shortCircuit: true } : next(id, context);`
}

async function register(): Promise<void> {
  const { root, config } = await loadProjectWithViteOptions()
  const { report, notes } = await explainPrograms(config, { root, onWait: showWaiting() })
  const { warnings, error } = reportMessages(report)
  for (const line of [...notes, ...warnings]) console.warn(line)
  if (error !== null) fail(error, 1)

  const url = `data:text/javascript,${encodeURIComponent(hooksFor(reportModules(report)))}`
  const { registerHooks } = nodeModule as { registerHooks?(hooks: unknown): void }
  if (registerHooks) registerHooks(await import(url))
  else nodeModule.register(url)
}

// Through NODE_OPTIONS this also reaches the programs that are probed, and npm would then probe npm without end.
if (!process.env.UNPLUGIN_PROGRAMS_PROBE) {
  await register().catch((error: unknown) => {
    if (error instanceof ConfigError) fail(error.message, 2)
    throw error
  })
}
