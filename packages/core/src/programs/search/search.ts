import { existsSync, realpathSync } from 'node:fs'
import { basename, dirname, resolve } from 'node:path'
import { isPath, programName } from '../../base/files/names.ts'
import { expandHome } from '../../base/machine.ts'
import type { Context } from '../../host/context.ts'
import { at, within } from '../../host/executables/lookup.ts'
import { foldersBeyondPath } from '../../host/executables/path-folders.ts'
import { type Found, isCandidate } from '../../model/candidate.ts'
import type { Choice } from '../requirements/choice.ts'
import type { Requirement } from '../requirements/requirement.ts'
import { inEnvironments } from './environments.ts'
import { inHomes } from './homes.ts'
import { machineFolders, userFolders } from './install-folders.ts'
import { inRegistry } from './registry.ts'
import { query, type Step } from './steps.ts'
import { inUsualPlaces, located } from './usual-places.ts'
import { underVersionedNames } from './versioned-names.ts'

/** A copy's folder and, for a link, that of its target. A target of another name is a launcher, such as snap. */
function foldersAround(file: string): string[] {
  try {
    const real = realpathSync.native(file)
    return basename(real) === basename(file) ? [...new Set([dirname(file), dirname(real)])] : [dirname(file)]
  } catch {
    return [dirname(file)]
  }
}

/** The folders that the user's login shell has on its PATH and we do not, if the caller asked for them. */
function* loginFolders(context: Context): Generator<Step, string[]> {
  const { askLoginShell, machine } = context
  if (!askLoginShell || machine.platform === 'win32') return []
  const answer = yield* query(() => askLoginShell(context))
  if (answer?.path === null) yield { path: answer.shell, origin: 'login shell', reason: answer.reason, kind: 'file' }
  return foldersBeyondPath(answer?.path ?? '', context)
}

/** Where to look once PATH has no copy that fits. `named` are the folders of the spec's `dirs`. */
function* beyondPath(names: string[], named: string[], requirement: Requirement, context: Context): Generator<Step> {
  const { machine, path } = context
  const login = yield* loginFolders(context)
  yield* within(login, names, 'login shell', machine)
  yield* inUsualPlaces(names, requirement.recipe, context)
  // `git lfs` is looked for as one name on the way to every check of it, and listing folders is slow.
  if (!names.some((name) => /\s/.test(name))) {
    const usual = [...userFolders(context), ...machineFolders(context)]
    yield* underVersionedNames(names, [...named, ...path.folders, ...login], usual, context)
  }
  if (machine.platform === 'win32') yield* inRegistry(names, context)
  yield* located(names, requirement, context)
}

function* everywhere(requirement: Requirement, context: Context): Generator<Step> {
  const { commands, beside, dirs, home } = requirement
  const { root, machine, path, config } = context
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
  if (config.preferLocal) yield* inEnvironments(names, requirement, context)
  yield* within(path.folders, names, path.unset ? 'default PATH' : 'PATH', machine)
  yield* paths(commands.slice(firstName))
  if (!config.preferLocal) yield* inEnvironments(names, requirement, context)
  if (names.length > 0) yield* beyondPath(names, dirs.map(fromRoot), requirement, context)
}

function* lastResortsLast(steps: Iterable<Step>, lastResort: RegExp | string | undefined): Generator<Step> {
  const held: Found[] = []
  const isLastResort = ({ origin, path }: Found) =>
    lastResort !== undefined && !['command', 'dirs', 'home'].includes(origin) && path.search(lastResort) >= 0
  for (const step of steps) {
    if (typeof step !== 'function' && isLastResort(step)) held.push(step)
    else yield step
  }
  yield* held
}

/** Every copy, in the order of preference. It is lazy: the search stops where its reader does. */
export function* search(requirement: Requirement, context: Context): Generator<Step> {
  const seen = new Map<string, string>()
  for (const found of lastResortsLast(everywhere(requirement, context), requirement.recipe?.lastResort)) {
    if (typeof found === 'function') {
      yield found
      continue
    }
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
export function* chosen(choice: Choice, requirement: Requirement, context: Context): Generator<Step> {
  if (choice.value === null) return
  const file = chosenPath(choice, context)
  const name = programName(choice.value)
  const command =
    requirement.commands.map(programName).find((known, _, all) => known === name || !all.includes(name)) ?? name
  const { source, value } = choice
  function* named(sequence: Iterable<Found>): Generator<Found> {
    for (const found of sequence) {
      yield isCandidate(found) ? { ...found, command } : found
      if (isCandidate(found) && source !== 'prefer') return
    }
  }
  const inFolders = (folders: readonly string[]) => named(within(folders, [value], source, context.machine))
  if (file) return yield* named(at(file, command, source, context.machine))
  yield* inFolders(context.path.folders)
  if (source === 'prefer') yield* inFolders(yield* loginFolders(context))
}
