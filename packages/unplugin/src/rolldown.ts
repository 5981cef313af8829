import { requirable } from './factory.ts'
import unplugin from './index.ts'

const programs: typeof unplugin.rolldown = requirable(unplugin.rolldown)

export { programs as default, programs as 'module.exports' }
