// The installers that give each release of a package a folder of its own.
import { realpathSync, statSync } from 'node:fs'
import { basename, join } from 'node:path'
import { isSameFile, jsonOf } from '../../base/files/read.ts'
import { type Keg, kegOf, scoopTarget } from '../../host/cache/package-folders.ts'
import type { PackageRecord } from '../../model/report.ts'
import { type Installed, standsForItself } from './installer.ts'

// Homebrew writes its receipt before it relocates and signs a keg's files.
const INSTALL_MS = 120_000
const NIX_OUTPUT = /-(?:bin|out|dev|lib|tools|client|server)$/

/** A file that is newer than the install was put there by something else, such as `gem install` or a self-update. */
function isInstalledFile({ folder, receipt }: Keg, file: Installed): boolean {
  if (receipt && statSync(file.real).mtimeMs > statSync(receipt).mtimeMs + INSTALL_MS) return false
  return standsForItself(file, (name) => isSameFile(join(folder, 'bin', name), file.real))
}

export function homebrewRecord(file: Installed): PackageRecord | null {
  const keg = kegOf(file.real, file.machine)
  if (keg?.installer !== 'Homebrew' || !isInstalledFile(keg, file)) return null
  const { source } = jsonOf<{ source?: { spec?: string; versions?: { stable?: string } } }>(keg.receipt ?? '') ?? {}
  const version = basename(keg.folder).replace(/_\d+$/, '')
  const agreed = source?.spec !== 'head' && (source?.versions?.stable ?? version) === version
  return agreed ? { installer: keg.installer, name: keg.name, version } : null
}

export function nixRecord(file: Installed): PackageRecord | null {
  const keg = kegOf(file.real, file.machine)
  if (keg?.installer !== 'Nix' || !isInstalledFile(keg, file)) return null
  // Nix's own rule: the version starts after the first dash that no letter follows.
  const [, name, version] = /^(.+?)-(\d.*)$/.exec(keg.name.replace(NIX_OUTPUT, '')) ?? []
  // python3-3.12.4-env holds wrappers for the scripts of other packages.
  if (!name || !version || /-(?!unstable|rc|beta|alpha|pre)[a-z]/i.test(version)) return null
  return { installer: keg.installer, name, version }
}

export function scoopRecord({ path, real, machine }: Installed): PackageRecord | null {
  const target = scoopTarget(path)
  const file = target ? { path: target, real: realpathSync.native(target), machine } : { path, real, machine }
  const keg = kegOf(file.real, machine)
  if (keg?.installer !== 'Scoop' || !isInstalledFile(keg, file)) return null
  const version = jsonOf<{ version?: string }>(join(keg.folder, 'manifest.json'))?.version
  return version ? { installer: keg.installer, name: keg.name, version } : null
}
