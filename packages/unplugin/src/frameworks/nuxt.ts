import { createRspackPlugin, createVitePlugin, createWebpackPlugin } from 'unplugin'
import type { PluginOptions } from '#core'
import { moduleHooks } from '../bundlers/rollup.ts'
import { type Checker, sharedChecker } from '../checker.ts'
import { factory } from '../factory.ts'
import { PLUGIN_NAME, plainError, tellNews } from '../log.ts'
import { followChanges } from '../watching/follow.ts'
import { writeTypesOnly } from './types-only.ts'

type References = { path: string }[]

/** The part of Nuxt that is used here, so that @nuxt/kit need not be a dependency. */
interface Nuxt {
  options: { rootDir: string; dev: boolean; test?: boolean; _prepare?: boolean; vite: { plugins?: unknown[] } }
  hook(name: 'prepare:types', run: (lists: { references: References; sharedReferences?: References }) => void): void
  hook(name: 'nitro:prepare:types', run: (lists: { references: References }) => void): void
  hook(name: 'nitro:config', run: (config: { rollupConfig?: { plugins?: unknown } }) => void): void
  hook(name: 'nitro:init', run: (nitro: { hooks: { callHook(name: string): unknown } }) => Promise<void>): void
  hook(name: 'webpack:config' | 'rspack:config', run: (configs: { plugins?: unknown[] }[]) => void): void
  hook(name: 'close', run: () => void): void
}

/** The app, the server and the shared folder each have a tsconfig, which Nuxt writes. */
function referToTypes(nuxt: Nuxt, path: string | null): void {
  if (path === null) return
  nuxt.hook('prepare:types', ({ references, sharedReferences }) => {
    references.push({ path })
    sharedReferences?.push({ path })
  })
  nuxt.hook('nitro:prepare:types', ({ references }) => void references.push({ path }))
}

function serveToApp(nuxt: Nuxt, options: PluginOptions): void {
  const { vite } = nuxt.options
  vite.plugins = [...(vite.plugins ?? []), createVitePlugin(factory)(options)]
  const builders = [
    ['webpack:config', createWebpackPlugin(factory)],
    ['rspack:config', createRspackPlugin(factory)],
  ] as const
  for (const [hook, plugin] of builders) {
    nuxt.hook(hook, (configs) => {
      for (const config of configs) config.plugins?.push(plugin(options))
    })
  }
}

/** Nitro builds the server's routes with a Rollup of its own. */
function serveToNitro(nuxt: Nuxt, checker: Checker): void {
  const hooks = moduleHooks(
    () => checker,
    () => ({ browser: false }),
  )
  nuxt.hook('nitro:config', (config) => {
    const plugins = [{ name: PLUGIN_NAME, ...hooks }, config.rollupConfig?.plugins ?? []].flat()
    config.rollupConfig = { ...config.rollupConfig, plugins }
  })
  if (!nuxt.options.dev) return
  nuxt.hook('nitro:init', async (nitro) => {
    const follower = await followChanges(checker, () => nitro.hooks.callHook('rollup:reload'))
    nuxt.hook('close', follower.stop)
  })
}

async function setUp(options: PluginOptions = {}, host?: unknown): Promise<void> {
  const nuxt = host as Nuxt | undefined
  if (!nuxt) throw plainError(`List the module by name: modules: [['${PLUGIN_NAME}/nuxt', { programs: { … } }]]`)
  const { rootDir, _prepare } = nuxt.options
  if (_prepare) return referToTypes(nuxt, await writeTypesOnly(options, rootDir))

  const checker = sharedChecker(options, rootDir)
  checker.production = !nuxt.options.dev && !nuxt.options.test
  const checked = await checker.again()
  tellNews(checker.news(checked))
  if (checked.error !== null) throw plainError(checked.error)
  referToTypes(nuxt, checked.declarations)
  serveToApp(nuxt, options)
  serveToNitro(nuxt, checker)
}

export const nuxtModule: (options?: PluginOptions, nuxt?: unknown) => Promise<void> = Object.assign(setUp, {
  getMeta: async () => ({ name: PLUGIN_NAME }),
})
