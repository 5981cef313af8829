import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs'
import { sep } from 'node:path'
import { versionMatchesRange } from '../../../base/ranges/range.ts'
import { hasMainFile } from './entry.ts'
import type { Manifest, NpmPackage } from './owner.ts'

const FOR_ONE_SYSTEM = /\b(?:linux|darwin|win32|windows)-(?:x64|arm64)\b/
const MODULES = `${sep}node_modules`
const fits = new Map<string, boolean>()

function packageAt(place: string): NpmPackage | null {
  if (!existsSync(place)) return null
  return { folder: realpathSync.native(place), manifest: JSON.parse(readFileSync(`${place}/package.json`, 'utf8')) }
}

/** The package that Node loads by this name from a folder. `known` spares reading a package.json twice. */
export function packageFrom(from: string, name: string, known: Map<string, NpmPackage> = new Map()): NpmPackage | null {
  // Plain strings: `dirname` and `join` would be a third of the cost of the walk.
  for (let end = from.length; end >= 0; end = from.lastIndexOf(sep, end - 1)) {
    const parent = from.slice(0, end)
    const place = `${parent}${MODULES}${sep}${name}`
    const found = parent.endsWith(MODULES) ? null : (known.get(place) ?? packageAt(place))
    if (found) known.set(place, found)
    if (found || end === 0) return found
  }
  return null
}

export function satisfies(version: string, range = '*'): boolean {
  const key = `${version} ${range}`
  if (!fits.has(key)) fits.set(key, versionMatchesRange(version, range))
  return fits.get(key) === true
}

/** Where a nested copy is missing, Node finds one of another major release further up. */
function isNear(range: string, { version = '' }: Manifest): boolean {
  const major = /^[~^]?(\d+)\.[\d.]+$/.exec(range)?.[1]
  return major === undefined || version.startsWith(`${major}.`)
}

function holdsBinary(folder: string): boolean {
  return readdirSync(folder, { withFileTypes: true }).some((entry) => {
    const path = `${folder}/${entry.name}`
    if (entry.isDirectory()) return holdsBinary(path)
    return /\.(?:node|exe)$/.test(entry.name) || (!entry.name.includes('.') && (statSync(path).mode & 0o111) !== 0)
  })
}

/** Of packages such as `@esbuild/linux-x64`, the ones that this system could use. */
function forSystem(names: readonly string[], platform: string): string[] {
  const shape = new RegExp(`\\b${platform === 'win32' ? 'win(?:32|dows)' : platform}-(?:${process.arch}|universal)\\b`)
  const own = names.filter((name) => shape.test(name))
  const wantsMusl = existsSync('/etc/alpine-release') && own.some((name) => name.includes('musl'))
  return own.filter((name) => name.includes('musl') === wantsMusl)
}

/** The names of a package's binaries, one for each system, of which an installer takes one. */
export function binariesOf({ optionalDependencies = {} }: Manifest): string[] {
  return Object.keys(optionalDependencies).filter((name) => FOR_ONE_SYSTEM.test(name))
}

function hasBinary({ folder, manifest }: NpmPackage, platform: string): boolean {
  const binaries = binariesOf(manifest)
  const isInstalled = (name: string) => {
    const found = packageFrom(folder, name)
    return (
      found !== null && found.manifest.version === manifest.optionalDependencies?.[name] && holdsBinary(found.folder)
    )
  }
  return binaries.length === 0 || forSystem(binaries, platform).some(isInstalled)
}

export interface InstalledTree {
  packages: NpmPackage[]
  /** The names of those that are there, and yet may not be what is needed. */
  doubts: string[]
}

/**
 * A package and all that it needs: its dependencies and theirs, the peers that they require, their main files, and
 * their binaries for this system. `null` if one is missing.
 */
export function installedTree(owner: NpmPackage, platform: string): InstalledTree | null {
  const known = new Map<string, NpmPackage>()
  const reached = new Map([[owner.folder, owner]])
  const doubts: string[] = []
  for (const each of reached.values()) {
    const { dependencies = {}, optionalDependencies = {}, peerDependencies, peerDependenciesMeta } = each.manifest
    if (!hasBinary(each, platform)) return null
    if (!hasMainFile(each)) {
      if (each.manifest.main || each.manifest.exports) return null
      doubts.push(each.folder)
    }
    const peers = Object.entries(peerDependencies ?? {}).filter(([name]) => !peerDependenciesMeta?.[name]?.optional)
    for (const [name, range] of [...Object.entries(dependencies), ...peers]) {
      if (name in optionalDependencies || name.startsWith('@types/')) continue
      const found = packageFrom(each.folder, name, known)
      if (!found) return null
      // typedoc, for one, crashes as it starts beside a TypeScript that it does not support.
      if (!(name in dependencies ? isNear(range, found.manifest) : satisfies(found.manifest.version ?? '', range)))
        doubts.push(name)
      reached.set(found.folder, found)
    }
  }
  return { packages: [...reached.values()], doubts }
}
