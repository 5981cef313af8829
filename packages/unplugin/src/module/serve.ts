import { projectRoot } from '#core'
import type { Checker } from '../checker.ts'
import { failedModule, PUBLIC_IDS } from './code.ts'
import { literal } from './literal.ts'
import { CORE_ID, NEEDS_NODE, SETUP_ID, UNSERVED } from './runtime.ts'

/** Every request that `resolveRequest` may have an answer for. */
export const REQUESTS: RegExp =
  /^(?:virtual:programs(?:\/(?:lazy|paths|resolver|setup|core|config\d*))?|unplugin-programs\/core|@unplugin-programs\/core)$/

/** One of our module ids, or a config file's path; `null` for a request that is not ours after all. */
export async function resolveRequest(
  checker: Checker,
  request: string,
  _importer?: string | undefined,
): Promise<{ id: string } | { file: string } | null> {
  if (request.startsWith('virtual:') && !request.includes('/config')) return { id: request }
  const { runtime, modules } = await checker.current()
  const file = runtime?.files[request]
  if (file) return { file }
  // Whoever imports it, since a config may be spread over files. They then share one ConfigError with the resolver.
  return request.endsWith('/core') && CORE_ID in modules ? { id: CORE_ID } : null
}

/** A module's code. `refusal` is set if this bundle cannot take it. `served` is for a dev server, which makes no bundle. */
export async function loadModule(
  checker: Checker,
  id: string,
  browser: boolean,
  served = false,
): Promise<{ code: string; refusal: string | null }> {
  const { modules, error, runtime } = await checker.current()
  const refusal = runtime && browser ? NEEDS_NODE : null
  const failure = error ?? refusal
  if (failure !== null) return { code: failedModule(failure), refusal }
  const code = modules[id] ?? ''
  const root = served && id === SETUP_ID ? literal(projectRoot(checker.from)) : null
  return { code: root ? code.replace(UNSERVED, () => `const served = ${root};`) : code, refusal }
}

/** For a resolve hook: the message that fails the build if this is a library's import of programs that the app lacks. */
export async function importRefusal(
  checker: Checker,
  request: string,
  importer: string | undefined,
): Promise<string | null> {
  return PUBLIC_IDS.includes(request) ? (await checker.current()).refuseImporter(importer) : null
}
