// The part of the internal entry that the plugin needs for `resolve: 'runtime'`.
import { onDemand } from './base/lazy.ts'

export type { Shipment } from './check/app.ts'
export type { ShippedLayer } from './check/app-config.ts'
export { type Finder, finderFor } from './check/lazy-finder.ts'
export type { Needs } from './runtime-source.ts'

type Linking = typeof import('./runtime-source.ts')
const linking = () => import('./runtime-source.ts')
export const linkResolver: Linking['linkResolver'] = onDemand(linking, 'linkResolver')
export const readResolver: Linking['readResolver'] = onDemand(linking, 'readResolver')
