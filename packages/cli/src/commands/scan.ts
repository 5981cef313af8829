import type { Command } from '../command.ts'

export const scan: Command = {
  usage: 'scan',
  summary: 'List the outside programs that the code and scripts start',
  flags: ['write', 'json', 'recursive', 'config', 'no-cache'],
  examples: ['scan', 'scan --write', 'scan -r --json'],
  run: async (call) => (await import('../scan/run.ts')).runScan(call),
}
