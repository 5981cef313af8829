import { loadProject, type PluginOptions } from '#core'
import { printModule } from '../module/print.ts'
import { checkAtStart } from './start.ts'

/** The part of Bun's plugin builder that is used here. Only a build's has a `config`. */
interface Builder {
  config?: unknown
  module(id: string, load: () => { contents: string; loader: 'js' }): void
}

async function serveInBun(builder: Builder, options: PluginOptions | undefined): Promise<void> {
  const modules = await checkAtStart(() => loadProject({ options }))
  for (const [id, module] of Object.entries(modules))
    builder.module(id, () => ({ contents: printModule(module), loader: 'js' }))
}

/** Lets a plugin for `Bun.build` serve `Bun.plugin` too, whose builder has none of a build's hooks. */
export function alsoAtRuntime<Plugin extends { setup(builder: never): unknown }>(
  make: (options?: PluginOptions) => Plugin,
): (options?: PluginOptions) => Plugin {
  return (options) => {
    const plugin = make(options)
    const setup = (builder: Builder) => (builder.config ? plugin.setup(builder as never) : serveInBun(builder, options))
    return { ...plugin, setup }
  }
}
