import { realpathSync } from 'node:fs'
import type { Context } from '../../host/context.ts'
import type { PackageRecord } from '../../model/report.ts'
import { condaRecord } from './conda.ts'
import { dpkgRecord } from './dpkg.ts'
import { homebrewRecord } from './homebrew.ts'
import type { Installer } from './installer.ts'
import { nixRecord } from './nix.ts'
import { npmRecord } from './npm.ts'
import { pythonRecord } from './python.ts'
import { scoopRecord } from './scoop.ts'

// The innermost first: what npm installs under Homebrew's Node is not Node.
const INSTALLERS: readonly Installer[] = [
  npmRecord,
  condaRecord,
  pythonRecord,
  homebrewRecord,
  nixRecord,
  scoopRecord,
  dpkgRecord,
]

/** `0.0.0` and `0.0~git20210101` are what packagers write for a program that has had no release. */
function isRelease(version: unknown): boolean {
  return typeof version === 'string' && /^\d/.test(version) && !/^0(?:\.0)*(?![\d.])/.test(version)
}

/** The package that installed this file, if an installer's record proves it and names a release. It never throws. */
export function packageRecord(path: string, { machine }: Context): PackageRecord | null {
  for (const installer of INSTALLERS) {
    try {
      const record = installer({ path, real: realpathSync.native(path), machine })
      if (record) return isRelease(record.version) ? record : null
    } catch {
      // A damaged record is no record.
    }
  }
  return null
}
