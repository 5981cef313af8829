import type { createRequire } from 'node:module'

/** Node's `require`, as seen from a file. webpack would try to follow an imported `createRequire`, and warn that it cannot. */
export function requireFrom(file: string): ReturnType<typeof createRequire> {
  return process.getBuiltinModule('node:module').createRequire(file)
}
