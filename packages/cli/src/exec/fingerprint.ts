import { createHash } from 'node:crypto'
import type { Report } from '#core'

export const FINGERPRINT = 'UNPLUGIN_PROGRAMS_FINGERPRINT'

export function hashOf(value: unknown): string {
  return createHash('sha256').update(JSON.stringify(value)).digest('hex')
}

/**
 * A hash of all that a build can take from these reports. Paths count, because a bundle has them built in. The order of
 * keys does not, and neither does the number of packages that have the same entry.
 */
export function fingerprintOf(reports: readonly Report[]): string {
  const entries = reports.flatMap(({ programs, libraries, settings }) =>
    [programs, libraries, settings].flatMap((part, index) =>
      Object.entries(part).map((entry) => JSON.stringify([index, entry])),
    ),
  )
  return hashOf([...new Set(entries)].sort())
}
