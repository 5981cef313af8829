import { statSync } from 'node:fs'
import { join } from 'node:path'
import { programName } from '../../base/files/names.ts'
import { isSameFile } from '../../base/files/read.ts'
import type { Machine } from '../../base/machine.ts'
import { isItself } from '../../host/cache/policy.ts'
import { type ReleaseFolder, releaseFolderOf } from '../../host/cache/release-folder.ts'
import type { PackageRecord } from '../../model/report.ts'

// Homebrew writes its receipt before it relocates and signs a keg's files.
const INSTALL_MS = 120_000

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

/** The folder of the release with which this installer put the file there. */
export function installedBy(installer: ReleaseFolder['installer'], file: Installed): ReleaseFolder | null {
  const release = releaseFolderOf(file.real, file.machine)
  if (release?.installer !== installer) return null
  // A file that is newer than the install was put there by something else, such as `gem install` or a self-update.
  if (release.receipt && statSync(file.real).mtimeMs > statSync(release.receipt).mtimeMs + INSTALL_MS) return null
  return standsForItself(file, (name) => isSameFile(join(release.folder, 'bin', name), file.real)) ? release : null
}
