import { requirable } from './factory.ts'
import unplugin from './index.ts'

const programs: typeof unplugin.webpack = requirable(unplugin.webpack)

export { programs as default, programs as 'module.exports' }
