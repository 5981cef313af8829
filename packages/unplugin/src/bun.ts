import { requirable } from './factory.ts'
import unplugin from './index.ts'

const programs: typeof unplugin.bun = requirable(unplugin.bun)

export { programs as default, programs as 'module.exports' }
