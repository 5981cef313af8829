import { ConfigError } from '../../base/error.ts'
import type { Platform } from '../../base/machine.ts'
import type { ProgramSpec } from '../../model/config.ts'
import { specOf } from './names.ts'

/** A spec as it holds on one system. */
export function specOn(platform: Platform, key: string, given: string | ProgramSpec): ProgramSpec {
  const spec = specOf(given).bySystem?.[platform] ?? specOf(given)
  if (spec.pinned && !spec.pins)
    throw new ConfigError(
      `${key}: "pinned" needs the project's pin files, which findProgram and a shipped app do not read. Give a "version".`,
    )
  return spec.pins ? { ...spec, pins: spec.pins.filter(({ os }) => os?.includes(platform) ?? true) } : spec
}

/** What stands beside `anyOf` holds for each alternative. */
export function alternativeSpec(whole: ProgramSpec, name: string, own: ProgramSpec): ProgramSpec {
  const { version, has, check = [], neededBy = [], others = [] } = whole
  const { dirs, home, beside, timeout, allowUnknownVersion, verify } = whole
  const { args, pattern, fetch } = own
  const pinsOf = ({ pins = [] }: ProgramSpec) => pins.filter(({ choice }) => choice === name)
  const shared = { by: '', version: version || undefined, has, typed: true }
  return {
    ...{ dirs, home, beside, timeout, allowUnknownVersion, verify },
    ...own,
    version: version === false ? false : own.version,
    check: [check, own.check ?? []].flat(),
    neededBy: [...neededBy, ...(own.neededBy ?? []), shared],
    pins: [...pinsOf(whole), ...(own.pins ?? [])],
    others: [
      ...(own.others ?? []),
      ...others.map((other) => ({ ...other, args, pattern, fetch, pins: pinsOf(other) })),
    ],
  }
}
