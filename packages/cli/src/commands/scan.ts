import { ConfigError } from '#core'
import type { Command } from '../command.ts'

export const scan: Command = {
  usage: 'scan',
  summary: 'List the outside programs that the code and scripts start',
  flags: [],
  examples: ['scan'],
  run: () => Promise.reject(new ConfigError('programs scan is not built yet.')),
}
