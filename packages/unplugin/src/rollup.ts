import { requirable } from './factory.ts'
import unplugin from './index.ts'

const programs: typeof unplugin.rollup = requirable(unplugin.rollup)

export { programs as default, programs as 'module.exports' }
