import type { Finder } from '#core'

/** What this process hands to modules that are only text, and so can import nothing of ours. */
export interface SharedState {
  /** A module's exports, for `require`. */
  exportsOf?(id: string): object
  /** Under `resolve: 'runtime'`: `find`, and what an import of `virtual:programs` throws. */
  find?: Finder
  failure?: Error
}

const KEY = 'unplugin-programs.handed'

/** Source code for what `handed` gives. */
export const SHARED_STATE: string = `globalThis[Symbol.for('${KEY}')]`

export function sharedState(): SharedState {
  const scope = globalThis as unknown as Record<symbol, SharedState>
  const key = Symbol.for(KEY)
  scope[key] ??= {}
  return scope[key]
}
