import { createHash } from 'node:crypto'
import { existsSync, readFileSync } from 'node:fs'
import { dirname, join, relative } from 'node:path'
import { foldersUp } from '../../base/files/folders.ts'
import { namesIn } from '../../base/files/read.ts'
import type { PackageRecord } from '../../model/report.ts'
import { type Installed, standsForItself } from './installer.ts'

interface CondaPath {
  _path: string
  sha256?: string
  sha256_in_prefix?: string
  prefix_placeholder?: string
}

interface CondaPackage {
  name: string
  version: string
  files?: string[]
  paths_data?: { paths?: CondaPath[] }
}

function isAsInstalled(file: string, listed: CondaPath | undefined): boolean {
  // Installing writes the prefix into some files. macOS's are signed again after that, so either hash may be the one.
  const sums = [listed?.sha256_in_prefix, listed?.sha256].filter(Boolean)
  if (sums.length === 0 || (listed?.prefix_placeholder && !listed.sha256_in_prefix)) return true
  return sums.includes(createHash('sha256').update(readFileSync(file)).digest('hex'))
}

export function condaRecord(file: Installed): PackageRecord | null {
  const prefix = foldersUp(dirname(file.real)).find((folder) => existsSync(join(folder, 'conda-meta')))
  if (prefix === undefined) return null
  const inside = relative(prefix, file.real).replaceAll('\\', '/')
  const owners = namesIn(join(prefix, 'conda-meta'))
    .filter((name) => name.endsWith('.json'))
    .map((name) => readFileSync(join(prefix, 'conda-meta', name)))
    .filter((bytes) => bytes.includes(`"${inside}"`))
    .map((bytes): CondaPackage => JSON.parse(bytes.toString()))
    .filter(({ files, paths_data }) => {
      const listed = paths_data?.paths?.find(({ _path }) => _path === inside)
      return (listed ?? files?.includes(inside)) && isAsInstalled(file.real, listed)
    })
  // conda lets one package overwrite another's file.
  const [owner] = owners
  if (!owner || owners.length > 1) return null
  if (!standsForItself(file, (name) => owner.files?.includes(`bin/${name}`) ?? false)) return null
  return { installer: 'conda', name: owner.name, version: String(owner.version).replace(/^\d+!/, '') }
}
