import * as is from '../config/checks.ts'
import { inside } from '../config/place.ts'
import type { Recipe } from './recipe.ts'

const names = is.listOf(is.text)
const describedType = is.fields({ ...is.asking, banner: is.regExp })

const recipeFields = is.fields({
  name: is.text,
  commands: names,
  windowsCommands: names,
  keys: names,
  siblings: names,
  ...is.asking,
  types: is.mapOf((value, place) => (is.isRecord(value) ? describedType : is.regExp)(value, place)),
  namesakes: is.mapOf(is.regExp),
  banner: is.regExp,
  decode: is.callable,
  fallback: is.flag,
  places: names,
  homeUrl: is.text,
  packages: is.fields({ apt: is.text, brew: is.text, winget: is.text, npm: is.text }),
} satisfies Record<keyof Recipe, is.Check>)

export const checkRecipe: is.Check = (value, place) => {
  recipeFields(value, place)
  is.text((value as Partial<Recipe>).name, inside(place, 'name'))
}
