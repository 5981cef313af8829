import { basename } from 'node:path'
import {
  ConfigError,
  declaresAnything,
  findConfigFile,
  findRoot,
  findWorkspace,
  foldersUp,
  type Memo,
  type Project,
  wayTo,
  workspacePatterns,
} from '#core'
import { type BuiltProject, loadProjectWithViteOptions } from '#unplugin'
import type { Call } from '../command.ts'
import { tell } from '../terminal/output.ts'
import { filesWithUnreadOptions } from './unread-options.ts'

/** How a command stands to options that only a build can read. */
export type Reliance = 'whole config' | 'named programs'

function describeUnread(files: readonly string[], { root, file }: BuiltProject): string {
  const names = files.map((each) => wayTo(root, each)).join(' and ')
  const shared = file ? basename(file) : 'programs.config.json or programs.config.ts'
  return [
    `The plugin has options in ${names}, which this command cannot read.`,
    `To share them, move them to ${shared} in ${root}, and give the plugin none. The build reads that file too.`,
  ].join('\n')
}

/** The project as its build sees it. Where that cannot be known, a command that needs the whole config is refused. */
export async function openProject(call: Call, reliance: Reliance = 'whole config'): Promise<BuiltProject> {
  return prepareProject(call.loaded ?? (await loadProjectWithViteOptions(call.flags.config)), call, reliance)
}

/** The same for a project that is loaded. */
export async function prepareProject(
  project: BuiltProject,
  { flags }: Call,
  reliance: Reliance,
  memo?: Memo,
): Promise<BuiltProject> {
  const unread = flags.config === undefined ? filesWithUnreadOptions(project, memo) : []
  if (unread.length > 0) {
    // The workspace root's config is no answer either: a build whose options declare programs does not take it.
    const known = declaresAnything(project.layers[0]?.config ?? {})
    if (!known && reliance === 'whole config') throw new ConfigError(describeUnread(unread, project))
    tell(`${describeUnread(unread, project)}\n`)
  }
  // Outside a project, no node_modules is made for the cache.
  const uncached = flags['no-cache'] || findRoot(project.root) === null
  return uncached ? { ...project, config: { ...project.config, cache: false } } : project
}

/** For a project that declares nothing: where else one might have meant. */
export function whereElse({ root }: Project): string[] {
  if (workspacePatterns(root)?.length)
    return ['This is a workspace root. For the programs of one package, run this in its folder.']
  const above = foldersUp(root)[1]
  const outer = above && findRoot(above)
  if (!outer || !findConfigFile(outer) || findWorkspace(root) === outer) return []
  return [
    `The config in ${outer} does not hold here, as this folder is no package of its workspace. To take it, write { "extends": "${wayTo(root, outer)}" } in programs.config.json.`,
  ]
}

export function nothingDeclared(project: Project): ConfigError {
  const lines = [`Nothing is declared in ${project.root}.`, 'Write a config with "programs init git node".']
  return new ConfigError([...lines, ...whereElse(project)].join('\n'))
}
