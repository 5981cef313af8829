import { existsSync, readFileSync, realpathSync } from 'node:fs'
import { dirname, isAbsolute, join } from 'node:path'
import { type Image, type Read, readBinary } from '../../base/files/binary.ts'
import { type Machine, variable } from '../../base/machine.ts'
import { parsePeImage } from '../executables/pe.ts'
import { parseElf } from './elf.ts'
import { parseMachO } from './mach-o.ts'

/** What a native program is made of. */
export interface Loaded {
  /** The libraries that it loads, but for those that the system provides. */
  libraries: string[]
  /** Other files whose change could change that: the system's libraries and folders, and places where a nearer copy could appear. */
  watched: string[]
  isStatic: boolean
}

/** How one system finds a library. */
interface Loader {
  parse(read: Read): Image
  /** The files that hold its settings, or the system's version. */
  files: string[]
  /** The folders that variables add to a program's own. */
  searchPath?: string[]
  /** Every place counts, not only the one that wins: which wins depends on more than is read here. */
  places(name: string, searchPath: readonly string[]): string[]
  /** Whether the system provides this library, whose own needs are then not followed. */
  provides?(place: string, searchPath: readonly string[]): boolean
}

const LD_CACHE = '/etc/ld.so.cache'
// For a library that the loader's cache does not list, or a system without one, as with musl.
const DEFAULT_FOLDERS = ['/lib', '/usr/local/lib', '/usr/lib']
const DISTRIBUTION = /^(?:\/usr)?\/lib/
// Each can put code into a program from a file that we would not watch.
const INJECTS = /^(?:LD_PRELOAD|LD_AUDIT|DYLD_\w+)$/

function linuxLoader({ env }: Machine): Loader {
  const text = existsSync(LD_CACHE) ? readFileSync(LD_CACHE, 'latin1') : ''
  /** The paths stand in the loader's cache as plain strings. */
  function listed(name: string): string[] {
    const paths: string[] = []
    for (let at = text.indexOf(`/${name}\0`); at >= 0; at = text.indexOf(`/${name}\0`, at + 1))
      paths.push(`${text.slice(text.indexOf('/', text.lastIndexOf('\0', at)), at)}/${name}`)
    return paths
  }
  const folders = [...listed('libc.so.6').map((path) => dirname(path)), ...DEFAULT_FOLDERS]
  return {
    parse: parseElf,
    // Installing, upgrading or removing any library changes one of these.
    files: [LD_CACHE, '/etc/ld.so.preload', '/etc/alternatives', ...folders],
    searchPath: env.LD_LIBRARY_PATH ? env.LD_LIBRARY_PATH.split(/[:;]/) : [],
    places(name, searchPath) {
      if (name.includes('/')) return [name]
      const known = listed(name)
      return [...searchPath, ...(known.length > 0 ? [] : folders)]
        .map((folder) => `${folder || '.'}/${name}`)
        .concat(known)
    },
    // ffmpeg loads over 200 of the distribution's, and to follow them all takes a tenth of a whole check.
    provides: (place, searchPath) => searchPath.length === 0 && DISTRIBUTION.test(place) && existsSync(place),
  }
}

const MACOS_LOADER: Loader = {
  parse: parseMachO,
  files: ['/System/Library/CoreServices/SystemVersion.plist'],
  places: (name, searchPath) =>
    name.startsWith('@rpath/') ? searchPath.map((folder) => folder + name.slice('@rpath'.length)) : [name],
  // These are not on the disk, but in a cache that only an update of macOS changes.
  provides: (place) => /^\/(?:usr\/lib|System)\//.test(place),
}

/** Windows looks beside the program, then in System32. A library that it would go on to seek on PATH is not found. */
function windowsLoader(machine: Machine): Loader {
  const system = join(variable(machine, 'SystemRoot') ?? 'C:\\Windows', 'System32')
  return {
    parse: parsePeImage,
    files: [],
    places: (name, [beside = '']) => [join(beside, name), join(system, name)],
    // Windows maps the names of its API sets to libraries of its own.
    provides: (place) => place.startsWith(system) && (/[\\/](?:api|ext)-ms-/.test(place) || existsSync(place)),
  }
}

/** Makes a function that tells what a native program loads. It gives `null` for another file, or if that cannot be told. */
export function createLibraryFinder(machine: Machine): (program: string) => Loaded | null {
  const injected = Object.keys(machine.env).some((name) => INJECTS.test(name) && machine.env[name])
  // Most programs of a check load the same libraries.
  const images = new Map<string, Image | null>()
  let linux: Loader | undefined

  function open(read: Read) {
    const magic = read(0, 2).toString('latin1')
    if (magic === '\x7fE') linux ??= linuxLoader(machine)
    const loader = magic === 'MZ' ? windowsLoader(machine) : (magic === '\x7fE' && linux) || MACOS_LOADER
    return { loader, image: loader.parse(read) }
  }

  return (program) => {
    const opened = injected ? null : readBinary(program, open)
    if (!opened) return null
    const { loader, image } = opened
    const expand = (path: string, file: string) =>
      path
        .replace(/\$ORIGIN\b|\$\{ORIGIN\}/g, () => dirname(file))
        .replace(/^@loader_path/, () => dirname(realpathSync.native(file)))
        .replace(/^@executable_path/, () => dirname(program))
    const [watched, sought] = [new Set(loader.files), new Set<string>()]
    const pending = [{ file: program, image, inherited: loader.searchPath ?? [] }]
    for (const { file, image, inherited } of pending) {
      const searchPath = image.searchPath.map((folder) => expand(folder, file)).concat(inherited)
      for (const given of image.needed) {
        const name = given.startsWith('@') ? expand(given, file) : given
        if (sought.has(name)) continue
        sought.add(name)
        let found = false
        for (const place of loader.places(name, searchPath)) {
          if (!isAbsolute(place) || place.includes('$')) return null
          const provided = loader.provides?.(place, searchPath) === true
          if (!provided && !images.has(place)) images.set(place, readBinary(place, loader.parse))
          const library = provided ? null : images.get(place)
          if (library) pending.push({ file: place, image: library, inherited: searchPath })
          else watched.add(place)
          if (library || provided) found = true
        }
        if (!found) return null
      }
    }
    return {
      libraries: pending.slice(1).map(({ file }) => file),
      watched: [...watched],
      isStatic: image.needed.length === 0,
    }
  }
}
