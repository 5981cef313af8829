import {
  type Config,
  ConfigError,
  checkOverrides,
  hasRequirements,
  type Resolution,
  type ResolveOptions,
  resolveWorkspace,
  showWaiting,
} from '#core'
import type { BuiltProject } from '#unplugin'
import { type Call, EXIT } from '../command.ts'
import { underFlags } from '../selection.ts'
import { isOverride, narrow, parseTarget, type Target } from '../targets.ts'
import type { Workspace } from './open.ts'

export interface WorkspaceCheck {
  root: string
  /** The packages that need something. */
  checked: { name: string; project: BuiltProject; resolution: Resolution }[]
  /** The packages whose config has a mistake. */
  broken: { name: string; error: ConfigError }[]
  /** The exit status: 2 if any package is broken, else 1 if any requirement is unmet. */
  status: number
}

const declares = ({ programs = {}, libraries = {} }: Config, { key }: Target) =>
  Object.hasOwn(programs, key) || Object.hasOwn(libraries, key)

/**
 * Checks every package. A `key[@range]` word narrows that to the packages that declare the key, and the first package
 * takes one that none declares.
 */
export async function checkWorkspace(
  call: Call,
  { root, packages }: Workspace,
  options: Pick<ResolveOptions, 'env'> = {},
): Promise<WorkspaceCheck> {
  const loaded = packages.flatMap(({ name, project }) => (project ? [{ name, project }] : []))
  const broken = packages.flatMap(({ name, error }) => (error ? [{ name, error }] : []))
  const section = (name: 'programs' | 'libraries') =>
    Object.fromEntries(
      call.rest.length > 0 ? loaded.flatMap(({ project }) => Object.entries(project.config[name] ?? {})) : [],
    )
  const all = { programs: section('programs'), libraries: section('libraries') } as Config
  const overrides = call.rest.filter((word) => isOverride(word, all))
  const targets = call.rest.filter((word) => !isOverride(word, all)).map((word) => parseTarget(word, all))

  const members = loaded.flatMap(({ name, project }, index) => {
    const own = targets.filter((target) => declares(project.config, target) || (index === 0 && !declares(all, target)))
    const config = own.length > 0 ? narrow(project.config, own) : project.config
    if (targets.length > 0 ? own.length === 0 : !hasRequirements(config)) return []
    const only = own.length > 0 ? own.map(({ key }) => key) : undefined
    return [{ name, project, root: project.root, env: project.env, config: underFlags(config, call), only }]
  })
  if (members.length + broken.length === 0)
    throw new ConfigError(
      `Nothing is declared in ${root} or its packages.\nWrite a config with "programs init git node".`,
    )
  for (const override of broken.length > 0 ? [] : overrides) {
    // A spec's own `env` may be in one package only.
    const takes = ({ config }: { config: Config }) => {
      try {
        return checkOverrides([override], config).length > 0
      } catch {
        return false
      }
    }
    if (!members.some(takes)) checkOverrides([override], all)
  }

  const results = await resolveWorkspace(root, members, { ...options, argv: overrides, onWait: showWaiting() })
  const checked: WorkspaceCheck['checked'] = []
  for (const [index, { name, project }] of members.entries()) {
    const resolution = results[index]
    if (resolution instanceof ConfigError) broken.push({ name, error: resolution })
    else if (resolution) checked.push({ name, project, resolution })
  }
  const met = checked.every(({ resolution }) => resolution.report.ok)
  return { root, checked, broken, status: broken.length > 0 ? EXIT.badCall : met ? EXIT.met : EXIT.unmet }
}
