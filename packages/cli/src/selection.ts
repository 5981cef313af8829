import {
  type Conclusion,
  type Config,
  ConfigError,
  checkOverrides,
  explainPrograms,
  findRoot,
  hasRequirements,
  type ProgramSpec,
  type Project,
  type Resolution,
  showWaiting,
  versionMatchesRange,
} from '#core'
import { loadProjectWithViteOptions } from '../../vite-options/src/index.ts'
import type { Call } from './command.ts'

export interface Target {
  key: string
  range: string | undefined
}

export async function openProject({ flags }: Call): Promise<Project> {
  const project = await loadProjectWithViteOptions(flags.config)
  // Outside a project, no node_modules is made for the cache.
  const uncached = flags['no-cache'] || findRoot(project.root) === null
  return uncached ? { ...project, config: { ...project.config, cache: false } } : project
}

export function nothingDeclared({ root }: Project): ConfigError {
  return new ConfigError(`Nothing is declared in ${root}. Write a config with "programs init git node".`)
}

export function parseTarget(word: string, config: Config): Target {
  const declared = [config.programs, config.libraries].some((part) => part && Object.hasOwn(part, word))
  // node_modules/@scope/tool and /opt/homebrew/opt/python@3.12/bin/python3 have an @, but no range.
  const [, key = word, range] = (declared ? null : /^(.+)@([^@/\\]*)$/s.exec(word)) ?? []
  const [, name, glued] = (declared || range !== undefined ? null : /^([\w.+-]+)\s*([<>]=?\s*\d.*)$/.exec(word)) ?? []
  if (glued) throw new ConfigError(`A range follows an @: write "${name}@${glued}".`)
  if (key.trim() === '') throw new ConfigError('A program needs a name.')
  try {
    if (range !== undefined) versionMatchesRange('0', range)
  } catch (error) {
    throw error instanceof ConfigError ? new ConfigError(`${key}: ${error.message}.`) : error
  }
  return { key, range }
}

function isOverride(word: string, config: Config): boolean {
  return /^[^@<>=]+=/.test(word) && !Object.hasOwn(config.programs ?? {}, word)
}

/** `@range` replaces the range alone: the spec's own, and that of each of its types. */
function withRange(declared: string | ProgramSpec, range: string | undefined): string | ProgramSpec {
  if (range === undefined || typeof declared === 'string') return range ?? declared
  if (!declared.types) return { ...declared, version: range }
  const types = Object.entries(declared.types).map(([name, type]) => [name, withRange(type, range)])
  return { ...declared, version: '*', types: Object.fromEntries(types) }
}

function narrow(config: Config, targets: readonly Target[]): Config {
  const [programs, libraries] = [config.programs, config.libraries].map((part) => new Map(Object.entries(part ?? {})))
  const pick = (from: typeof programs, wanted: readonly Target[]) =>
    Object.fromEntries(wanted.map(({ key, range }) => [key, withRange(from?.get(key) ?? '*', range)]))
  const isLibrary = ({ key }: Target) => libraries?.has(key) && !programs?.has(key)
  return {
    ...config,
    programs: pick(
      programs,
      targets.filter((target) => !isLibrary(target)),
    ),
    libraries: targets.some(isLibrary)
      ? (pick(libraries, targets.filter(isLibrary)) as Config['libraries'])
      : undefined,
    settings: undefined,
  }
}

function warnOnly(config: Config): Config {
  const relax = <Spec>(part: Readonly<Record<string, string | Spec>> | undefined) =>
    part &&
    Object.fromEntries(
      Object.entries(part).map(([key, spec]) => [
        key,
        typeof spec === 'string' ? spec : { ...spec, onFail: 'warn' as const },
      ]),
    )
  return { ...config, onFail: 'warn', programs: relax(config.programs), libraries: relax(config.libraries) }
}

/** Resolves what a call names: its `key[@range]` words, else the whole config, under its `NAME=path` words. */
export async function resolveCall(call: Call, { root, config }: Project): Promise<Resolution> {
  const overrides = call.rest.filter((word) => isOverride(word, config))
  const targets = call.rest.filter((word) => !isOverride(word, config)).map((word) => parseTarget(word, config))
  const chosen = targets.length > 0 ? narrow(config, targets) : config
  if (!hasRequirements(chosen)) {
    throw new ConfigError(
      `There is nothing to check in ${root}.\nName programs, as in "programs check git node@20", or write a config with "programs init git node".`,
    )
  }
  checkOverrides(overrides, { programs: { ...config.programs, ...chosen.programs } })
  return explainPrograms(call.flags.warn ? warnOnly(chosen) : chosen, { root, argv: overrides, onWait: showWaiting() })
}

/** The same for a command that takes exactly one program. */
export async function resolveOne(
  call: Call,
  usage: string,
): Promise<{ conclusion: Conclusion; resolution: Resolution }> {
  const project = await openProject(call)
  const [word, ...others] = call.rest.filter((each) => !isOverride(each, project.config))
  if (word === undefined || others.length > 0) throw new ConfigError(`Name one program: programs ${usage}`)
  const resolution = await resolveCall(call, project)
  const [conclusion] = resolution.conclusions
  if (!conclusion) throw new ConfigError(`${word} is a library. Use "programs check" or "programs info" for it.`)
  return { conclusion, resolution }
}
