import { createHash } from 'node:crypto'
import { existsSync, readFileSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { headOf, isSameFile, namesIn, textOf } from '../../base/files/read.ts'
import { siteFolders } from '../../catalog/watchers/python-folders.ts'
import type { PackageRecord } from '../../model/report.ts'
import { type Installed, standsForItself } from './installer.ts'

// A row of RECORD for a file outside the folder of packages, with its hash if it has one.
const OUTSIDE_ROW = /^"?((?:\.\.|\/)[^,"\n]*)"?,([^,\n]*),\d*\r?$/gm

/** Whether a package's RECORD lists this script as it now is. */
function recordsScript(folder: string, script: string): boolean {
  return [...(textOf(join(folder, 'RECORD')) ?? '').matchAll(OUTSIDE_ROW)].some(([, file = '', hash = '']) => {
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
  const headers = headOf(join(folder, 'METADATA'), 65_536)
  const [name, version] = [/^Name: *(\S+)/m, /^Version: *(\S+)/m].map((field) => field.exec(headers)?.[1])
  if (!name || !version) return null
  const byPipx = existsSync(join(prefix, 'pipx_metadata.json'))
  const installer = byPipx ? 'pipx' : textOf(join(folder, 'INSTALLER'))?.trim() || 'pip'
  return { installer, name, version: version.replace(/^\d+!/, '') }
}
