import { join } from 'node:path'
import { resolveModulePath } from 'exsolve'
import { requireFrom } from '../../base/files/require.ts'
import { packageName, realPath, splitSpecifier } from '../packages.ts'

/** The file that a specifier stands for in a folder's code: for `import`, else for `require`. */
export function resolvedFile(specifier: string, from: string): string | null {
  const importer = join(realPath(from), 'package.json')
  try {
    // With no cache, since a dev server outlives an edit of `exports`.
    const imported = resolveModulePath(specifier, { from: importer, cache: false, try: true })
    return imported ? join(imported) : requireFrom(importer).resolve(specifier)
  } catch {
    return null
  }
}

/** The same for the package in `folder`. It is asked for its own exports, since Plug'n'Play has no node_modules to search. */
export function exportedFile(specifier: string, folder: string, from: string): string | null {
  const [name, inner] = splitSpecifier(specifier)
  const own = [packageName(folder) ?? name, inner].filter(Boolean).join('/')
  return resolvedFile(own, folder) ?? resolvedFile(specifier, from)
}
