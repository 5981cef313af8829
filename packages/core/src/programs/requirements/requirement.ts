import { programName } from '../../base/files/names.ts'
import { parseRange, type Range } from '../../base/ranges/range.ts'
import { commandNames } from '../../catalog/lookup.ts'
import type { Context } from '../../host/context.ts'
import type { CheckSpec, Need, OnFail, Pin, ProgramSpec } from '../../model/config.ts'
import type { Asking } from '../../model/identity.ts'
import type { Recipe } from '../../model/recipe/recipe.ts'
import { DEFAULT_TIMEOUT } from '../../model/run.ts'
import { alternativeSpec, specOn } from './effective-spec.ts'
import { recipeFor } from './recipe.ts'

export interface AllowedType extends Asking {
  name: string
  range: Range
  demands: readonly Demand[]
}

/** A range that must hold beside the spec's own. */
export interface Demand {
  range: Range
  /** The extended config that needs it. */
  by: string | null
  /** It speaks of any of the spec's `types`, and not of the main implementation alone. */
  typed?: boolean | undefined
  /** `by` is the line of a pin file: `.nvmrc:1`. */
  pinned?: boolean | undefined
}

/** One name of a spec's `has`. */
export interface Feature {
  kind: string
  name: string
  by: string | null
}

/** A program's spec with every default filled in. */
export interface Requirement {
  key: string
  /** `null` for a program that is never run. */
  range: Range | null
  demands: readonly Demand[]
  types: readonly AllowedType[]
  /** Names or paths, in order. */
  commands: readonly string[]
  /** The words that follow the program, once a command with spaces has turned out to be a subcommand. */
  subcommand: readonly string[]
  dirs: readonly string[]
  /** Variables that name an installation. */
  home: readonly string[]
  /** The copy that was taken for the spec's `beside`. */
  beside: string | null
  /** The names that choose a copy, the spec's own first. */
  overrideNames: readonly string[]
  recipe: Recipe | undefined
  asking: Asking
  optional: boolean
  allowUnknownVersion: boolean
  onFail: OnFail
  timeout: number
  hint: string | null
  details: boolean
  /** It is started at every check, and its features are tried. */
  verify: boolean
  features: readonly Feature[]
  checks: readonly CheckSpec[]
  /** Those of `anyOf` that apply to this system. Each has its own key. */
  alternatives: readonly Requirement[]
  /** What other configs ask of the same copy on terms of their own: with another `pattern`, or as `optional`. */
  others: readonly Requirement[]
  /** `os` leaves this system out. */
  elsewhere: boolean
  /** As it was written. */
  spec: ProgramSpec
}

export function overrideNames(key: string, spec: string | ProgramSpec): string[] {
  const standard = `PROGRAMS_${key.toUpperCase().replace(/[^A-Z0-9]/gu, '_')}`
  return typeof spec === 'string' || spec.env === undefined ? [standard] : [spec.env, standard].flat()
}

function rangeFor(text: string, recipe: Recipe | undefined): Range {
  const decoded = recipe?.decodeRange?.(text) ?? text
  const range = parseRange(decoded)
  return decoded === text ? range : { ...range, text: `${text.trim()} (read as ${range.text})` }
}

function demandsIn(needs: readonly Need[] = [], recipe: Recipe | undefined): Demand[] {
  return needs
    .map(({ by, version = '*', typed }) => ({ range: rangeFor(version, recipe), by: by || null, typed }))
    .filter(({ range }) => !range.any)
}

function featuresOf({ has, neededBy = [] }: ProgramSpec): Feature[] {
  return [...neededBy, { has, by: null }].flatMap(({ has = {}, by }) =>
    Object.entries(has).flatMap(([kind, names]) => [names].flat().map((name) => ({ kind, name, by: by || null }))),
  )
}

/** A pin is the project's word, so no other spelling of it is suggested. */
function pinDemands(pins: readonly Pin[]): Demand[] {
  return pins
    .map(({ by, version }) => ({
      range: { ...parseRange(version), nearMiss: () => null },
      by,
      typed: true,
      pinned: true,
    }))
    .filter(({ range }) => !range.any)
}

/** The config must have been validated. */
export function toRequirement(
  key: string,
  given: string | ProgramSpec,
  context: Pick<Context, 'config' | 'catalog' | 'machine'>,
): Requirement {
  const { config, catalog } = context
  const { platform } = context.machine
  const spec = specOn(platform, key, given)
  const name = key.trim()
  const named = [spec.command ?? []].flat()
  const recipe = spec.anyOf ? undefined : recipeFor([...named, name], catalog)
  const byKey = recipe && programName(name) === name ? commandNames(recipe, name, platform) : [name]
  const alternatives = Object.entries(spec.anyOf ?? {})
    .map(([choice, each]) =>
      toRequirement(choice, alternativeSpec(spec, choice, specOn(platform, choice, each)), context),
    )
    .filter(({ elsewhere }) => !elsewhere)
  const pins = spec.anyOf ? [] : (spec.pins ?? [])
  const demands = [...demandsIn(spec.neededBy, recipe), ...pinDemands(pins)]
  const { command, timeout, verify } = spec
  const others = spec.anyOf ? [] : (spec.others ?? [])
  return {
    key,
    range: spec.version === false && demands.length === 0 ? null : rangeFor(spec.version || '*', recipe),
    demands,
    types: Object.entries(spec.types ?? {}).map(([type, allowed]) => {
      const { version = '*', neededBy, ...asking } = typeof allowed === 'string' ? { version: allowed } : allowed
      return { ...asking, name: type, range: rangeFor(version, recipe), demands: demandsIn(neededBy, recipe) }
    }),
    commands: named.length > 0 ? named : byKey,
    subcommand: [],
    dirs: [spec.dirs ?? []].flat(),
    home: [spec.home ?? []].flat(),
    beside: null,
    overrideNames: overrideNames(key, spec),
    recipe,
    asking: { args: spec.args, pattern: spec.pattern, fetch: spec.fetch },
    optional: spec.optional ?? false,
    allowUnknownVersion: spec.allowUnknownVersion ?? false,
    onFail: spec.onFail ?? config.onFail ?? 'error',
    timeout: spec.timeout ?? config.timeout ?? DEFAULT_TIMEOUT,
    hint: [...pins.map(({ contradiction }) => contradiction), spec.hint].filter(Boolean).join('\n') || null,
    details: spec.details ?? false,
    verify: verify ?? config.verify ?? false,
    features: featuresOf(spec),
    checks: [spec.check ?? []].flat(),
    alternatives,
    others: others.map((other) => toRequirement(key, { command, timeout, verify, ...other }, context)),
    elsewhere:
      ![spec.os ?? platform].flat().includes(platform) || (spec.anyOf !== undefined && alternatives.length === 0),
    spec,
  }
}

/** The ranges that a version must meet, each once, and none that allows any. */
export function demandsOf({ range, demands }: Pick<Requirement, 'range' | 'demands'>): Demand[] {
  const own = range && !range.any && !demands.some((each) => each.range.text === range.text)
  return own ? [{ range, by: null, typed: true }, ...demands] : [...demands]
}
