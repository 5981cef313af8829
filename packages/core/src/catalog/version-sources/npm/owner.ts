import { basename, dirname, join } from 'node:path'
import { foldersUp } from '../../../base/files/folders.ts'
import { isSameFile, jsonOf } from '../../../base/files/read.ts'
import { installedTree } from './dependencies.ts'
import { hasItsFiles } from './entry.ts'
import { launchOf } from './wrapper.ts'

type Ranges = Readonly<Record<string, string>>

export interface Manifest {
  name?: string
  version?: string
  bin?: string | Ranges
  main?: string
  exports?: unknown
  types?: string
  typings?: string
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
  for (const folder of foldersUp(dirname(script))) {
    if (basename(folder) === 'node_modules') break
    const manifest = jsonOf<Manifest>(join(folder, 'package.json'))
    // A package may keep one in a subfolder only to say that the files there are ES modules.
    if (manifest?.bin === undefined) continue
    const files = typeof manifest.bin === 'string' ? [manifest.bin] : Object.values(manifest.bin)
    return files.some((file) => isSameFile(join(folder, file), script)) ? { folder, manifest } : null
  }
  return null
}

/**
 * The version of the package `name`, if a command is one of its own, and the Node that a wrapper pins for it. `null`
 * too if a dependency or an entry file is missing.
 */
export function versionOfCommand(name: string, path: string): { version: string; node: string | null } | null {
  try {
    const launch = launchOf(path)
    const owner = launch && ownerOf(launch.script)
    if (owner?.manifest.name !== name || !owner.manifest.version || !launch) return null
    const whole = hasItsFiles(launch.script) && installedTree(owner, process.platform)
    return whole ? { version: owner.manifest.version, node: launch.node } : null
  } catch {
    return null
  }
}
