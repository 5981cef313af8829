import { projectRoot } from '#core'
import type { Checker } from '../checker.ts'
import { failedModule, PUBLIC_IDS } from './code.ts'
import { literal } from './literal.ts'
import { printModule } from './print.ts'
import { CORE_ID } from './resolver.ts'
import { NEEDS_NODE, SETUP_ID } from './runtime.ts'

/** Every request that `resolveRequest` may have an answer for. */
export const REQUESTS: RegExp =
  /^(?:virtual:programs(?:\/(?:lazy|paths|setup|core\w*|config\d*))?|unplugin-programs\/core|@unplugin-programs\/core)$/

/** One of our module ids, or a file's path; `null` for a request that is not ours after all. */
export async function resolveRequest(
  checker: Checker,
  request: string,
): Promise<{ id: string } | { file: string } | null> {
  if (!/\/(?:core|config)/.test(request)) return { id: request }
  const { runtime } = await checker.current()
  // The core, whoever imports it, since a config may be spread over files. They then share one ConfigError with the resolver.
  const file = runtime?.files[request.startsWith('virtual:') ? request : CORE_ID]
  return file ? { file } : null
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
  if (failure !== null) return { code: printModule(failedModule(failure)), refusal }
  const module = modules[id] ?? { exports: {} }
  const root = served && id === SETUP_ID && { served: literal(projectRoot(checker.from)) }
  return { code: printModule({ ...module, constants: { ...module.constants, ...root } }), refusal }
}

/** For a resolve hook: the message that fails the build if this is a library's import of programs that the app lacks. */
export async function importRefusal(
  checker: Checker,
  request: string,
  importer: string | undefined,
): Promise<string | null> {
  return PUBLIC_IDS.includes(request) ? (await checker.current()).refuseImporter(importer) : null
}
