import { ConfigError, findWorkspace, type Memo, projectRoot, wayTo, workspacePackages } from '#core'
import { type BuiltProject, loadProjectWithViteOptions } from '#unplugin'
import type { Call } from '../command.ts'
import { prepareProject } from '../project/open.ts'
import { ROOT_NAME } from './names.ts'

/** A package, loaded as a command that is run in its folder would load it. */
export type WorkspacePackage = {
  /** Its folder from the workspace root, with forward slashes; `.` for the root. */
  name: string
  folder: string
} & ({ project: BuiltProject; error: null } | { project: null; error: ConfigError })

export interface Workspace {
  root: string
  /** The root, and then its packages by folder. */
  packages: WorkspacePackage[]
}

/** A package with options in its vite.config starts a process that loads Vite. */
const AT_ONCE = 4

/** The workspace around the current folder. A project that is in none is a workspace of one. */
export async function openWorkspace(call: Call): Promise<Workspace> {
  if (call.flags.config !== undefined)
    throw new ConfigError("-r reads each package's own config, so it does not go with --config.")
  const here = projectRoot()
  const memo: Memo = new Map()
  const root = findWorkspace(here, memo) ?? here
  const folders = [root, ...(await workspacePackages(root))]

  async function open(folder: string): Promise<WorkspacePackage> {
    const name = wayTo(root, folder) || ROOT_NAME
    try {
      const loaded = await loadProjectWithViteOptions(undefined, { from: folder, workspace: root, memo })
      return { name, folder, project: await prepareProject(loaded, call, 'whole config', memo), error: null }
    } catch (error) {
      if (error instanceof ConfigError) return { name, folder, project: null, error }
      throw error
    }
  }

  const packages: WorkspacePackage[] = []
  const waiting = folders.entries()
  const work = async () => {
    for (const [index, folder] of waiting) packages[index] = await open(folder)
  }
  await Promise.all(Array.from({ length: AT_ONCE }, work))
  return { root, packages }
}
