import { ConfigError } from '#core'
import type { Command } from '../command.ts'

export const install: Command = {
  usage: 'install',
  summary: 'Install the programs that are missing',
  flags: [],
  examples: ['install'],
  run: () => Promise.reject(new ConfigError('programs install is not built yet.')),
}
