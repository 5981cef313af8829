import { basename, join } from 'node:path'
import { textOrEmpty } from '../../base/input/text-file.ts'
import type { Machine } from '../../base/machine.ts'
import { flatpak } from '../../catalog/folders.ts'
import { at } from '../../host/executables/lookup.ts'
import type { Found } from '../../model/candidate.ts'
import { expandPlace } from './places.ts'

/** Flatpak names an export after the app's id, such as `org.inkscape.Inkscape`. Its metadata tells what it starts. */
export function* flatpakExports(names: readonly string[], machine: Machine): Generator<Found> {
  for (const file of new Set(flatpak('*').flatMap((place) => expandPlace(place, machine)))) {
    const id = basename(file)
    const metadata = textOrEmpty(join(file, '../../../app', id, 'current/active/metadata'))
    const command = basename(/^command *=(.*)/m.exec(metadata)?.[1]?.trim() ?? '')
    const name = names.find((wanted) => wanted === id || wanted === command)
    if (name) yield* at(file, name, 'usual place', machine)
  }
}
