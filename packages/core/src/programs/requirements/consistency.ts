import { type KeyPath, type Locate, type Place, throwConfigError } from '../../base/input/place.ts'
import { suggestName } from '../../base/text/nearest.ts'
import type { Config, ProgramSpec } from '../../model/config.ts'
import type { Catalog } from '../../model/recipe/recipe.ts'
import { namedRecipes, specOf } from './names.ts'
import { recipeFor } from './recipe.ts'

type Programs = NonNullable<Config['programs']>

/** A spec, its alternatives and its forms for other systems, each with its key and its path in the config. */
function partsOf(key: string, given: string | ProgramSpec, path: KeyPath): [string, ProgramSpec, KeyPath][] {
  const spec = specOf(given)
  return [
    [key, spec, path],
    ...Object.entries(spec.anyOf ?? {}).flatMap(([name, each]) => partsOf(name, each, [...path, 'anyOf', name])),
    ...Object.values(spec.bySystem ?? {}).flatMap((each) => partsOf(key, each, path)),
  ]
}

function allParts({ programs = {} }: Config): [string, ProgramSpec, KeyPath][] {
  return Object.entries(programs).flatMap(([key, spec]) => partsOf(key, spec, ['programs', key]))
}

function checkKinds(key: string, spec: ProgramSpec, catalog: Catalog, placeOf: (kind: string) => Place): void {
  const asking = [spec, ...(spec.others ?? [])].flatMap((each) => [each, ...(each.neededBy ?? [])])
  const kinds = asking.flatMap(({ has }) => Object.keys(has ?? {}))
  if (kinds.length === 0) return
  for (const [name, each] of spec.anyOf ? Object.entries(spec.anyOf) : [[key, spec] as const]) {
    const known = Object.keys(recipeFor(namedRecipes(name, each), catalog)?.has ?? {})
    const kind = kinds.find((wanted) => !known.includes(wanted))
    if (kind === undefined) continue
    const remedy =
      known.length > 0
        ? `Its kinds are: ${known.join(', ')}.`
        : 'It has no kinds. Use "check", or say in a recipe of your own how to list them.'
    throwConfigError(placeOf(kind), `${name} has no kind "${kind}". ${remedy}`)
  }
}

function checkCircle(chain: readonly string[], programs: Programs, locate: Locate): void {
  const key = chain.at(-1) ?? ''
  for (const [, { beside }, path] of partsOf(key, programs[key] ?? '*', ['programs', key])) {
    if (beside === undefined || !Object.hasOwn(programs, beside)) continue
    if (chain.includes(beside)) {
      const circle = [...chain.slice(chain.indexOf(beside)), beside].join(' → ')
      throwConfigError(
        locate([...path, 'beside']),
        `these stand beside each other in a circle: ${circle}. Remove one "beside"`,
      )
    }
    checkCircle([...chain, beside], programs, locate)
  }
}

/** Refuses an unknown kind in `has` and a circle of `beside`, which show only once a config's layers are joined. */
export function checkKindsAndCircles(config: Config, catalog: Catalog, locate: Locate): void {
  const { programs = {} } = config
  for (const key of Object.keys(programs)) checkCircle([key], programs, locate)
  for (const [key, spec, path] of allParts(config))
    checkKinds(key, spec, catalog, (kind) => locate([...path, 'has', kind]))
}

/** Before a check, also a `beside` that names no key. Until then, a config that extends this one may supply it. */
export function checkConsistency(config: Config, catalog: Catalog, source = 'config'): void {
  const { programs = {} } = config
  const locate: Locate = (path) => ({ source: { name: source }, path })
  for (const [, { beside }, path] of allParts(config)) {
    if (beside === undefined || Object.hasOwn(programs, beside)) continue
    const others = Object.keys(programs).filter((other) => other !== path[1])
    const remedy = others.length > 0 ? suggestName(beside, others) : 'Declare it too.'
    throwConfigError(locate([...path, 'beside']), `"${beside}" is not a key of programs. ${remedy}`)
  }
  checkKindsAndCircles(config, catalog, locate)
}
