import { readFileSync, realpathSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { foldersUp, hasFile } from '../base/files/folders.ts'
import { requireFrom } from '../base/files/require.ts'
import { decodeText } from '../base/input/text-file.ts'

/** The part of Yarn's Plug'n'Play interface that is used here. */
interface PlugAndPlay {
  resolveToUnqualified(name: string, issuer: string): string | null
  resolveVirtual?(path: string): string | null
}

function plugAndPlay(from: string): PlugAndPlay | null {
  const top = foldersUp(from).find((folder) => hasFile(folder, '.pnp.cjs'))
  return top ? requireFrom(join(top, 'package.json'))('./.pnp.cjs') : null
}

/** The one name of a file or folder, through symlinks and through the virtual folders of Yarn. */
export function realPath(path: string): string {
  try {
    return realpathSync((path.includes('__virtual__') && plugAndPlay(path)?.resolveVirtual?.(path)) || path)
  } catch {
    return path
  }
}

/** Where a package is installed, as seen from a folder. `require.resolve` would stop at its `exports`. */
export function packageFolder(name: string, from: string): string | null {
  const installed = foldersUp(realPath(from))
    .map((folder) => join(folder, 'node_modules', name))
    .find((folder) => hasFile(folder, 'package.json'))
  try {
    const found = installed ?? plugAndPlay(from)?.resolveToUnqualified(name, join(from, '/'))
    return found ? realPath(resolve(found)) : null
  } catch {
    // Yarn throws for a package that is not among the dependencies.
    return null
  }
}

/** `@scope/name/inner` → `@scope/name` and `inner`. */
export function splitSpecifier(specifier: string): [name: string, inner: string | undefined] {
  const [, name = specifier, inner] = /^((?:@[^/]*\/)?[^/]+)(?:\/(.+))?/.exec(specifier) ?? []
  return [name, inner]
}

function manifestOf(folder: string): Record<string, unknown> {
  try {
    return { ...JSON.parse(decodeText(readFileSync(join(folder, 'package.json')))) }
  } catch {
    return {}
  }
}

export function packageName(folder: string): string | null {
  const { name } = manifestOf(folder)
  return typeof name === 'string' && name !== '' ? name : null
}
