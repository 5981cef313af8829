import { requirable } from './factory.ts'
import unplugin from './index.ts'

const programs: typeof unplugin.vite = requirable(unplugin.vite)

export { programs as default, programs as 'module.exports' }
