import { existsSync, readFileSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'

export const CONFIG_FILES: readonly string[] = ['ts', 'mts', 'js', 'mjs', 'json'].map((end) => `programs.config.${end}`)

/** A folder and each one above it, nearest first. */
export function foldersUp(start: string): string[] {
  const folder = resolve(start)
  return dirname(folder) === folder ? [folder] : [folder, ...foldersUp(dirname(folder))]
}

export function hasFile(folder: string, ...names: readonly string[]): boolean {
  return names.some((name) => existsSync(join(folder, name)))
}

function mentions(file: string, text: RegExp): boolean {
  try {
    return text.test(readFileSync(file, 'utf8'))
  } catch {
    return false
  }
}

/** The top of a git repository or worktree. A submodule is a part of the project around it. */
export function isRepository(folder: string): boolean {
  return hasFile(folder, '.git') && !mentions(join(folder, '.git'), /^gitdir:.*[\\/]modules[\\/]/)
}

/**
 * The nearest folder with a config file or a package.json, upward from `start`; `null` outside any project.
 * Above the repository, a package.json that declares no programs is a stray one, as `npm install` leaves in a home folder.
 */
export function findRoot(start: string): string | null {
  let outside = false
  for (const folder of foldersUp(start)) {
    const manifest = join(folder, 'package.json')
    if ((outside ? mentions(manifest, /"programs"\s*:/) : existsSync(manifest)) || hasFile(folder, ...CONFIG_FILES))
      return folder
    outside ||= isRepository(folder)
  }
  return null
}

export function cacheFolder(root: string): string {
  return join(root, 'node_modules', '.cache', 'unplugin-programs')
}
