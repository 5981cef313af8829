import { existsSync } from 'node:fs'
import { basename, isAbsolute, join } from 'node:path'
import { isFolder } from '../../base/files/folders.ts'
import { programName } from '../../base/files/names.ts'
import { textOrEmpty } from '../../base/input/text-file.ts'
import type { Machine } from '../../base/machine.ts'
import { wait } from '../../base/task.ts'
import { flatpak, HOMEBREW_PREFIXES } from '../../catalog/folders.ts'
import type { Context } from '../../host/context.ts'
import { CLOSED_FOLDER } from '../../host/executables/executable.ts'
import { at, within } from '../../host/executables/lookup.ts'
import { whyOpenToOthers } from '../../host/executables/permissions.ts'
import { type Found, isCandidate } from '../../model/candidate.ts'
import type { Recipe } from '../../model/recipe/recipe.ts'
import type { Requirement } from '../requirements/requirement.ts'
import { machineFolders, ownFolders, type UsualFolders, userFolders } from './install-folders.ts'
import { existingFolders, expandPlace } from './places.ts'
import { readRegistry } from './registry.ts'
import { query, type Step } from './steps.ts'

const ORIGIN = 'usual place'

/** Nobody named these files, so one that somebody else could have put there is never started. */
export function* guarded(sequence: Iterable<Found>, machine: Machine, shim = false): Generator<Found> {
  for (const found of sequence) {
    const reason = isCandidate(found) && whyOpenToOthers(found.path, machine)
    if (reason) yield { path: found.path, origin: found.origin, reason: `it is off PATH, and ${reason}`, kind: 'file' }
    else if (isCandidate(found)) yield shim ? { ...found, shim } : found
    // Another user's closed folder is not worth a line for every program that is absent.
    else if (found.reason !== CLOSED_FOLDER) yield found
  }
}

function* inGeneral(folders: UsualFolders, names: readonly string[], { machine }: Context): Generator<Found> {
  for (const { folder, shims } of folders) yield* guarded(within([folder], names, ORIGIN, machine), machine, shims)
}

/** A sibling shares the recipe, but is another file. */
function ownCommand(names: readonly string[], recipe: Recipe): string | undefined {
  return names.find((name) => [recipe.name, ...(recipe.commands ?? [])].includes(programName(name)))
}

function* atFiles(names: readonly string[], recipe: Recipe, machine: Machine): Generator<Found> {
  const command = ownCommand(names, recipe)
  if (command === undefined) return
  for (const file of recipe.files ?? []) {
    for (const path of expandPlace(file, machine)) yield* at(path, command, ORIGIN, machine)
  }
}

/** Flatpak names an export after the app's id, such as `org.inkscape.Inkscape`. Its metadata tells what it starts. */
function* flatpakExports(names: readonly string[], machine: Machine): Generator<Found> {
  for (const file of new Set(flatpak('*').flatMap((place) => expandPlace(place, machine)))) {
    const id = basename(file)
    const metadata = textOrEmpty(join(file, '../../../app', id, 'current/active/metadata'))
    const command = basename(/^command *=(.*)/m.exec(metadata)?.[1]?.trim() ?? '')
    const name = names.find((wanted) => wanted === id || wanted === command)
    if (name) yield* at(file, name, ORIGIN, machine)
  }
}

function isKeg(place: string): boolean {
  return [...HOMEBREW_PREFIXES, '$HOMEBREW_PREFIX'].some((prefix) => place.startsWith(`${prefix}/opt/`))
}

/** The copies off PATH. What the user has chosen comes before what is only installed. */
export function* inUsualPlaces(
  names: readonly string[],
  recipe: Recipe | undefined,
  context: Context,
): Generator<Found> {
  const { machine } = context
  const inPlaces = (list: readonly string[]) => within(existingFolders(list, machine), names, ORIGIN, machine)
  const places = recipe?.places ?? []
  const byVariable = places.filter((_, index) => places.slice(0, index + 1).every((place) => place.startsWith('$')))
  const others = places.slice(byVariable.length)

  yield* inPlaces(byVariable)
  yield* inGeneral([...userFolders(context), ...ownFolders(names, machine)], names, context)
  yield* inPlaces(others.filter((place) => !isKeg(place)))
  if (recipe) yield* atFiles(names, recipe, machine)
  yield* inGeneral(machineFolders(context), names, context)
  yield* inPlaces(others.filter(isKeg))
  if (machine.platform === 'linux') yield* guarded(flatpakExports(names, machine), machine)
}

/** The copies that the recipe's `locate` knows of. */
export function* located(
  names: readonly string[],
  { recipe, timeout }: Requirement,
  context: Context,
): Generator<Step> {
  const { machine, prober } = context
  const locate = recipe?.locate
  if (!locate) return
  const paths = yield* query(function* () {
    const answer = locate({
      ...machine,
      expand: (place, variables) =>
        expandPlace(place, { ...machine, env: { ...machine.env, ...variables } }).filter(existsSync),
      run: (file, args) => prober.runner(file, timeout, [], { cache: false })(args),
      registry: (key) => readRegistry(key, context),
    })
    return (yield* wait(answer)).filter(isAbsolute)
  })
  const command = ownCommand(names, recipe)
  for (const path of paths ?? []) {
    if (isFolder(path)) yield* within([path], names, 'locator', machine)
    else if (command) yield* at(path, command, 'locator', machine)
  }
}
