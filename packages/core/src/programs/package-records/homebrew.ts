import { basename } from 'node:path'
import { jsonOf } from '../../base/files/read.ts'
import type { PackageRecord } from '../../model/report.ts'
import { type Installed, installedBy } from './installer.ts'

interface Receipt {
  source?: { spec?: string; versions?: { stable?: string } }
}

export function homebrewRecord(file: Installed): PackageRecord | null {
  const keg = installedBy('Homebrew', file)
  if (!keg?.receipt) return null
  const { source } = jsonOf<Receipt>(keg.receipt) ?? {}
  const version = basename(keg.folder).replace(/_\d+$/, '')
  const agreed = source?.spec !== 'head' && (source?.versions?.stable ?? version) === version
  return agreed ? { installer: keg.installer, name: keg.name, version } : null
}
