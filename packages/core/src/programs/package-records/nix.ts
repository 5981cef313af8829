import type { PackageRecord } from '../../model/report.ts'
import { type Installed, installedBy } from './installer.ts'

const OUTPUT = /-(?:bin|out|dev|lib|tools|client|server)$/

export function nixRecord(file: Installed): PackageRecord | null {
  const item = installedBy('Nix', file)
  if (!item) return null
  // Nix's own rule: the version starts after the first dash that no letter follows.
  const [, name, version] = /^(.+?)-(\d.*)$/.exec(item.name.replace(OUTPUT, '')) ?? []
  // python3-3.12.4-env holds wrappers for the scripts of other packages.
  if (!name || !version || /-(?!unstable|rc|beta|alpha|pre)[a-z]/i.test(version)) return null
  return { installer: item.installer, name, version }
}
