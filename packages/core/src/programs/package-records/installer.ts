import { programName } from '../../base/files/names.ts'
import type { Machine } from '../../base/machine.ts'
import { isItself } from '../../host/cache/policy.ts'
import type { PackageRecord } from '../../model/report.ts'

export interface Installed {
  /** As it was found. */
  path: string
  real: string
  machine: Machine
}

/** Looks a file up in one installer's records. It may throw where they are damaged. */
export type Installer = (file: Installed) => PackageRecord | null

/**
 * Whether the file behind a link is the program that the link names. ccache, snap and a version manager stand behind
 * links of many names, and their version is not the program's. A package's own link may have any name.
 */
export function standsForItself({ path, real }: Installed, ownsLink: (name: string) => boolean): boolean {
  const [name, realName] = [programName(path), programName(real)]
  if (name === realName) return true
  return !/wrapper|shim|chooser|proxy/i.test(realName) && (isItself(name, realName) || ownsLink(name))
}
