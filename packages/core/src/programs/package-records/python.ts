import { createHash } from 'node:crypto'
import { existsSync, readFileSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { isSameFile, namesIn, textOf } from '../../base/files/read.ts'
import { distributionAt, recordedFiles } from '../../catalog/version-sources/python/distribution.ts'
import type { PackageRecord } from '../../model/report.ts'
import { type Installed, standsForItself } from './installer.ts'

/** The folders for packages under a prefix or a virtual environment. */
function siteFolders(prefix: string): string[] {
  const versions = namesIn(join(prefix, 'lib')).filter((name) => /^python3/.test(name))
  return [
    ...versions.flatMap((name) => ['site-packages', 'dist-packages'].map((site) => join(prefix, 'lib', name, site))),
    join(prefix, 'Lib/site-packages'),
    // Where `pip install --user` puts them on macOS and on Windows.
    join(prefix, 'lib/python/site-packages'),
    join(prefix, 'site-packages'),
  ]
}

/** Whether a package's RECORD lists this script as it now is. */
function recordsScript(folder: string, script: string): boolean {
  return recordedFiles(folder, /(?:\.\.|\/)[^,"\n]*/).some(({ file, hash }) => {
    if (!isSameFile(resolve(dirname(folder), file), script)) return false
    const [method = '', sum] = hash.split('=')
    return hash === '' || createHash(method).update(readFileSync(script)).digest('base64url') === sum
  })
}

export function pythonRecord(file: Installed): PackageRecord | null {
  if (!standsForItself(file, () => false)) return null
  const prefix = dirname(dirname(file.real))
  const folder = siteFolders(prefix)
    .flatMap((site) => namesIn(site).map((name) => join(site, name)))
    .find((each) => each.endsWith('.dist-info') && recordsScript(each, file.real))
  // An editable install runs a source folder, which has moved on since the version was noted.
  if (!folder || /"editable": *true/.test(textOf(join(folder, 'direct_url.json')) ?? '')) return null
  const { name = '', version = '' } = distributionAt(folder) ?? {}
  const byPipx = existsSync(join(prefix, 'pipx_metadata.json'))
  const installer = byPipx ? 'pipx' : textOf(join(folder, 'INSTALLER'))?.trim() || 'pip'
  return { installer, name, version: version.replace(/^\d+!/, '') }
}
