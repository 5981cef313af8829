import { isRecord } from '../../base/input/checks.ts'
import type { OnFail, PluginOptions, ProgramSpec } from '../../model/config.ts'
import type { LibrarySpec } from '../../model/library.ts'
import type { Tolerance } from '../../model/report.ts'
import { overlay } from '../overlay.ts'
import { asSpec, joinLibraries, joinPrograms, type Part } from './join-specs.ts'
import { rebase } from './rebase.ts'

/** One of the configs that a project is made of. */
export interface Layer {
  /** `own`: the project's. `workspace`: taken from its workspace root. The others are named by `extends`. */
  kind: 'own' | 'workspace' | 'path' | 'dependency'
  /** What messages call it: a package's name, or a path. */
  by: string
  /** The way from the project root to where its relative paths start; empty for the root itself. */
  base: string
  /** As it was written, or as it is exported. */
  config: PluginOptions
}

function takenFrom({ kind, base, config }: Layer): PluginOptions {
  const { programs, libraries, recipes } = config
  if (kind === 'dependency') return rebase({ programs, libraries, recipes }, base)
  // A config that is extended declares less than this one, so the two cannot share a declaration file.
  const dts = kind === 'path' && config.dts ? undefined : config.dts
  return rebase({ ...config, dts, extends: undefined, config: kind === 'own' ? config.config : undefined }, base)
}

function mergeSpecs<Spec extends Tolerance>(
  layers: readonly Layer[],
  section: 'programs' | 'libraries',
  onFail: OnFail,
  join: (key: string, parts: readonly Part<Spec>[]) => Spec,
): Record<string, string | Spec> {
  const byKey = new Map<string, Part<string | Spec>[]>()
  for (const { by, config } of layers) {
    for (const [key, spec] of Object.entries(config[section] ?? {}))
      byKey.set(key, [...(byKey.get(key) ?? []), { by, spec, onFail }])
  }
  const merged = [...byKey].map(([key, parts]) => {
    const [only] = parts
    const own = parts.length === 1 && layers.some(({ by, kind }) => by === only?.by && /own|workspace/.test(kind))
    return [
      key,
      own
        ? only?.spec
        : join(
            key,
            parts.map((part) => ({ ...part, spec: asSpec(part.spec) })),
          ),
    ]
  })
  return Object.fromEntries(merged)
}

/** Makes one config of several, the nearest first. It reads no file, so a shipped bundle can call it too. */
export function mergeLayers(given: readonly Layer[]): PluginOptions {
  const layers = given.map((layer) => ({ ...layer, config: takenFrom(layer) }))
  const { settingsFolder: _, ...merged } = layers.reduceRight<PluginOptions>(
    (under, { config }) => overlay(under, config),
    {},
  )
  const { programs, libraries, settings, onFail = 'error' } = merged
  const settingsFolder = isRecord(settings)
    ? undefined
    : layers.find(({ config }) => config.settings)?.config.settingsFolder
  return {
    ...merged,
    ...(programs && { programs: mergeSpecs<ProgramSpec>(layers, 'programs', onFail, joinPrograms) }),
    ...(libraries && { libraries: mergeSpecs<LibrarySpec>(layers, 'libraries', onFail, joinLibraries) }),
    ...(settingsFolder && { settingsFolder }),
  }
}
