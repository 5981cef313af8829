import type { Config } from '../model/config.ts'
import type { Catalog, Recipe } from '../model/recipe/recipe.ts'
import { byName, createCatalog } from './lookup.ts'
import { CATALOG } from './recipes/index.ts'

/** All built-in recipes, under those of a config. */
export function catalogFor({ recipes }: Config = {}): Catalog {
  return createCatalog(CATALOG, recipes)
}

/** Every name by which a built-in recipe is found. */
export function catalogNames(): string[] {
  return [...byName(CATALOG).keys()]
}

/** What a check reads of a recipe that it finds by a file's name, such as that the file is a launcher that downloads. */
function outline(recipe: Recipe, caching: boolean): Recipe {
  const { name, commands, windowsCommands, keys, siblings, probeEnv, ownEnv, downloads, standIn, shimFolders } = recipe
  // Without its functions, nothing can tell what such a program's answer depends on.
  const cacheable = typeof recipe.cacheable === 'function' || recipe.watch ? false : recipe.cacheable
  const kept = {
    commands,
    windowsCommands,
    keys,
    siblings,
    probeEnv,
    ownEnv,
    downloads,
    standIn,
    shimFolders,
    ...(caching && { cacheable }),
  }
  return { name, ...Object.fromEntries(Object.entries(kept).filter(([, value]) => value !== undefined)) }
}

/** Only `programs install` and pin files need these. */
function withoutInstalling({ printedVersion: _printed, pinNames: _names, ...recipe }: Recipe): Recipe {
  return recipe
}

/** The catalog of a shipped app: the recipes for these names whole, and the outline of every other. */
export function recipesToShip(names: readonly string[], caching = false): Recipe[] {
  const { builtIn } = catalogFor()
  const needed = names.map((name) => builtIn(name)?.name)
  return CATALOG.map((recipe) => (needed.includes(recipe.name) ? withoutInstalling(recipe) : outline(recipe, caching)))
}
