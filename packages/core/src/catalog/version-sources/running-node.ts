import { statSync } from 'node:fs'
import { type Machine, variable } from '../../base/machine.ts'
import type { VersionFromFiles } from '../../model/recipe/speed.ts'

// With one of these set, the program may fail to start or be another, and only running it tells.
const NODE_DOUBTS = ['NODE_OPTIONS', 'LD_LIBRARY_PATH', 'LD_PRELOAD']

export function runningNode(path: string, machine: Machine): VersionFromFiles | null {
  if (process.versions.bun || process.versions.deno || process.versions.electron) return null
  if (NODE_DOUBTS.some((name) => variable(machine, name) !== process.env[name])) return null
  const file = statSync(path, { bigint: true })
  // Linux's link leads to the file that this process was started from, even once an upgrade has replaced it.
  const own = statSync(process.platform === 'linux' ? '/proc/self/exe' : process.execPath, { bigint: true })
  const untouched = Number(file.ctimeMs) < Date.now() - process.uptime() * 1000
  const same = file.ino !== 0n && file.dev === own.dev && file.ino === own.ino
  return same && untouched ? { version: process.version.slice(1), by: 'the running Node' } : null
}
