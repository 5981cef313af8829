import { requirable } from './factory.ts'
import unplugin from './index.ts'

const programs: typeof unplugin.rspack = requirable(unplugin.rspack)

export { programs as default, programs as 'module.exports' }
