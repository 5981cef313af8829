import { mapValues } from '../../base/records.ts'
import type { ProgramSpec } from '../../model/config.ts'
import { specOf } from './names.ts'

/** A spec with these fields, on every system. */
export function withFields(given: string | ProgramSpec, fields: ProgramSpec): ProgramSpec {
  const { bySystem, ...spec } = specOf(given)
  return { ...spec, ...fields, ...(bySystem && { bySystem: mapValues(bySystem, (each) => withFields(each, fields)) }) }
}

/** A spec with one range in place of all that it had: its own, its pins, its types' and alternatives', and other configs'. */
export function withRange(given: string | ProgramSpec, range: string): string | ProgramSpec {
  return typeof given === 'string' ? range : replaceRanges(given, range)
}

function replaceRanges({ pinned: _pinned, pins: _pins, ...spec }: ProgramSpec, range: string): ProgramSpec {
  const { neededBy, others, bySystem } = spec
  const field = spec.anyOf ? 'anyOf' : 'types'
  const choices = spec[field]
  return {
    ...spec,
    version: choices ? undefined : range,
    ...(choices && { [field]: mapValues<string | ProgramSpec, unknown>(choices, (each) => withRange(each, range)) }),
    ...(neededBy && { neededBy: neededBy.map(({ version: _, ...need }) => need) }),
    ...(others && { others: others.map((each) => replaceRanges(each, '*')) }),
    ...(bySystem && { bySystem: mapValues(bySystem, (each) => replaceRanges(each, range)) }),
  }
}
