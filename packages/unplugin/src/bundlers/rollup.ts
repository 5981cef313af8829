import { isBuiltin } from 'node:module'
import type { UnpluginOptions } from 'unplugin'
import { type Checked, type Checker, sharedChecker } from '../checker.ts'
import { plainError } from '../log.ts'
import { MODULE_ID } from '../module/code.ts'
import { homePaths, privacyWarning } from '../module/privacy.ts'
import { isCoreFile } from '../module/resolver.ts'
import { needsEsm } from '../module/runtime.ts'
import { importRefusal, loadModule, REQUESTS, resolveRequest } from '../module/serve.ts'
import { watchable } from '../watching/stamps.ts'

export type Hooks = Omit<UnpluginOptions, 'name'>

/** What Rollup, Rolldown and Vite all give a hook as `this`. */
export interface RollupContext {
  meta: { watchMode: boolean }
  addWatchFile(file: string): void
  warn(message: string): void
  info(message: string): void
}

type Bundle = Record<string, { code?: string; source?: string | Uint8Array }>

function formatRefusal({ runtime }: Checked, format = 'es'): string | null {
  return runtime && !/^(?:es|esm|module|system)$/.test(format) ? needsEsm(format) : null
}

/** What a hook must know of the bundle that it is called for. */
export interface Target {
  browser: boolean
  /** Only Rolldown knows it while it loads modules, and would be the first to complain of a top-level await. */
  format?: string | undefined
  /** A dev server runs the modules, and makes no bundle. */
  served?: boolean
}

/** `resolveId` and `load` for Rollup, Rolldown and Vite. `targetOf` is handed the hook's `this`, and Vite's `ssr`. */
export function moduleHooks(
  checker: () => Checker,
  targetOf: (context: unknown, ssr: boolean | undefined) => Target,
): Required<Pick<Hooks, 'resolveId' | 'load'>> {
  return {
    resolveId: {
      filter: { id: REQUESTS },
      handler: (request, importer) => resolveModule(checker(), request, importer),
    },
    load: {
      // biome-ignore lint/suspicious/noControlCharactersInRegex: Rollup's mark for a virtual module
      filter: { id: /^\x00virtual:programs(?:\/|$)/ },
      async handler(marked: string, options?: { ssr?: boolean }) {
        const id = marked.slice(1)
        if (!marked.startsWith('\0') || !REQUESTS.test(id)) return null
        const { browser, format, served } = targetOf(this, options?.ssr)
        const { code, refusal } = await loadModule(checker(), id, browser, served)
        const checked = await checker().current()
        const failure = checked.error ?? refusal ?? (id === MODULE_ID ? formatRefusal(checked, format) : null)
        if (failure !== null) throw plainError(failure)
        return code
      },
    },
  }
}

export function watchAndFail(context: RollupContext, { files, error }: Checked): void {
  // First, so that a failed build is run again when the config is mended.
  if (context.meta.watchMode) for (const file of watchable(files)) context.addWatchFile(file)
  if (error !== null) throw plainError(error)
}

export function warningFor(bundle: Bundle, checked: Checked): string | null {
  const paths = homePaths(checked)
  // Vite puts a worker's code among the assets.
  const scripts = Object.entries(bundle).filter(([name]) => paths.length > 0 && /\.(?:[cm]?js|html)$/.test(name))
  return privacyWarning(
    paths,
    scripts.map(([, { code, source }]) => code ?? Buffer.from(source ?? '').toString()),
  )
}

export async function refuseFormat(
  checker: Checker,
  format: string,
  context: { getModuleInfo(id: string): unknown },
): Promise<void> {
  const refusal = context.getModuleInfo(`\0${MODULE_ID}`) ? formatRefusal(await checker.current(), format) : null
  if (refusal !== null) throw plainError(refusal)
}

export function rollupHooks(own: Checker): Hooks {
  let checker = own
  let format: string | undefined
  // Rolldown's platform, if it was given. Rollup has none.
  let browser = false
  let warned = false
  const native = {
    options(options: { cwd?: string | undefined; platform?: string | undefined; input?: unknown }): undefined {
      own.from = options.cwd ?? process.cwd()
      browser = options.platform === 'browser'
    },
    async buildStart(this: RollupContext): Promise<void> {
      if (this.meta.watchMode) checker.production = process.env.NODE_ENV === 'production'
      const checked = await (this.meta.watchMode || checker !== own ? checker.refresh() : checker.again())
      const { notes, warnings } = checker === own ? checked : checker.news(checked)
      warned = false
      for (const note of notes) this.info(note)
      for (const warning of warnings) this.warn(warning)
      watchAndFail(this, checked)
    },
    renderStart(this: { getModuleInfo(id: string): unknown }, { format }: { format: string }): Promise<void> {
      return refuseFormat(checker, format, this)
    },
    async generateBundle(this: RollupContext, { format }: { format: string }, bundle: Bundle): Promise<void> {
      const shipped = !this.meta.watchMode && (browser || format === 'iife' || format === 'umd')
      const warning = shipped && !warned ? warningFor(bundle, await checker.current()) : null
      if (warning) this.warn(warning)
      warned ||= warning !== null
    },
  }
  const rolldown = {
    ...native,
    outputOptions(options: { format?: string | undefined }): undefined {
      format = options.format
    },
    // tsdown runs a build for each format. An error from one of those is printed with Rolldown's stack trace around it.
    async tsdownConfigResolved({ cwd, watch }: { cwd: string; watch: unknown }): Promise<void> {
      checker = sharedChecker(own.options, cwd)
      const { error } = await checker.current()
      if (error !== null && !watch) throw plainError(error)
    },
  }
  const hooks = moduleHooks(
    () => checker,
    () => ({ browser, format }),
  )
  // Rollup warns of each of Node's modules that the core imports, unless it is told that they are external.
  function resolveId(request: string, importer: string | undefined) {
    const ours = importer !== undefined && isBuiltin(request) && isCoreFile(importer)
    return ours ? { id: request, external: true } : resolveModule(checker, request, importer)
  }
  return {
    ...hooks,
    rollup: { ...native, resolveId },
    rolldown,
  }
}

async function resolveModule(checker: Checker, request: string, importer: string | undefined): Promise<string | null> {
  // Vite before 6.3 knows no filters.
  if (!REQUESTS.test(request)) return null
  const refusal = await importRefusal(checker, request, importer)
  if (refusal !== null) throw plainError(refusal)
  const found = await resolveRequest(checker, request)
  return found && ('file' in found ? found.file : `\0${found.id}`)
}
