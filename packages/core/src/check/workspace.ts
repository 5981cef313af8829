import { relative, resolve } from 'node:path'
import { ConfigError } from '../base/error.ts'
import { programName } from '../base/files/names.ts'
import type { Environment } from '../base/machine.ts'
import { type Context, createContext } from '../host/context.ts'
import { createProber, type Prober } from '../host/probes/prober.ts'
import type { Config } from '../model/config.ts'
import type { ResolveOptions } from '../model/options.ts'
import type { Run } from '../model/run.ts'
import type { Conclusion } from '../programs/conclusion.ts'
import { ALL_FEATURES, checkConfig } from './explain.ts'
import type { Resolution } from './resolve.ts'
import { namesOwn, type Surroundings, surroundingsIn } from './workspace-folders.ts'
import { createRequirementIds } from './workspace-requirements.ts'

/** One package of a workspace. Its config is valid and extends nothing. */
export interface WorkspaceMember {
  root: string
  config: Config
  /** The keys of the programs to report on; default: all. */
  only?: readonly string[] | undefined
  /** Variables that hold for it alone, over the others. */
  env?: Environment | undefined
}

export type WorkspaceOptions = Pick<ResolveOptions, 'argv' | 'env' | 'cwd' | 'platform' | 'onWait'>

/** A package's prober: `shared`, but for questions whose answer may come from the package's own files. */
function packageProber(root: string, around: Surroundings, shared: Prober, own: () => Prober): Prober {
  const isOwn = (file: string, args: readonly string[]) =>
    around.commands.has(programName(file)) || args.some((word) => namesOwn(word, root, around))
  return {
    runner: (file, timeout, log, options) =>
      ((...call: [readonly string[]] | [string, readonly string[]]) => {
        const [asked, args = []] = typeof call[0] === 'string' ? (call as [string, readonly string[]]) : [file, call[0]]
        const relativePath = /[\\/]/.test(asked) && resolve(asked) !== asked
        const prober = options?.online || relativePath || isOwn(asked, args) ? own() : shared
        return (prober.runner(file, timeout, log, options) as (...given: typeof call) => ReturnType<Run>)(...call)
      }) as Run,
  }
}

/** A package's resolution, from what it worked out itself and the conclusions that it takes from others. */
function assemble(own: Resolution | null, conclusions: Conclusion[], { path }: Context): Resolution {
  const ofPrograms = new Set(own?.conclusions.flatMap(({ problems }) => problems))
  const others = own?.report.problems.filter((problem) => !ofPrograms.has(problem)) ?? []
  const problems = [...conclusions.flatMap((conclusion) => conclusion.problems), ...others]
  return {
    libraryNeeds: new Map(),
    skippedPath: path.skipped,
    ...own,
    conclusions,
    notes: conclusions.flatMap(({ note }) => note ?? []),
    report: {
      ...(own?.report ?? { ok: true, programs: {}, libraries: {}, settings: {} }),
      ok: problems.every(({ severity }) => severity !== 'error'),
      programs: Object.fromEntries(conclusions.map(({ requirement, entry }) => [requirement.key, entry])),
      problems,
    },
  }
}

/**
 * Checks the packages of a workspace in one run, and gives for each what its own check would, or its config's mistake.
 * Packages with the same pins share their probes, and where nothing else tells them apart, a requirement's conclusion too.
 */
export async function resolveWorkspace(
  workspace: string,
  members: readonly WorkspaceMember[],
  { onWait, ...options }: WorkspaceOptions = {},
): Promise<(Resolution | ConfigError)[]> {
  const contextOf = (config: Config) =>
    createContext(config, { ...options, root: workspace, saved: { format: 1 } }, ALL_FEATURES)
  const top = contextOf({})
  const surroundingsOf = surroundingsIn(workspace)
  const ids = createRequirementIds()
  const contexts = new Map<string, Context>()
  const probers = new Map<string, Prober>()
  const concluded = new Map<string, Promise<Resolution>>()
  const awaited = new Map<WorkspaceMember, readonly string[]>()

  /** The catalog and the cache. The cache is the workspace root's, or each package would get a node_modules for it. */
  function sharedContext({ recipes, cache, verify }: Config): { id: string; context: Context } {
    const id = ids.ofValue([recipes, cache, verify])
    const context = contexts.get(id) ?? contextOf({ recipes, cache, verify })
    contexts.set(id, context)
    return { id, context }
  }

  function resolveOwn(member: WorkspaceMember, only: readonly string[]): Promise<Resolution> {
    const { root, config } = member
    const around = surroundingsOf(root)
    const { id, context } = sharedContext(config)
    const { machine, catalog, cache } = context
    const newProber = () => createProber({ root, machine, catalog, cache, spawn: ALL_FEATURES.spawn })
    const shared = probers.get(around.pins + id) ?? newProber()
    probers.set(around.pins + id, shared)
    let own: Prober | undefined
    const prober = packageProber(root, around, shared, () => (own ??= newProber()))
    const tellWaiting = (keys: readonly string[]) =>
      onWait?.([...new Set([...awaited.set(member, keys).values()].flat())])
    return checkConfig(config, { ...options, root, only, shared: { prober, cache }, onWait: onWait && tellWaiting })
  }

  async function resolveMember(member: WorkspaceMember): Promise<Resolution> {
    const { root, config, only, env = {} } = member
    if (Object.keys(env).length > 0)
      return checkConfig(config, { ...options, root, only, env: { ...top.machine.env, ...env } })
    const { context } = sharedContext(config)
    const wanted = [...ids.forPackage({ ...context, root, config }, surroundingsOf(root), relative(root, workspace))]
      .map(([key, id]) => ({ key, id }))
      .filter(({ key }) => only?.includes(key) ?? true)
    const first = wanted.filter(({ id }) => !concluded.has(id))
    // A mistake in the libraries or settings is this package's alone, so nobody else waits for that resolution.
    const whole = config.libraries || config.settings ? resolveOwn(member, []) : null
    if (first.length > 0) {
      const programs = { ...member, config: { ...config, libraries: undefined, settings: undefined } }
      const resolving = resolveOwn(
        programs,
        first.map(({ key }) => key),
      )
      for (const { id } of first) concluded.set(id, resolving)
    }
    const [own, ...resolutions] = await Promise.all([whole, ...wanted.map(({ id }) => concluded.get(id))])
    const conclusions = wanted.flatMap(
      ({ key }, index) => resolutions[index]?.conclusions.find(({ requirement }) => requirement.key === key) ?? [],
    )
    return assemble(own ?? null, conclusions, top)
  }

  const settle = (member: WorkspaceMember) =>
    resolveMember(member).catch((error: unknown) => (error instanceof ConfigError ? error : Promise.reject(error)))
  const results = new Map<WorkspaceMember, Promise<Resolution | ConfigError>>()
  // Packages with pins of their own come second, to find in the cache each program that is known to be no shim.
  for (const pinned of [false, true]) {
    for (const member of members.filter(({ root }) => (surroundingsOf(root).pins !== '') === pinned)) {
      results.set(member, settle(member))
      // Its handlers may ask questions, which must come one at a time.
      if (member.config.on) await results.get(member)
    }
    await Promise.all(results.values())
  }
  return Promise.all(members.map((member) => results.get(member) ?? settle(member)))
}
