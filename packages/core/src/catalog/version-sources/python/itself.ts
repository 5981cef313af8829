import { readdirSync } from 'node:fs'
import { dirname } from 'node:path'
import { programName } from '../../../base/files/names.ts'
import type { Machine } from '../../../base/machine.ts'

/**
 * Whether a file is a Python, and not one of Windows' launchers that choose one: `py`, the install manager's `python`,
 * and a virtual environment's. Those carry a Python's version too, but have no library of Python's beside them.
 */
export function isPythonItself(real: string, { platform }: Machine): boolean {
  if (!/^python/i.test(programName(real))) return false
  return platform !== 'win32' || readdirSync(dirname(real)).some((name) => /^python\d{2,}t?\.dll$/i.test(name))
}
