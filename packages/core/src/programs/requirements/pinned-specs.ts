import type { KeyPath } from '../../base/input/place.ts'
import type { Config, Pin, ProgramSpec } from '../../model/config.ts'

/** A spec that has `pinned`. */
export interface PinnedSpec {
  spec: ProgramSpec
  /** Where it stands in the config. */
  path: KeyPath
  /** The key, or the alternative, that it belongs to, and the spec that names its commands. */
  key: string
  program: ProgramSpec
}

/** The pins of each spec of a config, by its path. This is how a bundle carries those of a config that is code. */
export type PinTable = Record<string, readonly Pin[]>

function hasPinned(given: string | ProgramSpec): given is ProgramSpec {
  if (typeof given === 'string') return false
  const { pinned, anyOf = {}, bySystem = {}, others = [] } = given
  return Boolean(pinned) || [...Object.values(anyOf), ...Object.values(bySystem), ...others].some(hasPinned)
}

export function usesPins({ programs = {} }: Config): boolean {
  return Object.values(programs).some(hasPinned)
}

/** The config with `pins` on each spec that has `pinned`. */
export function withPins<Given extends Config>(
  config: Given,
  pinsFor: (pinned: PinnedSpec) => readonly Pin[] | undefined,
): Given {
  function visit(spec: ProgramSpec, path: KeyPath, key: string, program = spec): ProgramSpec {
    const { pinned, anyOf, bySystem, others } = spec
    return {
      ...spec,
      ...(pinned && { pins: pinsFor({ spec, path, key, program }) }),
      ...(anyOf && { anyOf: visitEach(anyOf, [...path, 'anyOf']) }),
      ...(bySystem && { bySystem: visitEach(bySystem, [...path, 'bySystem'], key) }),
      ...(others && { others: others.map((other, index) => visit(other, [...path, 'others', index], key, spec)) }),
    }
  }
  function visitEach(specs: NonNullable<Config['programs']>, path: KeyPath, key?: string) {
    const visited = Object.entries(specs).map(([name, spec]) => [
      name,
      hasPinned(spec) ? visit(spec, [...path, name], key ?? name) : spec,
    ])
    return Object.fromEntries(visited)
  }
  return config.programs && usesPins(config)
    ? { ...config, programs: visitEach(config.programs, ['programs']) }
    : config
}

/** The pins that have been read into a config. */
export function pinTable(config: Config): PinTable {
  const table: PinTable = {}
  withPins(config, ({ spec: { pins = [] }, path }) => {
    table[JSON.stringify(path)] = pins
    return pins
  })
  return table
}

/** Puts them into the same config, as it is evaluated on another machine. */
export function withPinTable<Given extends Config>(config: Given, table: PinTable = {}): Given {
  return withPins(config, ({ path }) => table[JSON.stringify(path)])
}
