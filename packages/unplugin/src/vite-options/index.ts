// The CLI and `register` each bundle this, so that the core need know no bundler.
import { dirname, join, resolve } from 'node:path'
import {
  findRoot,
  findWorkspace,
  foldersUp,
  isRepository,
  type LoadedProject,
  loadProject,
  type Memo,
  type PluginOptions,
  projectRoot,
  readableNames,
  remembered,
} from '#core'
import type { ViteSetUp } from './load-config.ts'
import { mentionsIn } from './mentions.ts'

const configsOf = (tool: string) => ['js', 'mjs', 'ts', 'cjs', 'mts', 'cts'].map((end) => `${tool}.config.${end}`)
const CONFIGS = [configsOf('vite'), configsOf('vitest')]

/** A project as its build sees it. */
export interface BuiltProject extends LoadedProject {
  /** The config of Vite or Vitest whose options or root were taken. */
  viteConfig: string | null
  /** The variables that this config sets. */
  env: Readonly<Record<string, string>>
}

/** One of the packages of a workspace, which are loaded together. */
export interface PackageQuery {
  from: string
  workspace: string
  /** What has been read for the others. */
  memo: Memo
}

type Found = ViteSetUp & { file: string }

/** The folders whose Vite config may build this project: those in it, then those above it that may name it as their `root`. */
function foldersToSearch(from: string, root: string, workspace: string | null): string[] {
  const folders = foldersUp(from)
  const top = workspace ?? (isRepository(root) ? null : findRoot(dirname(root))) ?? root
  return folders.slice(0, folders.indexOf(top) + 1)
}

/** The config of Vite, then that of Vitest. */
function configsIn(folder: string, memo: Memo | undefined): string[] {
  const present = remembered(memo, `names ${folder}`, () => readableNames(folder))
  return CONFIGS.flatMap((names) => names.find((name) => present.includes(name)) ?? []).map((name) =>
    join(folder, name),
  )
}

/** `null` if the plugin is not there. Vite is loaded unless the text leaves no doubt. */
async function setUpIn(file: string, above: boolean, memo?: Memo): Promise<ViteSetUp | 'plain' | null> {
  const { used, options, doubtful, setsRoot } = remembered(memo, `mentions ${file}`, () => mentionsIn(file))
  if (!(used || doubtful) || (above && !setsRoot)) return null
  if (!setsRoot && !doubtful && options.length === 0) return 'plain'
  try {
    const { readSetUp } = await import('./read-options.ts')
    const setUp = await remembered(memo, `set-up ${file}`, () => readSetUp(file))
    return used || setUp.options.length > 0 ? setUp : null
  } catch (error) {
    if (options.length > 0 && !above) throw error
    // Nothing in the text says that the check depends on it, so this is no reason to stop.
    const lost = doubtful && !above ? 'Any options or "root" that it sets are' : 'Any "root" that it sets is'
    console.warn(`${(error as Error).message}\n${lost} not followed.`)
    return null
  }
}

async function findSetUp(from: string, { workspace, memo }: Partial<PackageQuery>): Promise<Found | null> {
  const root = workspace ? from : projectRoot(from)
  const folders = foldersToSearch(from, root, workspace && workspace !== root ? workspace : findWorkspace(root, memo))
  for (const [index, folder] of folders.entries()) {
    const above = index > folders.indexOf(root)
    for (const file of remembered(memo, `configs ${folder}`, () => configsIn(folder, memo))) {
      const setUp = await setUpIn(file, above, memo)
      if (setUp === 'plain') return null
      if (setUp && (!above || projectRoot(setUp.root) === root)) return { ...setUp, file }
    }
  }
  return null
}

/** A config may use the plugin twice, and its build then fails on what either use declares. */
function joinOptions([first, ...others]: readonly PluginOptions[]): PluginOptions | undefined {
  const rest = others.length > 0 ? joinOptions(others) : undefined
  if (!first || !rest) return first
  const both = (part: 'programs' | 'libraries') =>
    (first[part] || rest[part]) && { [part]: { ...rest[part], ...first[part] } }
  return { ...rest, ...first, ...both('programs'), ...both('libraries') }
}

/** The project around the current folder, with the root and the options that its vite.config gives the plugin. */
export async function loadProjectWithViteOptions(config?: string, member?: PackageQuery): Promise<BuiltProject> {
  const from = member?.from ?? process.cwd()
  const setUp = await findSetUp(from, member ?? {})
  const env = setUp?.env ?? {}
  // In a workspace they hold for the one package alone.
  if (!member) Object.assign(process.env, env)
  const options = joinOptions(setUp?.options.filter((each) => each !== null) ?? [])
  const project = await loadProject({
    from: setUp?.root ?? from,
    options: config === undefined ? options : { ...options, config: resolve(config) },
    optionsName: setUp?.file,
    memo: member?.memo,
  })
  // Options that the plugin does not tell are as those in another tool's config.
  return { ...project, env, viteConfig: setUp && !setUp.options.includes(null) ? setUp.file : null }
}
