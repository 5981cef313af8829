import { createVitePlugin, type VitePlugin } from 'unplugin'
import type { PluginOptions } from '#core'
import { factory, requirable } from './factory.ts'

// Not through the instance, so that the build can leave the rest of unplugin out of this entry.
const programs = requirable(createVitePlugin(factory)) as (options?: PluginOptions) => VitePlugin

export { programs as default, programs as 'module.exports' }
