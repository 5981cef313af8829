import { join, relative, sep } from 'node:path'
import { foldersUp, hasFile, isRepository } from '../root.ts'
import { workspacePatterns } from './manifests.ts'
import { listsFolder } from './patterns.ts'

/** The way from one folder to another, with forward slashes. It is empty if they are the same. */
export function wayTo(from: string, to: string): string {
  return relative(from, to).replaceAll(sep, '/')
}

/** The package that a project is, or is a folder of: a config file makes a project, and no package. */
export function packageOf(root: string): string | undefined {
  const nearest = foldersUp(root).find((folder) => hasFile(folder, 'package.json') || isRepository(folder))
  return nearest && hasFile(nearest, 'package.json') ? nearest : undefined
}

/** The root of the workspace that lists this project's package; `null` if none does, and for that root itself. */
export function findWorkspace(root: string): string | null {
  const member = packageOf(root)
  if (!member) return null
  const folders = foldersUp(member)
  const workspace = folders.find((folder, index) => {
    try {
      const patterns = workspacePatterns(folder)
      return patterns && (folder === member || listsFolder(patterns, wayTo(folder, member)))
    } catch (error) {
      // A broken file above the repository is most likely not this project's.
      if (folders.slice(0, index).some(isRepository)) return false
      throw error
    }
  })
  return workspace && workspace !== root ? workspace : null
}

/** Each node_modules/.bin that exists, from the project up to its workspace root. */
export function binFolders(root: string, workspace: string | null): string[] {
  const folders = foldersUp(root)
  return folders
    .slice(0, folders.indexOf(workspace ?? packageOf(root) ?? root) + 1)
    .filter((folder) => hasFile(folder, 'node_modules/.bin'))
    .map((folder) => join(folder, 'node_modules', '.bin'))
}
