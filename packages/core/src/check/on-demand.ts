// The functions that a plain check does not call, whose code is loaded by their first call.
import { readFile } from 'node:fs/promises'
import { join } from 'node:path'
import { ConfigError, messageOf } from '../base/error.ts'
import type * as inspecting from '../features/inspect/inspect.ts'
import type * as settings from '../features/settings/load.ts'
import type * as configuring from './configure.ts'

export const inspect = (async (key, options) =>
  (await import('../features/inspect/inspect.ts')).inspect(key, options)) as typeof inspecting.inspect

export const loadSettings: typeof settings.loadSettings = async (...args) =>
  (await import('../features/settings/load.ts')).loadSettings(...args)

export const configure: typeof configuring.configure = async (...args) =>
  (await import('./configure.ts')).configure(...args)

export const configureHelp: typeof configuring.configureHelp = async (...args) =>
  (await import('./configure.ts')).configureHelp(...args)

/** The whole core, as the text of one module that imports only Node's own. */
export async function readResolver(): Promise<string> {
  try {
    return await readFile(join(import.meta.dirname, 'standalone.js'), 'utf8')
  } catch (error) {
    throw new ConfigError(`readResolver needs the package as it is installed, and not bundled: ${messageOf(error)}`)
  }
}
