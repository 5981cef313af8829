import { basename, dirname, join } from 'node:path'
import { isSameFile, jsonOf, upFrom } from '../../../base/files/read.ts'
import { launchOf } from './wrapper.ts'

type Ranges = Readonly<Record<string, string>>

export interface Manifest {
  name?: string
  version?: string
  bin?: string | Ranges
  engines?: { node?: string }
  dependencies?: Ranges
  optionalDependencies?: Ranges
  peerDependencies?: Ranges
  peerDependenciesMeta?: Readonly<Record<string, { optional?: boolean }>>
}

export interface NpmPackage {
  folder: string
  manifest: Manifest
}

/** Whether a package manager put it there. Elsewhere it is somebody's source, or a distribution's own build. */
export function isInNodeModules({ folder }: NpmPackage): boolean {
  return /[\\/]node_modules[\\/]/.test(folder)
}

/** The package whose package.json names this file as a `bin`. */
export function ownerOf(script: string): NpmPackage | null {
  for (const folder of upFrom(dirname(script))) {
    if (basename(folder) === 'node_modules') break
    const manifest = jsonOf<Manifest>(join(folder, 'package.json'))
    // A package may keep one in a subfolder only to say that the files there are ES modules.
    if (manifest?.bin === undefined) continue
    const files = typeof manifest.bin === 'string' ? [manifest.bin] : Object.values(manifest.bin)
    return files.some((file) => isSameFile(join(folder, file), script)) ? { folder, manifest } : null
  }
  return null
}

/** The version of the package `name`, if a command is one of its own, and the Node that a wrapper pins for it. */
export function versionOfCommand(name: string, path: string): { version: string; node: string | null } | null {
  try {
    const launch = launchOf(path)
    const { manifest } = (launch && ownerOf(launch.script)) ?? {}
    return manifest?.name === name && manifest.version
      ? { version: manifest.version, node: launch?.node ?? null }
      : null
  } catch {
    return null
  }
}
