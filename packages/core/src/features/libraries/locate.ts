import type { Context } from '../../host/context.ts'
import type { LibraryCopy } from '../../model/library.ts'
import { copyByPkgConfig, copyIn } from './copy.ts'
import {
  environmentFolders,
  type Folders,
  isAmong,
  mergeFolders,
  prefixFolders,
  prefixOf,
  systemFolders,
} from './folders.ts'
import { askPkgConfig, type PkgConfigEntry } from './pkg-config.ts'
import type { Wanted } from './wanted.ts'

export interface Located {
  copy: LibraryCopy
  /**
   * A complete copy has a library, or is known to need none. A header without one is a leftover of an uninstall where
   * anything shows that there is a file to link, and may else be all that there is.
   */
  state: 'complete' | 'header alone' | 'leftover header'
}

/** What the machine has of a library without being pointed at it. Each part is looked for once, when it is needed. */
interface Installed {
  system: Folders
  /** What its .pc file says, even if the library has gone. */
  entry(): Promise<PkgConfigEntry | null>
  /** pkg-config's copy. */
  listed(): Promise<LibraryCopy | null>
  /** One for each of the system's prefixes that has any, the most complete first. */
  inSystem(): Promise<LibraryCopy[]>
}

function installed(wanted: Wanted, context: Context): Installed {
  const prefixes = systemFolders(wanted.names, context.machine)
  const system = mergeFolders(...prefixes)
  const completeness = ({ libDir, incDir }: LibraryCopy) => Number(Boolean(libDir)) * 2 + Number(Boolean(incDir))
  let listed: Promise<LibraryCopy | null> | undefined
  let inSystem: Promise<LibraryCopy[]> | undefined
  let asked: Promise<PkgConfigEntry | null> | undefined
  const entry = () => (asked ??= askPkgConfig(wanted.pkgConfig, context))
  return {
    system,
    entry,
    listed: () => (listed ??= entry().then((found) => found && copyByPkgConfig(wanted, found, system))),
    inSystem: () =>
      (inSystem ??= Promise.all(prefixes.map((folders) => copyIn(wanted, folders))).then((copies) =>
        copies.filter((copy) => copy !== null).sort((a, b) => completeness(b) - completeness(a)),
      )),
  }
}

/** A copy with only headers or only a library takes the rest from the system's, as a compiler would, unless their versions differ. */
async function completed(copy: LibraryCopy, { listed, inSystem }: Installed): Promise<LibraryCopy> {
  if (copy.incDir && copy.libDir) return copy
  const other = [await listed(), ...(await inSystem())].find((each) => each?.libDir)
  if (!other || (copy.version && other.version && copy.version !== other.version)) return copy
  return copy.libDir ? { ...copy, incDir: other.incDir } : { ...other, incDir: copy.incDir, version: copy.version }
}

/** The copy in folders that a config or a variable names. A list such as LD_LIBRARY_PATH often has the system's too. */
async function pointedAt(
  folders: Folders,
  wanted: Wanted,
  rest: Installed,
  context: Context,
): Promise<LibraryCopy | null> {
  const there = await copyIn(wanted, folders)
  if (!there) return null
  const system = [...rest.system.incDirs, ...rest.system.libDirs]
  const isOwn = (dir: string | null): dir is string => dir !== null && !isAmong(dir, system)
  const own = [there.soLibDir, there.libDir, there.incDir].filter(isOwn)
  if (own.length === 0) {
    const half = there.libDir ? 'libDir' : 'incDir'
    const copies = [await rest.listed(), ...(await rest.inSystem())]
    return copies.find((copy) => isAmong(there[half], [copy?.[half] ?? null])) ?? there
  }
  // The other half of the prefix in which it was found comes before the system's, which belongs to another copy.
  const siblings = own.flatMap((dir) => prefixOf(dir) ?? []).map((prefix) => prefixFolders(prefix, context.machine))
  const given = { incDirs: folders.incDirs.filter(isOwn), libDirs: folders.libDirs.filter(isOwn) }
  const copy = await completed((await copyIn(wanted, mergeFolders(given, ...siblings))) ?? there, rest)
  if (copy.version) return copy
  const listed = await rest.listed()
  const isListed =
    listed && isAmong(copy.libDir, [listed.libDir]) && isAmong(copy.incDir ?? listed.incDir, [listed.incDir])
  return isListed ? listed : copy
}

/**
 * Every copy of a library, best first: the folders given, `near` a program, pkg-config, the environment, the system.
 * Headers without a library come last.
 */
export async function* libraryCopies(wanted: Wanted, context: Context, near?: Folders): AsyncGenerator<Located> {
  const rest = installed(wanted, context)
  const isInSystem = (copy: LibraryCopy | null) => isAmong(copy?.libDir ?? null, rest.system.libDirs)
  const seen = new Set<string>()
  const headers: LibraryCopy[] = []
  let hasFile = wanted.hasFile
  async function* fresh(copy: LibraryCopy | null): AsyncGenerator<Located> {
    const id = `${copy?.incDir} ${isInSystem(copy) ? 'system' : copy?.libDir}`
    if (!copy || seen.has(id)) return
    seen.add(id)
    hasFile ||= copy.libDir !== null
    if (copy.libDir || wanted.headerOnly) return yield { copy, state: 'complete' }
    // pkg-config's copy lacks a library only if its .pc file names none.
    const listed = await rest.listed()
    if (listed && !listed.libDir && isAmong(copy.incDir, [listed.incDir])) yield { copy: listed, state: 'complete' }
    else headers.push(copy)
  }

  yield* fresh(await pointedAt(wanted.given, wanted, rest, context))
  if (near) yield* fresh(await copyIn(wanted, near))
  const listed = await rest.listed()
  // A compiler reads CPATH and LIBRARY_PATH before the system's folders, so a system copy waits its turn.
  if (!isInSystem(listed)) yield* fresh(listed)
  for (const folders of environmentFolders(wanted.names, context.machine))
    yield* fresh(await pointedAt(folders, wanted, rest, context))
  yield* fresh(listed)
  for (const copy of await rest.inSystem()) {
    // /lib, where it is a link to /usr/lib, gives the same library again without its headers.
    if (copy.incDir || rest.system.libDirs.includes(copy.libDir ?? '')) yield* fresh(copy)
  }
  hasFile ||= (await rest.entry())?.libName !== undefined
  for (const copy of headers) yield { copy, state: hasFile ? 'leftover header' : 'header alone' }
}
