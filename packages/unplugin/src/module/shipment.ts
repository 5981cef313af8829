import { basename, isAbsolute } from 'node:path'
import {
  bzip2Version,
  type CodeShipment,
  ConfigError,
  gnuVersion,
  type LoadedProject,
  type PluginOptions,
  pinTable,
  portableDeclarations,
  type Shipment,
  type ShippedLayer,
  type Stubbed,
} from '#core'
import { holdsFunction, literal, type NameFunction } from './literal.ts'

export const CONFIG_ID = 'virtual:programs/config'

/** What a bundle takes of a project. */
export interface Packed {
  /** Source code for a `Shipment`. It names the core's fetchers, and each of `files` as `config0`, `config1` and so on. */
  shipment: string
  /** The config files that are code, by the id under which each is imported. */
  files: Record<string, string>
  /** It holds code, which may ask for anything. */
  hasCode: boolean
}

const FETCHERS = new Map<unknown, string>([
  [gnuVersion, 'gnuVersion'],
  [bzip2Version, 'bzip2Version'],
])

const nameFetcher: NameFunction = (value, path) => {
  const name = FETCHERS.get(value)
  if (name) return name
  throw new ConfigError(
    `plugin options: ${path.join('.')} is a function, which resolve: 'runtime' cannot carry into the bundle.\n` +
      'Move it to programs.config.js or .ts, which is bundled as code. In place of a fetch, args and pattern may do.',
  )
}

/** Without what only the build reads, which may hold paths of this machine. */
function carried({
  config: _file,
  dts: _dts,
  extends: _extends,
  stubs: _stubs,
  scan: _scan,
  ...rest
}: PluginOptions): PluginOptions {
  const { settings } = rest
  return typeof settings === 'string' && isAbsolute(settings) ? { ...rest, settings: basename(settings) } : rest
}

async function iniOf({ root, config }: LoadedProject): Promise<Shipment['ini']> {
  if (typeof config.settings !== 'string') return undefined
  return { name: basename(config.settings), declarations: await portableDeclarations(config, root) }
}

function extendedBy({ extends: names = [] }: PluginOptions): string | undefined {
  return [names].flat().some(isAbsolute) ? undefined : String(names)
}

/** Data is written into the bundle. Code is imported, so that none of what it evaluates to here is shipped. */
export async function packProject(project: LoadedProject, stubbed?: Stubbed): Promise<Packed> {
  const { options } = project
  literal(options, nameFetcher)
  const paths = project.layers.flatMap(({ code, file }) => (code && file ? file : []))
  const files = Object.fromEntries(paths.map((path, index) => [`${CONFIG_ID}${index || ''}`, path]))
  const ini = await iniOf(project)
  if (paths.length === 0) {
    const shipment: Shipment = { config: carried(project.config), ini, stubbed }
    return { shipment: literal(shipment, nameFetcher), files, hasCode: holdsFunction(shipment) }
  }

  // Each import stands where its value will, as a function for `literal` to name.
  const imports = new Map<unknown, string>()
  const layers = project.layers.map(({ kind, by, base, parents, config, code, file }): ShippedLayer => {
    if (!code || !file) return { kind, by, base, parents, config: carried(config) }
    const standIn = () => {}
    imports.set(standIn, `config${paths.indexOf(file)}`)
    const extended = kind === 'own' && options.extends ? undefined : extendedBy(config)
    return { kind, by, base, parents, config: standIn as PluginOptions, extended }
  })
  const over = project.layers[0]?.code ? carried(options) : {}
  const shipment: CodeShipment = { config: over, layers, ini, stubbed, pins: pinTable(project.config) }
  return {
    shipment: literal(shipment, (value, path) => imports.get(value) ?? nameFetcher(value, path)),
    files,
    hasCode: true,
  }
}
