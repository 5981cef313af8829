import { catalogFor, checkConsistency, type LoadedProject, type Stubbed } from '#core'
import { EXPORTS, LAZY_ID, MODULE_ID, NO_SCRIPTS } from './code.ts'
import { literal } from './literal.ts'
import { type Module, type Modules, named } from './print.ts'
import { secretWarnings } from './privacy.ts'
import { resolverFor, wholeResolver } from './resolver.ts'
import { packProject } from './shipment.ts'

/** The config, and the app that is made of it at the first call. */
export const SETUP_ID = 'virtual:programs/setup'

export const NEEDS_NODE: string =
  "resolve: 'runtime' starts programs, which a browser cannot, and this bundle is built for one.\n" +
  "Build the code that imports virtual:programs for Node (Vite: build.ssr; esbuild and Rolldown: platform 'node'; " +
  "webpack, Rspack and Bun: target 'node'), or use resolve: 'build'."

export const USE_LAZY: string = `Or import { find } from '${LAZY_ID}', which looks for a program when it is called, and needs no top-level await.`

export function needsEsm(format: string): string {
  return (
    `resolve: 'runtime' waits for the programs with a top-level await, which the output format '${format}' cannot hold.\n` +
    `Set the format to 'esm', or use resolve: 'build'.\n${USE_LAZY}`
  )
}

const column = (field: string) =>
  `Object.fromEntries(Object.entries(programs).map(([key, entry]) => [key, entry.${field}]))`

const EAGER: Module = {
  imports: { [SETUP_ID]: named('start') },
  constants: {
    report: 'await (await start()).report()',
    programs: 'report.programs',
    paths: column('path'),
    versions: column('version'),
    libraries: 'report.libraries',
    settings: 'report.settings',
    scripts: `report.scripts || ${literal(NO_SCRIPTS)}`,
  },
  exports: EXPORTS,
}

const LAZY: Module = {
  imports: { [SETUP_ID]: named('start') },
  constants: { find: 'async (key) => (await start()).find(key)' },
  exports: named('find'),
}

export interface RuntimeModules {
  modules: Modules
  warnings: string[]
  /** The ids that stand for a file: a config of the user's, or a part of the core. */
  runtime: { files: Readonly<Record<string, string>> }
}

/** The modules that resolve where they are loaded. With `whole`, they import the core as one file whatever they need. */
export async function runtimeModules(
  project: LoadedProject,
  { whole, stubbed }: { whole?: boolean; stubbed?: Stubbed },
): Promise<RuntimeModules> {
  checkConsistency(project.config, catalogFor(project.config))
  const { shipment, files, hasCode } = await packProject(project, stubbed)
  const resolver = whole || hasCode ? wholeResolver() : resolverFor(project)
  const configs = Object.keys(files).map((id, index) => [id, { default: `config${index}` }])
  const setup: Module = {
    imports: { ...resolver.imports, ...Object.fromEntries(configs) },
    constants: {
      // A dev server puts its root here.
      served: 'undefined',
      once: '{}',
      start: `() => once.app || (once.app = ${resolver.start(`{ ...${shipment}, here: () => new Error(), served }`)})`,
    },
    exports: named('start'),
  }
  const modules = { [MODULE_ID]: EAGER, [LAZY_ID]: LAZY, [SETUP_ID]: setup }
  return { modules, warnings: secretWarnings(project.options), runtime: { files: { ...files, ...resolver.files } } }
}
