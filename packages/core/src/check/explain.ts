import { resolve } from 'node:path'
import { HOST_FEATURES } from '../host/features.ts'
import type { Config } from '../model/config.ts'
import type { ResolveOptions } from '../model/options.ts'
import type { Report } from '../model/report.ts'
import { usesPins } from '../programs/requirements/pinned-specs.ts'
import { flattenConfig } from '../project/extends/layers.ts'
import { projectRoot } from '../project/project.ts'
import { validateConfig } from '../project/validation/config.ts'
import { withCurrentPins } from './load-project.ts'
import { type CheckOptions, type Features, type Resolution, resolveConfig } from './resolve.ts'

/** What the installed package gives the resolver. A run loads only those that it uses. */
export const ALL_FEATURES: Features = {
  ...HOST_FEATURES,
  resolveSettings: async (...args) => (await import('../features/settings/resolve.ts')).resolveSettings(...args),
  resolveLibraries: async (...args) => (await import('../features/libraries/resolve.ts')).resolveLibraries(...args),
  offerInstall: async (...args) => (await import('../programs/messages/install-offer.ts')).offerInstall(...args),
  inspectFound: async (...args) => (await import('../features/inspect/details.ts')).inspectFound(...args),
}

/** The check of a build or a command, for a config that is valid and extends nothing. */
export async function checkConfig(config: Config, options: CheckOptions): Promise<Resolution> {
  return resolveConfig(config, options, ALL_FEATURES)
}

/** Checks a config as `resolvePrograms` does. Besides the report, it gives every candidate and what became of it. */
export async function explainPrograms(config: Config, options: ResolveOptions = {}): Promise<Resolution> {
  validateConfig(config, { name: 'config' })
  if (!config.extends && !usesPins(config)) return checkConfig(config, options)
  const root = options.root === undefined ? projectRoot(options.cwd) : resolve(options.cwd ?? '', options.root)
  const whole = config.extends ? await flattenConfig(config, root) : config
  return checkConfig(await withCurrentPins(whole, { root }), options)
}

/** Finds each program, library and setting of a config, and checks it. It throws only for a bad config. */
export async function resolvePrograms(config: Config, options: ResolveOptions = {}): Promise<Report> {
  return (await explainPrograms(config, options)).report
}
