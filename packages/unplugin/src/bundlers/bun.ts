import type { Checker } from '../checker.ts'
import { PLUGIN_NAME, plainError, tell } from '../log.ts'
import { MODULE_ID } from '../module/code.ts'
import { homePaths, privacyWarning } from '../module/privacy.ts'
import { needsEsm } from '../module/runtime.ts'
import { importRefusal, loadModule, REQUESTS, resolveRequest } from '../module/serve.ts'
import { isProduction } from '../stubs.ts'
import { looksShipped } from './esbuild.ts'
import type { Hooks } from './rollup.ts'

/** The part of Bun's plugin builder that is used here. Its own types would replace Node's. */
interface BunBuilder {
  config?: { root?: string; target?: string; format?: string; minify?: unknown; define?: Record<string, string> }
  onEnd(callback: (result: { outputs: { kind: string; text(): Promise<string> }[] }) => Promise<void>): void
}

export function bunHooks(checker: Checker): Hooks {
  let config: NonNullable<BunBuilder['config']> = {}
  const isBrowser = () => (config.target ?? 'browser') === 'browser'

  return {
    bun: {
      setup(build: unknown) {
        const builder = build as BunBuilder
        config = builder.config ?? {}
        checker.from = config.root ?? process.cwd()
        checker.production = looksShipped(config) || isProduction(config.define?.['process.env.NODE_ENV'])
        if (!isBrowser() || !looksShipped(config)) return
        builder.onEnd(async ({ outputs }) => {
          const scripts = outputs
            .filter(({ kind }) => kind === 'entry-point' || kind === 'chunk')
            .map((output) => output.text())
          const warning = privacyWarning(homePaths(await checker.current()), await Promise.all(scripts))
          if (warning) tell(warning)
        })
      },
    },
    async buildStart() {
      const { notes, warnings, error } = await checker.again()
      for (const note of notes) console.info(`[${PLUGIN_NAME}] ${note}`)
      tell(...warnings)
      if (error !== null) throw plainError(error)
    },
    resolveId: {
      filter: { id: REQUESTS },
      async handler(request, importer) {
        const refusal = await importRefusal(checker, request, importer)
        if (refusal !== null) throw plainError(refusal)
        const found = await resolveRequest(checker, request)
        return found && ('file' in found ? found.file : found.id)
      },
    },
    load: {
      filter: { id: REQUESTS },
      async handler(id) {
        const { code, refusal } = await loadModule(checker, id, isBrowser())
        const { format = 'esm' } = config
        const waits = id === MODULE_ID && (await checker.current()).runtime
        const failure = refusal ?? (waits && format !== 'esm' ? needsEsm(format) : null)
        if (failure) throw plainError(failure)
        return code
      },
    },
  }
}
