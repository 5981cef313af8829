import { isRecord } from '../../base/input/checks.ts'
import type { OnFail, PluginOptions, ProgramSpec } from '../../model/config.ts'
import type { LibrarySpec } from '../../model/library.ts'
import { DEFAULT_TIMEOUT } from '../../model/run.ts'
import { overlay } from '../overlay.ts'
import { joinPrograms } from './join-specs.ts'
import { asSpec, joinLibraries, type Part, type Parts } from './parts.ts'
import { rebase } from './rebase.ts'

/** One of the configs that a project is made of. */
export interface Layer {
  /** `own`: the project's. `workspace`: taken from its workspace root. The others are named by `extends`. */
  kind: 'own' | 'workspace' | 'path' | 'dependency'
  /** What messages call it: a package's name, or a path. */
  by: string
  /** The way from the project root to where its relative paths start; empty for the root itself. */
  base: string
  /** Where the layers that extend it stand in the list; default: the first alone. */
  parents?: readonly number[] | undefined
  /** As it was written, or as it is exported. */
  config: PluginOptions
}

/** What a config's top-level keys mean for its own specs. */
interface Defaults {
  onFail: OnFail
  timeout: number
  verify: boolean
}

function takenFrom({ kind, base, config }: Layer): PluginOptions {
  const { programs, libraries, recipes } = config
  if (kind === 'dependency') return rebase({ programs, libraries, recipes }, base)
  // A config that is extended declares less than this one, so the two cannot share a declaration file.
  const dts = kind === 'path' && config.dts ? undefined : config.dts
  return rebase({ ...config, dts, extends: undefined, config: kind === 'own' ? config.config : undefined }, base)
}

function parentsOf(layers: readonly Layer[], index: number): readonly number[] {
  return index === 0 ? [] : (layers[index]?.parents ?? [0])
}

function isUnder(layers: readonly Layer[], index: number, top: number): boolean {
  return index === top || parentsOf(layers, index).some((parent) => isUnder(layers, parent, top))
}

/**
 * A top-level key's value for one layer, by each way in which it is extended. What a config above it writes comes first,
 * then what it would have by itself. A config beside it has no say.
 */
function valuesFor<Key extends keyof Defaults>(
  layers: readonly Layer[],
  index: number,
  key: Key,
): PluginOptions[Key][] {
  const imposed = (at: number): PluginOptions[Key][] =>
    at === 0
      ? [undefined]
      : parentsOf(layers, at).flatMap((parent) => imposed(parent).map((value) => value ?? layers[parent]?.config[key]))
  const alone = layers.find(({ config }, at) => config[key] !== undefined && isUnder(layers, at, index))?.config[key]
  return [...new Set(imposed(index))].map((value) => value ?? alone)
}

function mergeSpecs<Spec>(
  layers: readonly (Layer & { defaults: Defaults })[],
  section: 'programs' | 'libraries',
  join: (key: string, parts: Parts<Spec>) => Spec,
  withDefaults: (spec: Spec, defaults: Defaults) => Spec = (spec) => spec,
): Record<string, string | Spec> {
  const byKey = new Map<string, (Part<Spec> & { own: string | Spec | null })[]>()
  for (const { by, kind, config, defaults } of layers) {
    for (const [key, given] of Object.entries<string | Spec>((config[section] ?? {}) as Record<string, Spec>)) {
      const own = kind === 'own' || kind === 'workspace' ? given : null
      const part = { by, own, spec: withDefaults(asSpec(given), defaults), onFail: defaults.onFail }
      byKey.set(key, [...(byKey.get(key) ?? []), part])
    }
  }
  return Object.fromEntries(
    [...byKey].map(([key, parts]) => [key, (parts.length === 1 && parts[0]?.own) || join(key, parts)]),
  )
}

/** Makes one config of several, the nearest first. It reads no file, so a shipped bundle can call it too. */
export function mergeLayers(given: readonly Layer[]): PluginOptions {
  const taken = given.map((layer) => ({ ...layer, config: takenFrom(layer) }))
  const layers = taken.map((layer, index) => {
    const defaults: Defaults = {
      onFail: valuesFor(taken, index, 'onFail').every((value) => value === 'warn') ? 'warn' : 'error',
      timeout: Math.max(...valuesFor(taken, index, 'timeout').map((value) => value ?? DEFAULT_TIMEOUT)),
      // A dependency's `verify` is not the project's, but without it the dependency's own programs would pass untried.
      verify: valuesFor(given, index, 'verify').includes(true),
    }
    return { ...layer, defaults }
  })
  const { settingsFolder: _, ...merged } = layers.reduceRight<PluginOptions>(
    (under, { config }) => overlay(under, config),
    {},
  )
  const { programs, libraries, settings } = merged
  const settingsFolder = isRecord(settings)
    ? undefined
    : layers.find(({ config }) => config.settings)?.config.settingsFolder
  const withDefaults = (spec: ProgramSpec, { timeout, verify }: Defaults): ProgramSpec => ({
    ...spec,
    timeout: spec.timeout ?? (timeout > (merged.timeout ?? DEFAULT_TIMEOUT) ? timeout : undefined),
    verify: spec.verify ?? (verify || undefined),
  })
  return {
    ...merged,
    ...(programs && { programs: mergeSpecs(layers, 'programs', joinPrograms, withDefaults) }),
    ...(libraries && { libraries: mergeSpecs<LibrarySpec>(layers, 'libraries', joinLibraries) }),
    ...(settingsFolder && { settingsFolder }),
  }
}
