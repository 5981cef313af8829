import { realpathSync } from 'node:fs'
import { jsonOf, textOf } from '../../base/files/read.ts'
import type { PackageRecord } from '../../model/report.ts'
import { type Installed, installedBy } from './installer.ts'

/** The program that one of Scoop's shims starts, unless it adds arguments: then that is only an interpreter. */
function shimTarget(path: string): string | undefined {
  if (!/[\\/]shims[\\/][^\\/]+\.exe$/i.test(path)) return undefined
  return /^\ufeff?path *= *"?([^"\r\n]+)"?\s*$/.exec(textOf(path.replace(/exe$/i, 'shim')) ?? '')?.[1]
}

export function scoopRecord(file: Installed): PackageRecord | null {
  const target = shimTarget(file.path)
  const app = installedBy('Scoop', target ? { ...file, path: target, real: realpathSync.native(target) } : file)
  if (!app?.receipt) return null
  // The manifest is named like the receipt. Beside scoop-install.json, a manifest.json is the app's own.
  const version = jsonOf<{ version?: string }>(app.receipt.replace(/install\.json$/, 'manifest.json'))?.version
  return version ? { installer: app.installer, name: app.name, version } : null
}
