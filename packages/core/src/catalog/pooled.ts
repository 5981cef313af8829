import type { Recipe } from '../model/recipe/recipe.ts'
import { TO_POOL } from './built-in.ts'

/** What all recipes together say of every probe, since a file of any name may be a version manager's shim. */
export interface Pooled {
  probeEnv: Readonly<Record<string, string | null>>
  shimFolders: readonly string[]
}

export function pool(recipes: readonly Pick<Recipe, keyof Pooled>[]): Pooled {
  return {
    probeEnv: Object.assign({}, ...recipes.map(({ probeEnv }) => probeEnv)),
    shimFolders: recipes.flatMap(({ shimFolders }) => shimFolders ?? []),
  }
}

export const POOLED: Pooled = pool(TO_POOL)
