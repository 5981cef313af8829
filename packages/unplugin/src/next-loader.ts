// Turbopack has no resolve hook. A loader that changes nothing is how we learn which files import the module.
import { loadProject, type PluginOptions, unextendedImporter } from '#core'
import { plainError } from './log.ts'
import { MODULE_ID } from './module/code.ts'
import { watchable } from './watching/stamps.ts'

interface Context {
  resourcePath: string
  getOptions(): { from: string; options: string }
  addDependency(file: string): void
}

async function loader(this: Context, source: string): Promise<string> {
  if (!new RegExp(`['"]${MODULE_ID}(?:/lazy)?['"]`).test(source)) return source
  const { from, options } = this.getOptions()
  // The check has told of a config that does not load.
  const project = await loadProject({ from, options: JSON.parse(options) as PluginOptions }).catch(() => null)
  for (const file of watchable(project?.files ?? [])) this.addDependency(file)
  const refusal = project && (await unextendedImporter(this.resourcePath, project))
  if (refusal) throw plainError(refusal)
  return source
}

export { loader as default, loader as 'module.exports' }
