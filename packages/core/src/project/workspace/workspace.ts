import { foldersUp, wayTo } from '../../base/files/folders.ts'
import { type Memo, remembered } from '../../base/memo.ts'
import { isRepository, packageOf } from '../root.ts'
import { workspacePatterns } from './manifests.ts'
import { folderMatcher } from './patterns.ts'

/** The root of the workspace that lists this project's package; `null` if none does, and for that root itself. */
export function findWorkspace(root: string, memo?: Memo): string | null {
  const member = packageOf(root)
  if (!member) return null
  const folders = foldersUp(member)
  const workspace = folders.find((folder, index) => {
    try {
      const isListed = remembered(memo, `workspace ${folder}`, () => {
        const patterns = workspacePatterns(folder)
        return patterns && folderMatcher(patterns)
      })
      return isListed && (folder === member || isListed(wayTo(folder, member)))
    } catch (error) {
      // A broken file above the repository is most likely not this project's.
      if (folders.slice(0, index).some(isRepository)) return false
      throw error
    }
  })
  return workspace && workspace !== root ? workspace : null
}
