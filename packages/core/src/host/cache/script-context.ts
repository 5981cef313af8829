import { existsSync } from 'node:fs'
import { resolve } from 'node:path'
import { type Machine, variable } from '../../base/machine.ts'
import { isCandidate } from '../../model/candidate.ts'
import type { WatchContext } from '../../model/recipe/speed.ts'
import { within } from '../executables/lookup.ts'
import { pathFolders } from '../executables/path-folders.ts'

/** The machine as a script that is started in `root` meets it. */
export function scriptContext(machine: Machine, root: string): WatchContext {
  const entries = variable(machine, 'PATH')?.split(machine.platform === 'win32' ? ';' : ':')
  // We never search a relative entry, but a script does.
  const relative = entries?.filter((entry) => !/^"?(?:[\\/]|[a-z]:)/i.test(entry))
  let path: ReturnType<typeof pathFolders> | undefined
  function* copies(name: string): Generator<string> {
    path ??= pathFolders(machine)
    for (const found of within(path.folders, [name], 'PATH', machine)) if (isCandidate(found)) yield found.path
  }
  const inDoubt = (name: string) =>
    !relative || relative.some((entry) => entry.startsWith('~') || existsSync(resolve(root, entry, name)))
  return {
    ...machine,
    root,
    which: (name) => (inDoubt(name) ? null : (copies(name).next().value ?? null)),
    whichAll: (name) => (inDoubt(name) ? null : [...copies(name)]),
  }
}
