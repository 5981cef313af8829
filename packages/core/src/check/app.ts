import { basename } from 'node:path'
import type { ContextOptions } from '../host/context.ts'
import type { PluginOptions } from '../model/config.ts'
import type { Report } from '../model/report.ts'
import { type Declarations, SHIPPED_DECLARATIONS } from '../model/settings.ts'
import { reportMessages } from '../programs/messages/layout.ts'
import { findAppRoot } from '../project/app-root.ts'
import type { CodeConfig } from './app-config.ts'
import { type Finder, finderFor } from './lazy-finder.ts'
import { resolveConfig } from './resolve.ts'

/** What the plugin writes into a bundle that is built with `resolve: 'runtime'`. */
export interface Shipment {
  /** The whole config, if all of it is data. Otherwise, what goes over the project's own file. */
  config: PluginOptions
  code?: CodeConfig | undefined
  /** The INI file stays behind, so what it declares comes along. */
  ini?: { name: string; declarations: Declarations } | undefined
}

/** How the app can tell where it lies. */
interface AppLocation {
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

export async function startApp({ config: data, code, ini, here, served }: Shipment & AppLocation): Promise<App> {
  const whole = code ? await (await import('./app-config.ts')).assemble(code, data) : data
  // A shipped app has no node_modules of its own to write to.
  const config = { ...whole, settings: settingsOf(whole, ini), cache: whole.cache ?? false }
  const { notice, ...home } = findAppRoot(here, served)
  if (notice) console.warn(notice)
  const options: ContextOptions = home
  return {
    find: finderFor(config, options),
    async report() {
      const { report } = await resolveConfig(config, options)
      const { warnings, error } = reportMessages(report)
      for (const warning of warnings) console.warn(warning)
      if (error === null) return report
      throw Object.assign(new Error(error), { stack: error })
    },
  }
}
