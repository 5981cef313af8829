import type { Command } from '../command.ts'

export const exec: Command = {
  usage: 'exec [-r] [NAME=path…] [--] <command> [args…]',
  summary: 'Check, then run a command in which each declared name starts the copy that was taken',
  flags: ['recursive', 'warn', 'config', 'no-cache', 'verify'],
  wraps: true,
  examples: ['exec make', 'exec -r turbo run build', 'exec PROGRAMS_PROTOC=/opt/protoc/bin/protoc npm run generate'],
  run: async (call) => (await import('../exec/exec.ts')).checkAndRun(call),
}
