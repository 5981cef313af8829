import { basename } from 'node:path'
import { programName } from '../../base/files/names.ts'
import { isInNodeModules, ownerOf } from '../../catalog/version-sources/npm/owner.ts'
import { launchOf } from '../../catalog/version-sources/npm/wrapper.ts'
import type { PackageRecord } from '../../model/report.ts'
import type { Installed } from './installer.ts'

export function npmRecord({ path, real }: Installed): PackageRecord | null {
  const owner = ownerOf(launchOf(path)?.script ?? real)
  // In somebody's source, the version is only the last or the next release.
  if (!owner || !isInNodeModules(owner)) return null
  const { name = '', version = '', bin } = owner.manifest
  // Corepack's `yarn` and `pnpm` are shims.
  if (name === 'corepack' && programName(path) !== name) return null
  const commands = typeof bin === 'string' ? [basename(name)] : Object.keys(bin ?? {})
  const meant = commands.includes(programName(path)) || basename(path) === basename(real)
  return meant ? { installer: 'npm', name, version } : null
}
