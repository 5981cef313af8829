import { basename, dirname, isAbsolute } from 'node:path'
import { wayTo } from '../../base/files/folders.ts'
import { type Place, type Source, throwConfigError } from '../../base/input/place.ts'
import type { Config, PluginOptions } from '../../model/config.ts'
import type { ConfigFile, Reading } from '../config-file.ts'
import { overlay } from '../overlay.ts'
import { packageName, realPath } from '../packages.ts'
import { CONFIG_FILES } from '../root.ts'
import { type Layer, mergeLayers } from './merge.ts'
import { readTarget } from './target.ts'

export interface FileLayer extends Layer {
  /** `null` for the project's own layer, when it has only options. */
  file: string | null
  /** The file is JavaScript or TypeScript. */
  code: boolean
  /** For a JSON file, it can tell the line of a key. */
  source: Source
}

/** Where a project's config starts. */
export interface Start {
  own: ConfigFile | null
  options: PluginOptions
  optionsName: string
  /** The workspace root's config, if the project takes it. */
  shared: ConfigFile | null
}

/** A config that has `extends`, and the folder from which its names are looked up. */
interface Extending {
  config: PluginOptions
  source: Source
  folder: string
}

/** A package's config goes by the package's name, and any other by its path. */
function nameOf(file: string, root: string): string {
  const usual = [...CONFIG_FILES, 'package.json'].includes(basename(file))
  const way = wayTo(root, file)
  return (usual && packageName(dirname(file))) || (way.startsWith('../') || isAbsolute(way) ? way : `./${way}`)
}

function namesUnder({ config, source }: Extending): [string, Place][] {
  const given = config.extends ?? []
  if (typeof given === 'string') return [[given, { source, path: ['extends'] }]]
  // As in a tsconfig, a later name is laid over an earlier one.
  return given.map((name, index): [string, Place] => [name, { source, path: ['extends', index] }]).reverse()
}

async function gather({ own, options, optionsName, shared }: Start, reading: Reading): Promise<FileLayer[]> {
  const { root } = reading
  const config = overlay(own?.config ?? {}, options)
  const by = packageName(root) ?? 'this project'
  const { file = null, code = false, source = { name: optionsName } } = own ?? {}
  const first: FileLayer = { kind: 'own', by, base: '', file, code, source, config }
  const layers = new Map([[own ? realPath(own.file) : '', first]])

  async function add(read: ConfigFile, kind: Layer['kind'], chain: readonly string[]): Promise<void> {
    const { file, code, source, config } = read
    const id = realPath(file)
    const known = layers.get(id)
    // Reached by a path as well as through a dependency, all of it is taken.
    if (known && !(known.kind === 'dependency' && kind === 'path')) return
    layers.set(id, { kind, by: nameOf(file, root), base: wayTo(root, dirname(file)), file, code, source, config })
    await follow({ ...read, folder: dirname(file) }, kind === 'dependency', [...chain, id])
  }

  async function follow(extending: Extending, restricted: boolean, chain: readonly string[]): Promise<void> {
    for (const [name, place] of namesUnder(extending)) {
      const { read, dependency } = await readTarget(name, extending.folder, place, reading)
      const id = realPath(read.file)
      if (chain.includes(id)) {
        const circle = [...chain.slice(chain.indexOf(id)), id].map((file) => nameOf(file, realPath(root)))
        throwConfigError(
          place,
          `the configs extend each other in a circle: ${circle.join(' → ')}. Remove one of these steps`,
        )
      }
      under.push([chain.at(-1) ?? '', id])
      await add(read, restricted || dependency ? 'dependency' : 'path', chain)
    }
  }

  const under: [over: string, id: string][] = []
  const chain = own ? [realPath(own.file)] : []
  await follow({ config: options, source: { name: optionsName }, folder: root }, false, chain)
  if (own) await follow({ ...own, folder: dirname(own.file) }, false, chain)
  if (shared && !layers.has(realPath(shared.file))) {
    under.push([chain[0] ?? '', realPath(shared.file)])
    await add(shared, 'workspace', chain)
  }

  // A config that two others extend comes under both.
  const ordered = new Map<string, FileLayer>()
  while (ordered.size < layers.size) {
    const isNext = ([id]: [string, FileLayer]) =>
      !ordered.has(id) && under.every(([over, each]) => each !== id || ordered.has(over))
    ordered.set(...([...layers].find(isNext) as [string, FileLayer]))
  }
  const ids = [...ordered.keys()]
  const parentsOf = (id: string) => [
    ...new Set(under.flatMap(([over, each]) => (each === id ? ids.indexOf(over) : []))),
  ]
  return [...ordered].map(([id, layer]) => ({ ...layer, parents: parentsOf(id) }))
}

/** Reads all that a project extends, and makes one config of it. */
export async function flatten(start: Start, reading: Reading): Promise<{ config: PluginOptions; layers: FileLayer[] }> {
  const layers = await gather(start, reading)
  return { config: mergeLayers(layers), layers }
}

/** The same for a config that was passed to a function. Its names are looked up from the project root. */
export async function flattenConfig(config: Config, root: string): Promise<Config> {
  return (await flatten({ own: null, options: config, optionsName: 'config', shared: null }, { root, onFile() {} }))
    .config
}
