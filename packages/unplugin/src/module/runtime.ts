import {
  bzip2Version,
  ConfigError,
  declaredSettings,
  gnuVersion,
  type PluginOptions,
  type Project,
  readResolver,
} from '#core'
import { MODULE_ID, type Modules, RESOLVER_ID } from './code.ts'
import { literal, type NameFunction } from './literal.ts'

export const CONFIG_ID = 'virtual:programs/config'

export const NEEDS_NODE: string =
  "resolve: 'runtime' starts programs, which a browser cannot, and this bundle is built for one.\n" +
  "Build the code that imports virtual:programs for Node (Vite: build.ssr; esbuild and Rolldown: platform 'node'; " +
  "webpack, Rspack and Bun: target 'node'), or use resolve: 'build'."

export function needsEsm(format: string): string {
  return `resolve: 'runtime' waits for the programs with a top-level await, which the output format '${format}' cannot hold.\nSet the format to 'esm', or use resolve: 'build'.`
}

const FETCHERS = new Map<unknown, string>([
  [gnuVersion, 'gnuVersion'],
  [bzip2Version, 'bzip2Version'],
])

const refuseFunction: NameFunction = (value, path) => {
  const name = FETCHERS.get(value)
  if (name) return name
  throw new ConfigError(
    `plugin options: ${path.join('.')} is a function, which resolve: 'runtime' cannot carry into the bundle.\n` +
      'Move it to programs.config.js or .ts, which is bundled as code. In place of a fetch, args and pattern may do.',
  )
}

function holdsFunction(config: PluginOptions): boolean {
  let found = false
  literal(config, (value) => {
    found ||= !FETCHERS.has(value)
    return ''
  })
  return found
}

/** The module that resolves where it is loaded. A config of plain data is written into it, and one with functions imported. */
export async function runtimeModules({ root, config }: Project, options: PluginOptions): Promise<Modules> {
  literal(options, refuseFunction)
  const imported = holdsFunction(config)
  // An INI file stays behind, so what it declares goes along. The plugin's own options hold paths of this machine.
  const declared = await declaredSettings(config, root)
  const settings = Object.fromEntries(
    declared.map(({ name, type, default: fallback }) => [name, { type, default: fallback }]),
  )
  const { config: _file, dts: _dts, ...carried } = imported ? options : config
  const column = (field: string) =>
    `Object.fromEntries(Object.entries(programs).map(([key, entry]) => [key, entry.${field}]))`
  const code = [
    `import { bzip2Version, gnuVersion, resolveOnLoad } from "${RESOLVER_ID}";`,
    imported ? `import file from "${CONFIG_ID}";` : 'const file = {};',
    `const report = await resolveOnLoad(file, ${literal({ ...carried, settings }, refuseFunction)});`,
    'export const programs = report.programs;',
    'export default programs;',
    `export const paths = ${column('path')};`,
    `export const versions = ${column('version')};`,
    'export const libraries = report.libraries;',
    'export const settings = report.settings;\n',
  ]
  return { [MODULE_ID]: code.join('\n'), [RESOLVER_ID]: await readResolver() }
}
