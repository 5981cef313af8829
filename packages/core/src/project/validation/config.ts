import * as is from '../../base/input/checks.ts'
import { inside, type Source } from '../../base/input/place.ts'
import type { PluginOptions, Stub } from '../../model/config.ts'
import { HANDLER_NAMES } from '../../model/events.ts'
import { abilityChecks } from '../../model/recipe/abilities.ts'
import { adviceChecks } from '../../model/recipe/advice.ts'
import { findingChecks } from '../../model/recipe/finding.ts'
import { numberingChecks } from '../../model/recipe/numbering.ts'
import { probingChecks } from '../../model/recipe/probing.ts'
import type { Recipe } from '../../model/recipe/recipe.ts'
import { speedChecks } from '../../model/recipe/speed.ts'
import { checkInspector, checkLibrary } from './library.ts'
import { checkPrograms, timeout } from './program.ts'
import { checkSettings } from './settings.ts'

const recipeFields = is.fields({
  name: is.text,
  ...findingChecks,
  ...probingChecks,
  ...numberingChecks,
  ...abilityChecks,
  ...speedChecks,
  ...adviceChecks,
} satisfies Record<keyof Recipe, is.Check>)

const checkRecipe: is.Check = (value, place) => {
  recipeFields(value, place)
  is.text((value as Partial<Recipe>).name, inside(place, 'name'))
}

const handlers = is.oneOrMore((value, place) => typeof value === 'function' || is.oneOf(...HANDLER_NAMES)(value, place))

const stubFields = is.fields({
  path: is.text,
  version: is.text,
  type: is.text,
  args: is.listOf(is.anyText),
  choice: is.text,
})

const stub: is.Check = (value, place) => {
  if (value === null) return
  stubFields(value, place)
  is.text((value as Partial<Stub>).path, inside(place, 'path'))
}

const configFields = is.fields({
  extends: is.oneOrMore(is.text),
  programs: checkPrograms,
  libraries: is.mapOf(checkLibrary),
  settings: checkSettings,
  settingsFolder: is.text,
  onFail: is.onFail,
  timeout,
  cache: is.flag,
  verify: is.flag,
  preferLocal: is.flag,
  scan: is.fields({ ignore: is.names, exclude: is.names }),
  on: is.fields({ info: handlers, error: handlers, unknown: handlers, confirm: handlers }),
  recipes: is.listOf(checkRecipe),
  inspectors: is.listOf(checkInspector),
  config: is.text,
  dts: is.expecting('a path or false', (value) => value === false || (typeof value === 'string' && value !== '')),
  resolve: is.oneOf('build', 'runtime'),
  stubs: is.mapOf(stub),
  $schema: is.anyText,
} satisfies Record<keyof PluginOptions, is.Check>)

/** Throws a ConfigError that names the source and the key of the first mistake. */
export function validateConfig(value: unknown, source: Source): asserts value is PluginOptions {
  configFields(value, { source, path: [] })
}
