import { existsSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { isFolder } from '../../base/files/folders.ts'
import { expandHome, type Machine } from '../../base/machine.ts'
import { within } from '../../host/executables/lookup.ts'
import type { Found } from '../../model/candidate.ts'
import { folderVariable } from './places.ts'

function whyUseless(folder: string, names: readonly string[]): string {
  if (isFolder(folder)) return `this folder, but neither it nor its bin holds ${names.join(' or ')}`
  return existsSync(folder)
    ? "this file, and should name the installation's folder"
    : 'this folder, which does not exist'
}

/** The copies in the installations that a spec's `home` variables name. */
export function* inHomes(variables: readonly string[], names: readonly string[], machine: Machine): Generator<Found> {
  for (const name of names.length > 0 ? variables : []) {
    const value = folderVariable(machine, name)
    if (value === undefined) continue
    const folder = resolve(machine.cwd, expandHome(value, machine))
    const found = [...within([folder, join(folder, 'bin')], names, 'home', machine)]
    if (found.length > 0) yield* found
    else yield { path: folder, origin: 'home', reason: `${name} names ${whyUseless(folder, names)}`, kind: 'file' }
  }
}
