// Which files of the core a bundle imports under `resolve: 'runtime'`. scripts/build.js makes them.
import { createRequire } from 'node:module'
import { dirname, join, sep } from 'node:path'
import { type LoadedProject, namedRecipes, type ProgramSpec, RECIPE_LISTS, type Recipe, recipesToShip } from '#core'
import { holdsFunction, literal } from './literal.ts'
import { type Module, named } from './print.ts'

/** The whole core in one file. It also stands for unplugin-programs/core, so that a config which imports that needs nothing installed. */
export const CORE_ID = 'virtual:programs/core'

export interface Resolver {
  imports: NonNullable<Module['imports']>
  /** The file that each of those ids stands for. */
  files: Record<string, string>
  /** Source code that starts the app, from that of its shipment. */
  start(shipment: string): string
}

/** A file of the installed core. */
export function coreFile(name: string): string {
  return join(dirname(createRequire(import.meta.url).resolve('#core')), name)
}

export function isCoreFile(path: string): boolean {
  return path.startsWith(coreFile(sep))
}

export function wholeResolver(): Resolver {
  return {
    imports: { [CORE_ID]: named('startAppWithAllFeatures', 'gnuVersion', 'bzip2Version') },
    files: { [CORE_ID]: coreFile('standalone.js') },
    start: (shipment) => `startAppWithAllFeatures(${shipment})`,
  }
}

/** The names of the core's `Features` that a config has a use for. */
function featuresOf({ config, workspace }: LoadedProject): string[] {
  const { programs = {}, on = {} } = config
  const needs = {
    resolveSettings: config.settings,
    resolveLibraries: config.libraries,
    inspectFound: Object.values(programs).some((spec) => (spec as ProgramSpec).details),
    promptOnTerminal: Object.values(on).flat().includes('prompt'),
    createProbeCache: config.cache,
    findWorkspace: workspace,
  }
  return Object.entries(needs).flatMap(([name, needed]) => (needed ? name : []))
}

/** The resolver for a config that is all data, with the recipes and the features that it needs. */
export function resolverFor(project: LoadedProject): Resolver {
  const imports: Record<string, Record<string, string>> = {}
  const files: Record<string, string> = {}
  function take(name: string): string {
    imports[`${CORE_ID}_${name}`] = named(name)
    files[`${CORE_ID}_${name}`] = coreFile(`runtime/${name}.js`)
    return name
  }

  // A recipe that holds a function cannot be written out, so its file is imported.
  function sourceOf(recipe: Recipe): string {
    const [list] =
      Object.entries(RECIPE_LISTS).find(([, recipes]) => recipes.some(({ name }) => name === recipe.name)) ?? []
    if (!list || !holdsFunction(recipe)) return literal(recipe)
    return `${take(list)}.find(({ name }) => name === ${literal(recipe.name)})`
  }

  const names = Object.entries(project.config.programs ?? {}).flatMap(([key, spec]) => namedRecipes(key, spec))
  const recipes = recipesToShip(names, project.config.cache === true)
  // Of most, an app knows only the name.
  const bare = recipes.filter((recipe) => Object.keys(recipe).length === 1)
  const listed = recipes.filter((recipe) => !bare.includes(recipe)).map(sourceOf)
  const features = [
    `recipes: [\n${listed.join(',\n')},\n...${literal(bare.map(({ name }) => name))}.map((name) => ({ name }))\n]`,
    `spawn: ${take('spawnProbe')}`,
    ...featuresOf(project).map(take),
  ]
  const start = take('startApp')
  return { imports, files, start: (shipment) => `${start}(${shipment}, { ${features.join(', ')} })` }
}
