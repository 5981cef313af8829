import { resolve } from 'node:path'
import { isPath } from '../../base/files/names.ts'
import { expandHome } from '../../base/machine.ts'
import { parseRange } from '../../base/ranges/range.ts'
import type { Context } from '../../host/context.ts'
import { CONF_OPTIONS, type LibrarySpec, SEARCH_OPTIONS, type Search, type SearchLists } from '../../model/library.ts'
import { type Demand, demandsOf } from '../../programs/requirements/requirement.ts'
import type { Folders } from './folders.ts'
import { KNOWN_LIBRARIES, type KnownLibrary } from './known.ts'

/** All the names by which one library may be found. */
export interface Wanted {
  names: readonly string[]
  pkgConfig: readonly string[]
  libNames: readonly string[]
  soLibNames: readonly string[]
  incNames: readonly string[]
  versionMacros: readonly string[]
  headerOnly: boolean
  /** The spec, or what we know of the library, says that it has a file to link. */
  hasFile: boolean
  /** The folders that the user gave. */
  given: Folders
  known: KnownLibrary | undefined
}

/** Search options as lists, earlier sources first, with absolute folders. */
export function searchLists(sources: readonly (Search | undefined)[], { root, machine }: Context): SearchLists {
  const fromRoot = (path: string) => resolve(root, expandHome(path, machine))
  const lists = [...SEARCH_OPTIONS, ...CONF_OPTIONS].map((option) => {
    const given = sources.flatMap((source) => source?.[option] ?? [])
    return [option, [...new Set(option.endsWith('Dirs') ? given.map(fromRoot) : given)]]
  })
  const toolNames = sources
    .flatMap((source) => Object.keys(source?.toolNames ?? {}))
    .map((tool) => {
      const given = sources.flatMap((source) => source?.toolNames?.[tool] ?? [])
      return [tool, given.map((name) => (isPath(name, machine) ? fromRoot(name) : name))]
    })
  return { ...Object.fromEntries(lists), toolNames: Object.fromEntries(toolNames) }
}

function withoutLib(key: string): string {
  return key.trim().replace(/^lib(?=.)/, '')
}

export function knownLibrary(key: string): KnownLibrary | undefined {
  return KNOWN_LIBRARIES.find(({ keys }) => keys.includes(withoutLib(key).toLowerCase()))
}

/** The ranges that must all hold, without those that allow any version. */
export function demandsOn({ version = '*', neededBy = [] }: LibrarySpec): Demand[] {
  const demands = neededBy.map(({ by, version = '*' }) => ({ range: parseRange(version), by }))
  return demandsOf({ range: parseRange(version), demands: demands.filter(({ range }) => !range.any) })
}

export function toWanted(key: string, spec: LibrarySpec, context: Context): Wanted {
  const bare = withoutLib(key)
  const known = knownLibrary(key)
  const names = known?.keys ?? [bare]
  const { libNames, soLibNames, incNames, libDirs, incDirs } = searchLists([spec], context)
  const [name = bare] = names
  const libraries = [...libNames, ...(known?.libNames ?? [name])]
  const modules = spec.pkgConfig
    ? [spec.pkgConfig]
    : (known?.pkgConfig ?? [key.trim(), ...names.flatMap((each) => [each, `lib${each}`])])
  return {
    names,
    // pkg-config would take a name with a dash in front for a flag, and one with a space or a comma for a list.
    pkgConfig: spec.pkgConfig === false ? [] : [...new Set(modules)].filter((module) => /^\w[\w.+-]*$/.test(module)),
    libNames: libraries,
    soLibNames: [...soLibNames, ...libraries],
    incNames: [
      ...incNames,
      ...(known?.incNames ?? [`${name}.h`, `${name}/${name}.h`, `lib${name}.h`, `lib${name}/${name}.h`]),
    ],
    versionMacros: [spec.versionMacros ?? known?.versionMacros ?? []].flat(),
    headerOnly: spec.headerOnly ?? false,
    hasFile: spec.headerOnly === false || known !== undefined || libNames.length + soLibNames.length > 0,
    given: { libDirs, incDirs },
    known,
  }
}
