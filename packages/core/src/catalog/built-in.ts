// The only way to the built-in recipes. scripts/catalog.js swaps this file for one that reads them packed (packed.ts),
// so that a run evaluates only those that it asks for.
import type { Recipe } from '../model/recipe/recipe.ts'
import { namesOf, recipeNamed } from './matching.ts'
import { CATALOG } from './recipes/index.ts'

export function builtInRecipe(name: string): Recipe | undefined {
  return recipeNamed(CATALOG, name)
}

export function builtInNames(): string[] {
  return [...new Set(CATALOG.flatMap(namesOf))].filter(builtInRecipe)
}

/** What pooled.ts gathers. The build pools it beforehand. */
export const TO_POOL: readonly Recipe[] = CATALOG
