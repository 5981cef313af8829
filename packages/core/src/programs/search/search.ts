import { existsSync, realpathSync } from 'node:fs'
import { basename, dirname, resolve } from 'node:path'
import { isPath, programName } from '../../base/files/names.ts'
import { expandHome } from '../../base/machine.ts'
import type { Context } from '../../host/context.ts'
import { at, within } from '../../host/executables/lookup.ts'
import { type Found, isCandidate } from '../../model/candidate.ts'
import type { Choice } from '../requirements/choice.ts'
import type { Requirement } from '../requirements/requirement.ts'
import { inHomes } from './homes.ts'
import { inUsualPlaces } from './usual-places.ts'

/** A copy's folder and, for a link, that of its target. A target of another name is a launcher, such as snap. */
function foldersAround(file: string): string[] {
  try {
    const real = realpathSync.native(file)
    return basename(real) === basename(file) ? [...new Set([dirname(file), dirname(real)])] : [dirname(file)]
  } catch {
    return [dirname(file)]
  }
}

function* everywhere(requirement: Requirement, context: Context): Generator<Found> {
  const { commands, beside, dirs, home, recipe } = requirement
  const { root, machine, path } = context
  // An accent can be one character or two, and only macOS takes both for the same name.
  const fromRoot = (relative: string) => {
    const given = resolve(root, expandHome(relative, machine))
    return [given, given.normalize('NFC'), given.normalize('NFD')].find(existsSync) ?? given
  }
  // A list is a preference: paths ahead of its first name come before the folders, and later ones after them.
  const names = commands.filter((command) => !isPath(command, machine))
  const firstName = names[0] === undefined ? commands.length : commands.indexOf(names[0])
  function* paths(list: readonly string[]): Generator<Found> {
    for (const command of list) {
      if (isPath(command, machine)) yield* at(fromRoot(command), programName(command), 'command', machine)
    }
  }
  yield* paths(commands.slice(0, firstName))
  if (beside !== null) yield* within(foldersAround(beside), names, 'beside', machine)
  for (const dir of dirs.map(fromRoot)) {
    if (existsSync(dir)) yield* within([dir], names, 'dirs', machine)
    else yield { path: dir, origin: 'dirs', reason: 'dirs names this folder, which does not exist', kind: 'file' }
  }
  yield* inHomes(home, names, machine)
  yield* within(context.binFolders, names, 'node_modules', machine)
  yield* within(path.folders, names, path.unset ? 'default PATH' : 'PATH', machine)
  yield* paths(commands.slice(firstName))
  if (names.length > 0) yield* inUsualPlaces(names, recipe, context)
}

function* lastResortsLast(sequence: Iterable<Found>, lastResort: RegExp | string | undefined): Generator<Found> {
  const held: Found[] = []
  for (const found of sequence) {
    const named = found.origin === 'command' || found.origin === 'dirs' || found.origin === 'home'
    if (!named && lastResort !== undefined && found.path.search(lastResort) >= 0) held.push(found)
    else yield found
  }
  yield* held
}

/** Every copy, in the order of preference. It is lazy: the search stops where its reader does. */
export function* search(requirement: Requirement, context: Context): Generator<Found> {
  const seen = new Map<string, string>()
  for (const found of lastResortsLast(everywhere(requirement, context), requirement.recipe?.lastResort)) {
    if (!isCandidate(found)) {
      // One folder can come up in several of the steps.
      const id = `${found.path} ${found.reason}`
      if (!seen.has(id)) yield found
      seen.set(id, found.path)
      continue
    }
    // The name counts too: BusyBox is one file and many programs.
    const id = `${found.fileId} ${found.command}`
    const first = seen.get(id)
    if (first === undefined) {
      seen.set(id, found.path)
      yield found
    } else if (first !== found.path) {
      yield { path: found.path, origin: found.origin, reason: `the same file as ${first}`, kind: 'repeat' }
    }
  }
}

/** The absolute path that a choice names; `null` for a bare name. */
export function chosenPath({ source, value }: Choice, { root, machine }: Context): string | null {
  if (value === null || !isPath(value, machine)) return null
  return resolve(source === 'saved' ? root : machine.cwd, expandHome(value, machine))
}

/** The one copy that a choice names, and what was skipped on the way to it. A preferred name is any copy on PATH. */
export function* chosen(choice: Choice, requirement: Requirement, context: Context): Generator<Found> {
  if (choice.value === null) return
  const file = chosenPath(choice, context)
  const name = programName(choice.value)
  const command =
    requirement.commands.map(programName).find((known, _, all) => known === name || !all.includes(name)) ?? name
  const sequence = file
    ? at(file, command, choice.source, context.machine)
    : within(context.path.folders, [choice.value], choice.source, context.machine)
  for (const found of sequence) {
    yield isCandidate(found) ? { ...found, command } : found
    if (isCandidate(found) && choice.source !== 'prefer') return
  }
}
