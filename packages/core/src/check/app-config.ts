import { ConfigError } from '../base/error.ts'
import { catalogFor } from '../catalog/built-in.ts'
import type { PluginOptions } from '../model/config.ts'
import type { Report } from '../model/report.ts'
import { checkConsistency } from '../programs/requirements/consistency.ts'
import { type PinTable, withPinTable } from '../programs/requirements/pinned-specs.ts'
import { type Layer, mergeLayers } from '../project/extends/merge.ts'
import { overlay } from '../project/overlay.ts'
import { validateConfig } from '../project/validation/config.ts'
import { type App, type AppLocation, type Shipment, startApp } from './app.ts'
import { ALL_FEATURES } from './explain.ts'

/** A layer whose config may be a file's default export, which is evaluated where the app runs. */
export interface ShippedLayer extends Omit<Layer, 'config'> {
  config: PluginOptions | Promise<PluginOptions>
  /** What it extended when the bundle was built, if that can be told without a path of that machine. */
  extended?: string | undefined
}

async function evaluate({ config: exported, extended, ...layer }: ShippedLayer): Promise<Layer> {
  const config: unknown = await exported
  validateConfig(config, { name: `the config of ${layer.by}` })
  if (extended !== undefined && extended !== String(config.extends ?? ''))
    throw new ConfigError(
      'The config extends something else on this machine, which the build of this app did not foresee.\n' +
        'Its author must write that so that it is the same everywhere.',
    )
  return { ...layer, config }
}

/** The config of a shipped app, from its files as they evaluate here. */
async function assemble(layers: readonly ShippedLayer[], options: PluginOptions): Promise<PluginOptions> {
  const [own, ...others] = (await Promise.all(layers.map(evaluate))) as [Layer, ...Layer[]]
  const first = overlay(own.config, options)
  const config = others.length > 0 ? mergeLayers([{ ...own, config: first }, ...others]) : first
  checkConsistency(config, catalogFor(config))
  return config
}

/** A shipment of which some config is code. */
export interface CodeShipment extends Shipment {
  /** The project's configs, the nearest first. `config` then goes over the first. */
  layers?: ShippedLayer[] | undefined
  /** What the pin files said when the app was built. */
  pins?: PinTable | undefined
}

/** Starts an app with every recipe and feature, since code may ask for any of them on the machine where it runs. */
export async function startAppWithAllFeatures({ layers, pins, ...shipment }: CodeShipment & AppLocation): Promise<App> {
  const config = layers ? withPinTable(await assemble(layers, shipment.config), pins) : shipment.config
  return startApp({ ...shipment, config }, { ...ALL_FEATURES, offerInstall: undefined })
}

/** Checks a config, with options over it, as a shipped app does. It prints the warnings, and throws the errors. */
export async function resolveOnLoad(config: PluginOptions, options: PluginOptions = {}): Promise<Report> {
  const layers: ShippedLayer[] = [{ kind: 'own', by: 'this app', base: '', config }]
  return (await startAppWithAllFeatures({ layers, config: options, here: () => new Error() })).report()
}
