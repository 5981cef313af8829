import {
  type Conclusion,
  type Config,
  ConfigError,
  checkOverrides,
  explainPrograms,
  hasRequirements,
  type ProgramSpec,
  type Project,
  type Resolution,
  type ResolveOptions,
  showWaiting,
  withFields,
} from '#core'
import type { BuiltProject } from '#unplugin'
import type { Call } from './command.ts'
import { openProject, whereElse } from './project/open.ts'
import { isOverride, narrow, parseTarget } from './targets.ts'

export { nothingDeclared, openProject } from './project/open.ts'

function mapSpecs<Spec>(
  part: Readonly<Record<string, string | Spec>> | undefined,
  change: (spec: Spec) => Spec,
): Record<string, string | Spec> | undefined {
  const entries =
    part && Object.entries(part).map(([key, spec]) => [key, typeof spec === 'string' ? spec : change(spec)])
  return entries && Object.fromEntries(entries)
}

function warnOnly(config: Config): Config {
  return {
    ...config,
    onFail: 'warn',
    programs: mapSpecs(config.programs, (spec) => withFields(spec, { onFail: 'warn' })),
    libraries: mapSpecs(config.libraries, (spec) => ({ ...spec, onFail: 'warn' as const })),
  }
}

/** A spec's own `verify` beats the config's, and the flag beats both. */
function verifying(config: Config): Config {
  const verified = ({ anyOf, others, bySystem, ...spec }: ProgramSpec): ProgramSpec => ({
    ...spec,
    verify: true,
    ...(anyOf && { anyOf: mapSpecs(anyOf, verified) }),
    ...(others && { others: others.map(verified) }),
    ...(bySystem && { bySystem: mapSpecs(bySystem, verified) as ProgramSpec['bySystem'] }),
  })
  return { ...config, verify: true, programs: mapSpecs(config.programs, verified) }
}

/** The config as `--warn` and `--verify` make it. */
export function underFlags(config: Config, { flags }: Call): Config {
  const relaxed = flags.warn ? warnOnly(config) : config
  return flags.verify ? verifying(relaxed) : relaxed
}

/** Resolves what a call names: its `key[@range]` words, else the whole config, under its `NAME=path` words. */
export async function resolveCall(call: Call, project: Project, more: ResolveOptions = {}): Promise<Resolution> {
  const { root, config } = project
  const overrides = call.rest.filter((word) => isOverride(word, config))
  const targets = call.rest.filter((word) => !isOverride(word, config)).map((word) => parseTarget(word, config))
  const chosen = targets.length > 0 ? narrow(config, targets) : config
  if (!hasRequirements(chosen)) {
    const lines = [
      `There is nothing to check in ${root}.`,
      'Name programs, as in "programs check git node@20",',
      'or write a config with "programs init git node".',
    ]
    throw new ConfigError([...lines, ...whereElse(project)].join('\n'))
  }
  checkOverrides(overrides, chosen)
  const only = targets.length > 0 ? targets.map(({ key }) => key) : undefined
  const options = { root, only, argv: overrides, onWait: showWaiting(), ...more }
  const resolution = await explainPrograms(underFlags(chosen, call), options)
  const found = resolution.conclusions.every(({ entry }) => entry.installed)
  if (only && !found) await (await import('./suggestions/names.ts')).suggestNames(resolution, project)
  return resolution
}

/** The same for a command that takes exactly one program. */
export async function resolveOne(
  call: Call,
  usage: string,
): Promise<{ conclusion: Conclusion; resolution: Resolution; project: BuiltProject }> {
  const project = await openProject(call, 'named programs')
  const [word, ...others] = call.rest.filter((each) => !isOverride(each, project.config))
  if (word === undefined || others.length > 0) throw new ConfigError(`Name one program: programs ${usage}`)
  const resolution = await resolveCall(call, project)
  const [conclusion] = resolution.conclusions
  if (!conclusion) throw new ConfigError(`${word} is a library. Use "programs check" or "programs info" for it.`)
  return { conclusion, resolution, project }
}
