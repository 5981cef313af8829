import { programName } from '../../base/files/names.ts'
import type { Catalog, Recipe } from '../../model/recipe/recipe.ts'

const ADDITIONS = ['name', 'has', 'subcommands']

/** The recipe of the first of these commands that has one. A project's own adds its kinds and subcommands to ours. */
export function recipeFor(commands: readonly string[], { find, builtIn, own }: Catalog): Recipe | undefined {
  for (const name of commands.map(programName)) {
    const recipe = find(name)
    if (recipe) return own.length > 0 ? withBuiltIn(recipe, builtIn(name), own) : recipe
  }
  return undefined
}

function withBuiltIn(recipe: Recipe, builtIn: Recipe | undefined, own: readonly Recipe[]): Recipe {
  // By the built-in one's name too, so that a kind which is added to python holds for the key `py`.
  const added = own.find(({ name }) => name === recipe.name)
  if (!builtIn || !added) return recipe
  const onlyAdds = (added.has || added.subcommands) && Object.keys(added).every((field) => ADDITIONS.includes(field))
  return {
    ...(onlyAdds ? builtIn : recipe),
    has: { ...builtIn.has, ...added.has },
    subcommands: { ...builtIn.subcommands, ...added.subcommands },
  }
}
