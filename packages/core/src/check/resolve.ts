import type { inspectFound } from '../features/inspect/details.ts'
import type { resolveLibraries } from '../features/libraries/resolve.ts'
import type { resolveSettings } from '../features/settings/resolve.ts'
import { type ContextOptions, createContext, type HostFeatures } from '../host/context.ts'
import type { Skipped } from '../model/candidate.ts'
import type { Config } from '../model/config.ts'
import type { ProgramEntry, Report } from '../model/report.ts'
import { SHIPPED_DECLARATIONS } from '../model/settings.ts'
import type { Conclusion } from '../programs/conclusion.ts'
import type { offerInstall } from '../programs/messages/install-offer.ts'
import { checkConsistency } from '../programs/requirements/consistency.ts'
import { concludePrograms } from './programs.ts'

/** A report, with how it came about. */
export interface Resolution {
  report: Report
  /** One for each program, in the config's order. */
  conclusions: Conclusion[]
  /** One line for each program whose copy is not the one that the shell would run. */
  notes: string[]
  /** What each library's requirement allows, in words. */
  libraryNeeds: ReadonlyMap<string, string>
  /** The entries of PATH that were not searched. */
  skippedPath: readonly Skipped[]
}

type Eventually<Work extends (...args: never[]) => unknown> = (
  ...args: Parameters<Work>
) => ReturnType<Work> | Promise<ReturnType<Work>>

/** What the resolver is given. A bundle leaves out those that its config has no use for. */
export interface Features extends HostFeatures {
  resolveSettings?: Eventually<typeof resolveSettings> | undefined
  resolveLibraries?: typeof resolveLibraries | undefined
  /** Only where the `programs` command is at hand. */
  offerInstall?: Eventually<typeof offerInstall> | undefined
  inspectFound?: typeof inspectFound | undefined
}

/** By key, the entries that are given without a search. */
export type Stubbed = Readonly<Record<string, ProgramEntry>>

export interface CheckOptions extends ContextOptions {
  stubbed?: Stubbed | undefined
}

/** The one resolver, for a config that is valid and extends nothing. */
export async function resolveConfig(config: Config, options: CheckOptions, features: Features): Promise<Resolution> {
  const context = createContext(config, options, features)
  checkConsistency(config, context.catalog)
  // First, because a mistake in an INI file is a bad config, which is reported before any program runs.
  const settings = config.settings ? await features.resolveSettings?.(config.settings, context) : undefined
  const { stubbed = {} } = options
  const keys = Object.keys(config.programs ?? {}).filter((key) => options.only?.includes(key) ?? true)
  const only = keys.filter((key) => !Object.hasOwn(stubbed, key))
  const conclusions = await concludePrograms(context, { ...options, only }, features.inspectFound)
  const libraries = config.libraries && (await features.resolveLibraries?.(config.libraries, context))
  if ([...conclusions, libraries].some((part) => part?.problems.length))
    await features.offerInstall?.(conclusions, context, options, libraries?.problems)

  const found = new Map(conclusions.map(({ requirement, entry }) => [requirement.key, entry]))
  const problems = [...conclusions, libraries, settings].flatMap((part) => part?.problems ?? [])
  const fromIni = typeof config.settings === 'string' || SHIPPED_DECLARATIONS in (config.settings ?? {})
  const report: Report = {
    ok: problems.every(({ severity }) => severity !== 'error'),
    programs: Object.fromEntries(keys.map((key) => [key, found.get(key) ?? (stubbed[key] as ProgramEntry)])),
    libraries: libraries?.entries ?? {},
    settings: settings?.values ?? {},
    ...(fromIni && { scripts: settings?.scripts }),
    problems,
  }
  return {
    report,
    conclusions,
    notes: conclusions.flatMap(({ note }) => note ?? []),
    libraryNeeds: libraries?.needs ?? new Map(),
    skippedPath: context.path.skipped,
  }
}
