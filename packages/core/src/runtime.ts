// What a bundle built with `resolve: 'runtime'` carries: the resolver, and what a config file may import. It is built
// as one file without the config loaders, so that any bundler can take it in as it is.
import { overlay } from './config/overlay.ts'
import type { PluginOptions } from './config/types.ts'
import { reportMessages } from './report/layout.ts'
import type { Report } from './report/types.ts'
import { resolvePrograms } from './resolve.ts'

export { defineConfig } from './config/types.ts'
export * from './files/on-demand.ts'
export { bzip2Version, gnuVersion } from './identity/fetchers.ts'
export { categories, defineCategory, defineInspector } from './inspect/define.ts'
export { inspect } from './inspect/inspect.ts'
export { compareVersions } from './ranges/order.ts'
export { versionMatchesRange } from './ranges/range.ts'

/** Resolves on this machine. It prints the warnings and throws the errors that a build would. */
export async function resolveOnLoad(file: PluginOptions, options: PluginOptions): Promise<Report> {
  // A shipped app has no node_modules of its own to write to.
  const report = await resolvePrograms({ cache: false, ...overlay(await file, options) })
  const { warnings, error } = reportMessages(report)
  for (const warning of warnings) console.warn(warning)
  if (error === null) return report
  throw Object.assign(new Error(error), { stack: error })
}
