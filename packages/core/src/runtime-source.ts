// Links the resolver of a shipped app out of the parts that scripts/parts.js has made of the core. Each part is the text
// of a function, which is compiled when it is first needed. As code, it would be parsed at every start, which takes a
// fifth as long as Node's own.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { ConfigError, messageOf } from './base/error.ts'
import { findRecipe } from './catalog/lookup.ts'

/** What a config may ask for. */
export interface Needs {
  /** Every name that it may look up in the catalog. */
  names: readonly string[]
  /** Every key and text in it. */
  words: ReadonlySet<string>
}

export interface Linked {
  /** A module that exports `take(part, name)`, and imports nothing. */
  resolver: string
  /** The core's exports, by that `take`. One that needs more parts brings them, so a bundler drops them with it. */
  core: string
}

interface Manifest {
  /** `needs` has the parts that one requires at once, and `loads` those behind an import(), by the file that it names. */
  parts: Record<string, { code: string; needs: string[]; loads: Record<string, string> }>
  exports: Record<'config' | 'runtime' | 'index', string[]>
  /** `code` is the number of a recipe's part, if it has one. */
  recipes: Record<string, { line: string; code?: number }>
  /** Lines with every name, and what a file of that name must be known for, such as that it downloads. */
  others: Record<'always' | 'cache', string>
}

/** Files behind an import() that only a config with one of these words can reach. Any other is always shipped. */
const REACHED_BY: Readonly<Record<string, readonly string[]>> = {
  'check/app-config.ts': ['$code'],
  'project/extends/merge.ts': ['$layers'],
  'features/settings/resolve.ts': ['settings'],
  'features/libraries/resolve.ts': ['libraries'],
  'features/inspect/details.ts': ['details'],
  'host/prompts/handler.ts': ['prompt'],
  'programs/verdicts/folder-choice.ts': ['confirm', 'unknown'],
  'host/cache/describe.ts': ['cache'],
  'programs/abilities/missing.ts': ['has', 'check'],
}

const LOADER = `const loaded = {};
function load(name) {
  if (loaded[name]) return loaded[name];
  if (!parts[name]) return globalThis.process.getBuiltinModule(name) ?? leftOut();
  const own = {};
  compile(parts[name])(own, load);
  return (loaded[name] = own);
}
function compile(part) {
  if (typeof part === "function") return part;
  // V8 reads a function in brackets once, and any other twice.
  const body = '"use strict"; return (' + part + ")";
  try {
    return Function(body)();
  } catch {
    // Node's --disallow-code-generation-from-strings, or a page's policy in Electron.
    return load("node:vm").compileFunction(body)();
  }
}
function leftOut() {
  throw new Error("The config needs a part of unplugin-programs that the build of this app did not foresee.");
}
parts.catalog = (own) => own.packed = { get text() { return parts.text }, code: (id) => load("recipe" + id).recipes() };
export function take(part, name, more) {
  Object.assign(parts, more);
  return load(part)[name];
}
`

function readManifest(): Manifest {
  try {
    return JSON.parse(readFileSync(join(import.meta.dirname, '..', 'runtime.json'), 'utf8'))
  } catch (error) {
    throw new ConfigError(
      `resolve: 'runtime' needs the package as it is installed, and not bundled: ${messageOf(error)}`,
    )
  }
}

/** The parts that these lead to, with the recipes that are needed. With no `needs`, that is all. */
function select({ parts, recipes, others }: Manifest, entries: readonly string[], needs: Needs | null) {
  const wanted = needs?.names.flatMap((name) => findRecipe(name, [])?.name ?? []) ?? Object.keys(recipes)
  const taken = [...new Set(wanted)].flatMap((name) => recipes[name] ?? [])
  const names = new Set([...entries, ...taken.flatMap(({ code }) => (code === undefined ? [] : `recipe${code}`))])
  const isReached = (file: string) => !needs || (REACHED_BY[file]?.some((word) => needs.words.has(word)) ?? true)
  for (const name of names) {
    const { needs: required = [], loads = {} } = parts[name] ?? {}
    for (const next of required) names.add(next)
    for (const [file, next] of Object.entries(loads)) if (isReached(file)) names.add(next)
  }
  const rest = needs ? others[needs.words.has('cache') ? 'cache' : 'always'] : ''
  return { names: [...names], text: taken.map(({ line }) => line).join('') + rest }
}

function table({ parts }: Manifest, { names, text }: ReturnType<typeof select>): string {
  // Only a module of its own can use import().
  const written = (code = '') => (code.includes('import(/*') ? code : JSON.stringify(code))
  const members = names.map((name) => `  "${name}": ${written(parts[name]?.code)},\n`)
  return `{\n${members.join('')}  text: ${JSON.stringify(text)},\n}`
}

/** The resolver for a config that needs this much. `null` stands for one that may need anything. */
export async function linkResolver(needs: Needs | null): Promise<Linked> {
  const manifest = readManifest()
  const own = select(manifest, ['config', 'runtime'], needs)
  const all = select(manifest, ['index'], null)
  const lines = manifest.exports.index.map((name) => {
    const part = (['config', 'runtime'] as const).find((entry) => manifest.exports[entry].includes(name))
    return `export const ${name} = /* @__PURE__ */ take("${part ?? 'index'}", "${name}"${part ? '' : ', more'});\n`
  })
  const more = table(manifest, { ...all, names: all.names.filter((name) => !own.names.includes(name)) })
  return {
    resolver: `const parts = ${table(manifest, own)};\n${LOADER}`,
    core: `const more = ${more};\n${lines.join('')}`,
  }
}

/** The whole core, as the text of one module that imports nothing. */
export async function readResolver(): Promise<string> {
  const { resolver, core } = await linkResolver(null)
  const resolveOnLoad = `export const resolveOnLoad = async (config, options) =>
    (await take("runtime", "startApp")({ here: () => new Error(), config: options, code: { layers: [{ kind: "own", by: "this app", base: "", config }] } })).report();\n`
  return resolver + core + resolveOnLoad
}
