import { realpathSync } from 'node:fs'
import { dirname } from 'node:path'
import type { Context } from '../../host/context.ts'
import type { LibraryCopy, LibrarySpec, SearchLists } from '../../model/library.ts'
import { type Folders, isAmong, mergeFolders, prefixFolders, prefixOf, systemFolders } from '../libraries/folders.ts'
import { libraryCopies } from '../libraries/locate.ts'
import { demandsOn, searchLists, toWanted, type Wanted } from '../libraries/wanted.ts'

export interface Executable {
  path: string
  version: string | null
}

export interface LibraryRequest {
  key: string
  /** What the config declares under `libraries`, if anything. */
  spec: LibrarySpec
  given: SearchLists
  defaults: SearchLists | null
  /** The library is the package, and the system's tool does not choose among its copies: glibc's iconv is on every PATH. */
  leads: boolean
}

function isIn({ incDir, libDir }: LibraryCopy, { incDirs, libDirs }: Folders): boolean {
  return isAmong(incDir, incDirs) || isAmong(libDir, libDirs)
}

function sameRelease(a: string, b: string): boolean {
  const [left, right] = [a, b].map((version) => version.match(/\d+/g)?.slice(0, 3).map(Number) ?? [])
  return (left ?? []).every((number, index) => (right?.[index] ?? number) === number)
}

function foldersNear({ path }: Executable, { machine }: Context): Folders {
  const prefixes = [path, realpathSync(path)].flatMap((file) => prefixOf(dirname(file)) ?? [])
  return mergeFolders(...prefixes.map((prefix) => prefixFolders(prefix, machine)))
}

/** Whether these folders are the system's own, and not those of a prefix that someone has made. */
function areSystems(folders: readonly (string | null)[], { machine }: Context): boolean {
  const { incDirs, libDirs } = mergeFolders(...systemFolders([], machine))
  return folders.every((folder) => isAmong(folder, [...incDirs, ...libDirs]))
}

/** Whether a library is of the executable's installation. The system's is not that of a copy under another prefix. */
export function belongsTo(copy: LibraryCopy, executable: Executable, context: Context): boolean {
  const { incDirs, libDirs } = foldersNear(executable, context)
  if (copy.libDir ? isAmong(copy.libDir, libDirs) : isAmong(copy.incDir, incDirs)) return true
  if (executable.version && copy.version) return sameRelease(executable.version, copy.version)
  return libDirs.length > 0 && areSystems([copy.libDir, ...libDirs], context)
}

async function copyOf(
  executable: Executable,
  wanted: Wanted,
  pointedAt: Folders,
  context: Context,
): Promise<LibraryCopy | null> {
  const near = foldersNear(executable, context)
  const ownPrefix = !areSystems([...near.incDirs, ...near.libDirs], context)
  for await (const { copy } of libraryCopies(wanted, context, ownPrefix ? near : undefined))
    if (isIn(copy, pointedAt) || belongsTo(copy, executable, context)) return copy
  return null
}

/** The copy of a package's library that goes with its executable, or without one the copy that a check would take. */
export async function findLibrary(
  { key, spec, given, defaults, leads }: LibraryRequest,
  executable: Executable | null,
  context: Context,
): Promise<LibraryCopy | null> {
  const lists = searchLists([given, spec, defaults ?? undefined], context)
  // An inspector that names a header and no library speaks of one that has none.
  const namesNoFile = defaults?.incNames.length && lists.libNames.length + lists.soLibNames.length === 0
  const headerOnly = spec.headerOnly ?? (namesNoFile ? true : undefined)
  const wanted = toWanted(key, { ...spec, ...lists, headerOnly }, context)
  if (executable) {
    const { libDirs } = foldersNear(executable, context)
    const isSystemTool = libDirs.length > 0 && areSystems(libDirs, context)
    if (!(leads && isSystemTool)) return copyOf(executable, wanted, searchLists([given, spec], context), context)
  }

  const ranges = demandsOn(spec).map(({ range }) => range)
  let first: LibraryCopy | null = null
  for await (const { copy, state } of libraryCopies(wanted, context)) {
    if (state === 'leftover header') continue
    if (isIn(copy, given) || ranges.every(({ matches }) => copy.version && matches(copy.version))) return copy
    first ??= copy
  }
  return first
}
