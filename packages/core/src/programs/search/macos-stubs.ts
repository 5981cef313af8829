import { readdirSync, realpathSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { homeFolder, type Machine, variable } from '../../base/machine.ts'
import { type Task, wait } from '../../base/task.ts'
import type { Context } from '../../host/context.ts'
import { onPath } from '../../host/executables/lookup.ts'
import { DEFAULT_TIMEOUT } from '../../model/run.ts'

function hasJdk(machine: Machine): boolean {
  if (variable(machine, 'JAVA_HOME')) return true
  return ['/', homeFolder(machine)].some((base) => {
    try {
      return readdirSync(join(base, 'Library/Java/JavaVirtualMachines')).some((name) => !name.startsWith('.'))
    } catch {
      return false
    }
  })
}

function* hasDeveloperTools(context: Context): Task<boolean> {
  const xcodeSelect = onPath(['xcode-select'], context)?.path ?? '/usr/bin/xcode-select'
  // Unlike the stubs, this only prints a folder, or fails.
  const { exitCode, stdout } = yield* wait(context.prober.runner(xcodeSelect, DEFAULT_TIMEOUT)(['-p']))
  return exitCode === 0 && real(stdout.trim()) !== null
}

function real(path: string): string | null {
  try {
    return path === '' ? null : realpathSync(path)
  } catch {
    return null
  }
}

/** macOS has stand-ins in /usr/bin that open an install dialog when run. Says why this is an empty one, else `null`. */
export function* whyEmptyStub(path: string, context: Context): Task<string | null> {
  const stub = [path, real(path) ?? path].find((file) => dirname(file) === '/usr/bin')
  if (!stub) return null
  const standIn = context.catalog.builtIn(basename(stub))?.standIn
  if (standIn === 'JDK' && !hasJdk(context.machine)) return "it is macOS's stand-in, and no JDK is installed"
  if (standIn === 'developer tools' && !(yield* hasDeveloperTools(context))) {
    return "it is macOS's stand-in, and the developer tools are not installed (xcode-select --install)"
  }
  return null
}
