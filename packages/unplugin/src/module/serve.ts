import { realpathSync } from 'node:fs'
import type { Checker } from '../checker.ts'
import { failedModule, RESOLVER_ID } from './code.ts'
import { CONFIG_ID, NEEDS_NODE } from './runtime.ts'

/** Every request that `resolveRequest` may have an answer for. */
export const REQUESTS: RegExp =
  /^(?:virtual:programs(?:\/(?:paths|resolver|config))?|unplugin-programs\/core|@unplugin-programs\/core)$/

function isSameFile(a: string, b: string): boolean {
  try {
    return realpathSync(a) === realpathSync(b)
  } catch {
    return false
  }
}

/** One of our module ids, or the config file's path; `null` for a request that is not ours after all. */
export async function resolveRequest(
  checker: Checker,
  request: string,
  importer: string | undefined,
): Promise<{ id: string } | { file: string } | null> {
  if (request.startsWith('virtual:') && request !== CONFIG_ID) return { id: request }
  const file = (await checker.current()).runtime?.configFile
  if (!file) return null
  if (request === CONFIG_ID) return { file }
  // The bundled config takes defineConfig and the like from the resolver, so the bundle needs nothing installed.
  return importer && isSameFile(importer, file) ? { id: RESOLVER_ID } : null
}

/** A module's code. `refusal` is set if this bundle cannot take it. */
export async function loadModule(
  checker: Checker,
  id: string,
  browser: boolean,
): Promise<{ code: string; refusal: string | null }> {
  const { modules, error, runtime } = await checker.current()
  const refusal = runtime && browser ? NEEDS_NODE : null
  const failure = error ?? refusal
  return { code: failure === null ? (modules[id] ?? '') : failedModule(failure), refusal }
}
