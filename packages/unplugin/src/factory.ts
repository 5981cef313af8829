import type { UnpluginFactory } from 'unplugin'
import type { PluginOptions } from '#core'
import { bunHooks } from './bundlers/bun.ts'
import { esbuildHooks } from './bundlers/esbuild.ts'
import { rollupHooks } from './bundlers/rollup.ts'
import { viteHooks } from './bundlers/vite.ts'
import { webpackHooks } from './bundlers/webpack.ts'
import { Checker } from './checker.ts'
import { PLUGIN_NAME } from './log.ts'

export const factory: UnpluginFactory<PluginOptions | undefined, false> = (options, meta) => {
  const checker = new Checker(options ?? {})
  const name = PLUGIN_NAME
  switch (meta.framework) {
    case 'vite':
      return { name, enforce: 'pre', ...viteHooks(checker) }
    case 'rollup':
    case 'rolldown':
      return { name, ...rollupHooks(checker) }
    case 'esbuild':
      return { name, ...esbuildHooks(checker) }
    case 'webpack':
    case 'rspack':
      return { name, ...webpackHooks(checker) }
    case 'bun':
      return { name, ...bunHooks(checker) }
    default:
      throw new Error(`${name} does not support ${meta.framework}.`)
  }
}

/** `require` gives a module's 'module.exports' export. With this, both `require(…)` and `require(…).default` are the plugin. */
export function requirable<Plugin extends object>(plugin: Plugin): Plugin {
  return Object.defineProperty(plugin, 'default', { value: plugin })
}
