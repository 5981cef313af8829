import type { Recipe, RecipeType } from '../catalog/recipe.ts'
import { matchOutput } from './pattern.ts'

export interface Implementation extends RecipeType {
  name: string
}

interface Streams {
  stdout: string
  stderr: string
}

export function implementationsOf(recipe: Recipe | undefined): Implementation[] {
  return Object.entries(recipe?.types ?? {}).map(([name, type]) =>
    typeof type === 'string' || type instanceof RegExp ? { name, banner: type } : { ...type, name },
  )
}

/** The first implementation that the output shows. `headline` is the line that holds the version, or the first. */
export function recognise(
  types: readonly Implementation[],
  output: Streams,
  headline: string,
): Implementation | undefined {
  return types.find(({ name, banner, pattern, fetch }) => {
    const mark = banner ?? pattern
    return mark === undefined ? !fetch && standsIn(name, headline) : matchOutput(mark, output) !== null
  })
}

/** What an unrelated program of the same name is, if the output is that program's. */
export function namesakeIn(recipe: Recipe | undefined, output: Streams): string | undefined {
  return Object.entries(recipe?.namesakes ?? {}).find(([, mark]) => matchOutput(mark, output))?.[0]
}

/** Whether a banner calls the program by this name. "Not GNU sed", "GNU compatible" and a licence's name do not. */
export function standsIn(name: string, banner: string): boolean {
  const word = name.replace(/[^\w\s]/g, '\\$&')
  const denied = '(?:not|compatible with|like|using|uses|with|against)(?: the)? '
  const borrowed = '[- ](?:compatible|style|(?:Lesser |Affero )?General Public|L?GPL)'
  return new RegExp(`(?<![a-z]|\\b${denied})${word}(?![a-z]|${borrowed})`, 'i').test(banner)
}
