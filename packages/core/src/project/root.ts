import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { foldersUp, hasFile } from '../base/files/folders.ts'

export const CONFIG_FILES: readonly string[] = ['ts', 'mts', 'js', 'mjs', 'json'].map((end) => `programs.config.${end}`)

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

/** The package that a project is, or is a folder of: a config file makes a project, and no package. */
export function packageOf(root: string): string | undefined {
  const nearest = foldersUp(root).find((folder) => hasFile(folder, 'package.json') || isRepository(folder))
  return nearest && hasFile(nearest, 'package.json') ? nearest : undefined
}

/** Each node_modules/.bin that exists, from the project up to its workspace root. */
export function binFolders(root: string, workspace: string | null): string[] {
  const folders = foldersUp(root)
  return folders
    .slice(0, folders.indexOf(workspace ?? packageOf(root) ?? root) + 1)
    .filter((folder) => hasFile(folder, 'node_modules/.bin'))
    .map((folder) => join(folder, 'node_modules', '.bin'))
}
