import { dirname, join } from 'node:path'
import { workspacePatterns } from './manifests.ts'
import { folderMatcher, manifestGlobs } from './patterns.ts'

/** The folders of a workspace's packages, sorted, without the root itself. A folder that is no workspace root has none. */
export async function workspacePackages(root: string): Promise<string[]> {
  const patterns = workspacePatterns(root)
  if (!patterns?.length) return []
  const { glob } = await import('tinyglobby')
  const { included } = manifestGlobs(patterns)
  const manifests = await glob(included, { cwd: root, ignore: ['**/node_modules/**'], expandDirectories: false })
  const isListed = folderMatcher(patterns)
  return manifests
    .map((manifest) => dirname(manifest))
    .filter((folder) => folder !== '.' && isListed(folder))
    .sort()
    .map((folder) => join(root, folder))
}
