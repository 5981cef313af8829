import { inside, type Place, throwConfigError } from '../../base/input/place.ts'
import { suggestName } from '../../base/text/nearest.ts'
import type { Config, ProgramSpec } from '../../model/config.ts'
import type { Catalog } from '../../model/recipe/recipe.ts'
import { namedRecipes, specOf } from './names.ts'
import { recipeFor } from './recipe.ts'

type Programs = NonNullable<Config['programs']>

/** A spec and its alternatives, each with its key and its place in the config. */
function partsOf(key: string, given: string | ProgramSpec, place: Place): [string, ProgramSpec, Place][] {
  const spec = specOf(given)
  const alternatives = Object.entries(spec.anyOf ?? {}).flatMap(([name, each]) =>
    partsOf(name, each, inside(inside(place, 'anyOf'), name)),
  )
  return [[key, spec, place], ...alternatives]
}

function checkKinds(key: string, spec: ProgramSpec, place: Place, catalog: Catalog): void {
  const kinds = [spec, ...(spec.neededBy ?? [])].flatMap(({ has }) => Object.keys(has ?? {}))
  if (kinds.length === 0) return
  for (const [name, each] of spec.anyOf ? Object.entries(spec.anyOf) : [[key, spec] as const]) {
    const known = Object.keys(recipeFor(namedRecipes(name, each), catalog)?.has ?? {})
    const kind = kinds.find((wanted) => !known.includes(wanted))
    if (kind === undefined) continue
    const remedy =
      known.length > 0
        ? `Its kinds are: ${known.join(', ')}.`
        : 'It has no kinds. Use "check", or say in a recipe of your own how to list them.'
    throwConfigError(inside(inside(place, 'has'), kind), `${name} has no kind "${kind}". ${remedy}`)
  }
}

function checkBeside(chain: readonly string[], programs: Programs, top: Place): void {
  const key = chain.at(-1) ?? ''
  for (const [, { beside }, place] of partsOf(key, programs[key] ?? '*', inside(top, key))) {
    if (beside === undefined) continue
    const at = inside(place, 'beside')
    if (!Object.hasOwn(programs, beside)) {
      const others = Object.keys(programs).filter((other) => other !== key)
      const remedy = others.length > 0 ? suggestName(beside, others) : 'Declare it too.'
      throwConfigError(at, `"${beside}" is not a key of programs. ${remedy}`)
    }
    if (chain.includes(beside)) {
      const circle = [...chain.slice(chain.indexOf(beside)), beside].join(' → ')
      throwConfigError(at, `these stand beside each other in a circle: ${circle}. Remove one "beside"`)
    }
    checkBeside([...chain, beside], programs, top)
  }
}

/** Refuses what shows only in a whole config, with its layers joined: an unknown kind, and a `beside` that leads nowhere. */
export function checkConsistency(config: Config, catalog: Catalog, source = 'config'): void {
  const { programs = {} } = config
  const top: Place = { source: { name: source }, path: ['programs'] }
  for (const [key, given] of Object.entries(programs)) {
    if (typeof given === 'string') continue
    checkBeside([key], programs, top)
    for (const [name, spec, place] of partsOf(key, given, inside(top, key))) checkKinds(name, spec, place, catalog)
  }
}
