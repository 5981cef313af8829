import { requirable } from './factory.ts'
import unplugin from './index.ts'

const programs: typeof unplugin.esbuild = requirable(unplugin.esbuild)

export { programs as default, programs as 'module.exports' }
