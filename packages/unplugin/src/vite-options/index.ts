import { existsSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { findRoot, findWorkspace, foldersUp, isRepository, type LoadedProject, loadProject, projectRoot } from '#core'
import { mentionsIn } from './mentions.ts'
import type { ViteSetUp } from './read-options.ts'

const configsOf = (tool: string) => ['js', 'mjs', 'ts', 'cjs', 'mts', 'cts'].map((end) => `${tool}.config.${end}`)

/** A project as its build sees it. */
export interface BuiltProject extends LoadedProject {
  /** The config of Vite or Vitest whose options or root were taken. */
  viteConfig: string | null
}

/** The folders whose Vite config may build this project: those in it, then those above it that may name it as their `root`. */
function foldersToSearch(from: string, root: string): string[] {
  const folders = foldersUp(from)
  const top = findWorkspace(root) ?? (isRepository(root) ? null : findRoot(dirname(root))) ?? root
  return folders.slice(0, folders.indexOf(top) + 1)
}

/** `null` if the plugin is not there. Vite is loaded only if the text leaves a doubt. */
async function setUpIn(file: string, above: boolean): Promise<ViteSetUp | 'plain' | null> {
  const { used, options, code } = mentionsIn(file)
  const moved = /(?<![\w.$'"/-])['"]?root['"]?\s*[:,}]/.test(code)
  if (!used || (above && !moved)) return null
  if (!moved && options.length === 0) return 'plain'
  try {
    return await (await import('./read-options.ts')).readSetUp(file)
  } catch (error) {
    if (options.length > 0 && !above) throw error
    // The word may mean anything in that file, so this is no reason to stop.
    console.warn(`${(error as Error).message}\nAny "root" that it sets is not followed.`)
    return null
  }
}

async function findSetUp(from: string): Promise<(ViteSetUp & { file: string }) | null> {
  const root = projectRoot(from)
  const folders = foldersToSearch(from, root)
  for (const [index, folder] of folders.entries()) {
    const above = index > folders.indexOf(root)
    for (const tool of ['vite', 'vitest']) {
      const file = configsOf(tool)
        .map((name) => join(folder, name))
        .find(existsSync)
      const setUp = file ? await setUpIn(file, above) : null
      if (setUp === 'plain') return null
      if (!file || !setUp) continue
      if (!above || projectRoot(setUp.root) === root) return { ...setUp, file }
    }
  }
  return null
}

/** The project around the current folder, with the root and the options that its vite.config gives the plugin. */
export async function loadProjectWithViteOptions(config?: string): Promise<BuiltProject> {
  const setUp = await findSetUp(process.cwd())
  const project = await loadProject({
    from: setUp?.root,
    options: config === undefined ? setUp?.options : { ...setUp?.options, config: resolve(config) },
    optionsName: setUp?.file,
  })
  return { ...project, viteConfig: setUp?.file ?? null }
}
