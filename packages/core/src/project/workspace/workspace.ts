import { foldersUp, isRepository, packageOf, wayTo } from '../root.ts'
import { workspacePatterns } from './manifests.ts'
import { listsFolder } from './patterns.ts'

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
