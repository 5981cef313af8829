// Packs the catalog for the bundles. A recipe of plain data becomes a line of text, and one that holds a function
// becomes a thunk. Either costs next to nothing until it is looked up. See packages/core/src/catalog/packed.ts.
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { build } from 'rolldown'
import { parseAst } from 'rolldown/parseAst'

const folder = fileURLToPath(new URL('../packages/core/src/catalog', import.meta.url))
const recipes = join(folder, 'recipes')
const quote = JSON.stringify
const from = (...path) => `from ${quote(join(folder, ...path))}`

/** A recipes file in which each element of an exported list is also a thunk, and nothing is kept unless it is used. */
function withThunks(source) {
  const constants = parseAst(source, { lang: 'ts' }).body.flatMap((node) =>
    ((node.declaration ?? node).declarations ?? []).map(({ init }) => ({ init, exported: Boolean(node.declaration) })),
  )
  const text = ({ start, end }) => source.slice(start, end)
  const thunks = constants
    .flatMap(({ init, exported }) => (exported && init.elements) || [])
    .map((element, index) => `export const recipes${index} = () => [${text(element)}]`)
  const pure = constants.reduceRight(
    (code, { init }) => `${code.slice(0, init.start)}/* @__PURE__ */ (() => (${text(init)}))()${code.slice(init.end)}`,
    source,
  )
  return [pure, ...thunks].join('\n')
}

/** A Rolldown plugin. With a query after its name, a recipes file is a module of its own, and so a chunk of its own. */
const thunks = {
  name: 'recipe-thunks',
  resolveId: { filter: { id: /\.ts\?\d+$/ }, handler: (id) => id },
  load: {
    filter: { id: /[\\/]catalog[\\/]recipes[\\/]/ },
    handler(id) {
      const file = id.replace(/\?\d+$/, '')
      return dirname(file) === recipes ? { code: withThunks(readFileSync(file, 'utf8')), moduleType: 'ts' } : null
    },
  },
}

/** A Rolldown plugin that gives this code for each of these ids. */
export function generated(modules) {
  const given = (id) => Object.hasOwn(modules, id)
  return {
    name: 'generated',
    resolveId: (id) => (given(id) ? id : null),
    load: (id) => (given(id) ? modules[id] : null),
  }
}

async function evaluate(files) {
  const entry = [
    ...['recipes/index.ts', 'pooled.ts', 'matching.ts', 'packed.ts'].map((file) => `export * ${from(file)}`),
    ...files.map((file, index) => `import * as file${index} ${from('recipes', file)}`),
    `export const modules = [${files.map((_, index) => `file${index}`)}]`,
  ]
  const scratch = mkdtempSync(join(tmpdir(), 'programs-catalog-'))
  const file = join(scratch, 'catalog.mjs')
  try {
    const plugins = [generated({ '\0catalog': entry.join('\n') }), thunks]
    await build({
      input: '\0catalog',
      platform: 'node',
      tsconfig: false,
      checks: { bundlerTimings: false },
      plugins,
      output: { file, codeSplitting: false },
    })
    return await import(pathToFileURL(file).href)
  } finally {
    rmSync(scratch, { recursive: true, force: true })
  }
}

function holdsFunction(value) {
  return typeof value === 'function' || (Object(value) === value && Object.values(value).some(holdsFunction))
}

async function pack() {
  const files = readdirSync(recipes).filter((file) => file.endsWith('.ts'))
  const { CATALOG, POOLED, modules, namesOf, recipeNamed, packLine } = await evaluate(files)
  const all = modules.flatMap((module, index) =>
    Object.keys(module)
      .filter((name) => /^recipes\d+$/.test(name))
      .map((name) => ({ file: join(recipes, files[index]), name, made: module[name]() })),
  )
  const coded = []
  function rowOf(recipe) {
    if (!holdsFunction(recipe)) return recipe
    const thunk = all.find(({ made }) => made.some((each) => packLine(each, []) === packLine(recipe, [])))
    if (!thunk)
      throw new Error(`The recipe ${recipe.name} holds a function, so it must stand whole in an exported list.`)
    if (!coded.includes(thunk)) coded.push(thunk)
    return { name: recipe.name, $code: coded.indexOf(thunk) }
  }
  const entries = CATALOG.map((recipe) => {
    const names = namesOf(recipe).filter((name) => recipeNamed(CATALOG, name) === recipe)
    const row = rowOf(recipe)
    return { recipe, names, code: row.$code, line: packLine(row, names) }
  })
  return { entries, coded, pooled: POOLED, packLine }
}

/** `entries` has each recipe with its line. `coded` has the file and the export of each thunk, by its number. */
export const catalog = await pack()

/** The Rolldown plugins that put the packed catalog in the place of shelf.ts. `code` must define `packed`. */
export function shelfFrom(code) {
  const shelf = `import { packedNames, unpackRecipe } ${from('packed.ts')}
    ${code}
    export const builtInRecipe = (name) => unpackRecipe(packed, name)
    export const builtInNames = () => packedNames(packed)
    export const TO_POOL = ${quote([catalog.pooled])}`
  const guard = {
    name: 'one-way-to-recipes',
    buildEnd() {
      const [importer] = this.getModuleInfo(join(recipes, 'index.ts'))?.importers ?? []
      if (importer) this.error(`${importer} imports the whole catalog. Go through catalog/lookup.ts.`)
    },
  }
  return [generated({ [join(folder, 'built-in.ts')]: shelf }), thunks, guard]
}

/** The same, with every recipe. */
export const wholeCatalog = shelfFrom(`
  ${catalog.coded.map(({ file, name }, id) => `import { ${name} as code${id} } from ${quote(file)}`).join('\n')}
  const packed = {
    text: ${quote(catalog.entries.map(({ line }) => line).join(''))},
    code: (id) => [${catalog.coded.map((_, id) => `code${id}`)}][id](),
  }`)
