import { basename } from 'node:path'
import type { PluginOptions } from '../model/config.ts'
import type { Report } from '../model/report.ts'
import { type Declarations, SHIPPED_DECLARATIONS } from '../model/settings.ts'
import { reportMessages } from '../programs/messages/layout.ts'
import { findAppRoot } from '../project/app-root.ts'
import { type Finder, finderFor } from './lazy-finder.ts'
import { type Features, resolveConfig, type Stubbed } from './resolve.ts'

/** What the plugin writes into a bundle that is built with `resolve: 'runtime'`. */
export interface Shipment {
  config: PluginOptions
  /** Only in a build for tests. */
  stubbed?: Stubbed | undefined
  /** The INI file stays behind, so what it declares comes along. */
  ini?: { name: string; declarations: Declarations } | undefined
}

/** How the app can tell where it lies. */
export interface AppLocation {
  here(): Error
  /** The project root, in a dev server. */
  served?: string | undefined
}

/** The two ways in which a shipped app asks. */
export interface App {
  /** For virtual:programs. It prints the warnings and throws the errors that a build would. */
  report(): Promise<Report>
  find: Finder
}

function settingsOf({ settings }: PluginOptions, ini: Shipment['ini']): PluginOptions['settings'] {
  const shipped = typeof settings === 'string' && basename(settings) === ini?.name
  return shipped ? Object.defineProperty({}, SHIPPED_DECLARATIONS, { value: ini.declarations }) : settings
}

export async function startApp(
  { config: whole, ini, stubbed, here, served }: Shipment & AppLocation,
  features: Features,
): Promise<App> {
  // A shipped app has no node_modules of its own to write to.
  const config = { ...whole, settings: settingsOf(whole, ini), cache: whole.cache ?? false }
  const { notice, ...home } = findAppRoot(here, served)
  if (notice) console.warn(notice)
  const options = { ...home, stubbed }
  return {
    find: finderFor(config, options, features),
    async report() {
      const { report } = await resolveConfig(config, options, features)
      const { warnings, error } = reportMessages(report)
      for (const warning of warnings) console.warn(warning)
      if (error === null) return report
      throw Object.assign(new Error(error), { stack: error })
    },
  }
}
