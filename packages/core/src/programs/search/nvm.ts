import { join } from 'node:path'
import { textOrEmpty } from '../../base/input/text-file.ts'
import type { Machine } from '../../base/machine.ts'
import { existingFolders } from './places.ts'

const MOST_ALIASES = 10

/** The `bin` of the Node that nvm gives a new shell. Its other versions are installed, but not chosen. */
export function nvmDefault(folder: string, machine: Machine): string[] {
  // `default` may say `lts/*`, which says `lts/jod`, which says `v22.11.0`.
  let name = 'default'
  for (let steps = 0; steps < MOST_ALIASES; steps++) {
    const next = /^[ \t]*([^#\s]+)/m.exec(textOrEmpty(join(folder, 'alias', name)))?.[1]
    if (next === undefined) break
    name = next
  }
  const number = /^v?(\d+(?:\.\d+){0,2})\.?$/.exec(name)?.[1]
  if (number === undefined && name !== 'node' && name !== 'stable') return []
  const versions = existingFolders([`${folder}/versions/node/v*`], machine)
  const newest = versions.find((version) => !number || `${version}.`.includes(`/versions/node/v${number}.`))
  return newest ? [join(newest, 'bin')] : []
}
