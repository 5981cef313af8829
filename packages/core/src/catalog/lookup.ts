import type { Platform } from '../base/machine.ts'
import type { Catalog, Recipe } from '../model/recipe/recipe.ts'

const VERSION_SUFFIX = /(?<=[a-z+]{2})-?\d+(?:\.\d+)*$/i
const TARGET_PREFIX =
  /^(?:x86_64|i[3-6]86|aarch64|arm|thumb|riscv|mips|powerpc|ppc|s390|sparc|loongarch|wasm|xtensa|avr|m68k|msp430)\w*-/

type Index = ReadonlyMap<string, Recipe>

const indexes = new WeakMap<readonly Recipe[], Index>()

/** Recipes by each name that they go by. A recipe's `name` comes before another's key, and that before a mere command. */
export function byName(recipes: readonly Recipe[]): Index {
  const known = indexes.get(recipes)
  if (known) return known
  const index = new Map<string, Recipe>()
  const add = (recipe: Recipe, names: readonly string[]) => {
    for (const name of names) if (!index.has(name)) index.set(name, recipe)
  }
  for (const recipe of recipes) add(recipe, [recipe.name])
  for (const recipe of recipes) add(recipe, [...(recipe.siblings ?? []), ...(recipe.keys ?? [])])
  for (const recipe of recipes) add(recipe, commandsOf(recipe))
  indexes.set(recipes, index)
  return index
}

export function createCatalog(builtIn: readonly Recipe[], own: readonly Recipe[] = []): Catalog {
  // A copy, because a caller may add to its list between two calls.
  const [ours, theirs] = [byName(builtIn), byName([...own])]
  const inOurs = (name: string): Recipe | undefined => {
    const recipe = ours.get(name)
    return recipe && { fallback: true, ...recipe }
  }
  const all = [...builtIn, ...own]
  return {
    own,
    find: (name) => lookUp(name, (each) => theirs.get(each) ?? inOurs(each)),
    builtIn: (name) => lookUp(name, inOurs),
    probeEnv: Object.assign({}, ...all.map(({ probeEnv }) => probeEnv)),
    shimFolders: all.flatMap(({ shimFolders }) => shimFolders ?? []),
  }
}

function lookUp(name: string, named: (name: string) => Recipe | undefined): Recipe | undefined {
  const exact = named(name) ?? named(name.toLowerCase())
  if (exact) return exact
  const family = plainNames(name).map(named).find(Boolean)
  // The family's package need not hold this member: `apt install python3` brings no python2.
  return family && { ...family, packages: undefined }
}

/** `x86_64-linux-gnu-gcc-12` → `x86_64-linux-gnu-gcc`, `linux-gnu-gcc`, `gnu-gcc`, `gcc`. */
function plainNames(name: string): string[] {
  const unversioned = name.replace(VERSION_SUFFIX, '')
  if (!TARGET_PREFIX.test(unversioned)) return unversioned === name ? [] : [unversioned]
  const parts = unversioned.split('-')
  return parts.slice(0, 5).map((_, index) => parts.slice(index).join('-'))
}

/** The commands that stand for one another. `lua` may be lua5.3, but whoever writes `lua5.3` will not take lua5.4. */
function commandsOf({ name, commands = [], windowsCommands = [] }: Recipe): string[] {
  return [name, ...commands, ...windowsCommands].filter((command) => !/\d\.\d+$/.test(command))
}

/** The names to search for when the user wrote `name`. */
export function commandNames(recipe: Recipe, name: string, platform: Platform): string[] {
  const listed = recipe.commands ?? []
  const usual = [
    ...(platform === 'win32' ? (recipe.windowsCommands ?? []) : []),
    ...(listed.includes(recipe.name) ? listed : [recipe.name, ...listed]),
  ]
  if (name === recipe.name || recipe.keys?.includes(name.toLowerCase())) return [...new Set(usual)]
  const isCommand = commandsOf(recipe).some((command) => command === name || command === name.toLowerCase())
  return isCommand ? [...new Set([name, ...usual])] : [name]
}

/** The implementation that a bare range speaks of. */
export function mainType(recipe: Recipe): string | null {
  return Object.keys(recipe.types ?? {})[0] ?? null
}
