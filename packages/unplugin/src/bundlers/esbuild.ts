import { readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import type { BuildOptions, BuildResult, PluginBuild } from 'esbuild'
import { type Checker, sharedChecker } from '../checker.ts'
import { PLUGIN_NAME } from '../log.ts'
import { MODULE_ID } from '../module/code.ts'
import { homePaths, privacyWarning } from '../module/privacy.ts'
import { needsEsm } from '../module/runtime.ts'
import { importRefusal, loadModule, REQUESTS, resolveRequest } from '../module/serve.ts'
import { isProduction } from '../stubs.ts'
import type { Hooks } from './rollup.ts'

/** esbuild and Bun have no mode. These are the signs of a bundle that is meant to be shipped. */
export function looksShipped({
  minify,
  define,
}: {
  minify?: unknown
  define?: Record<string, string> | undefined
}): boolean {
  return (
    Boolean(minify) ||
    process.env.NODE_ENV === 'production' ||
    /production/.test(define?.['process.env.NODE_ENV'] ?? '')
  )
}

function whyNoAwait({ platform, define, format = platform === 'node' ? 'cjs' : 'esm' }: BuildOptions): string | null {
  // With splitting or treeshake, tsup makes its CommonJS out of an ES module.
  const final: string = define?.TSUP_FORMAT ? JSON.parse(define.TSUP_FORMAT) : format
  return final === 'esm' ? null : needsEsm(final)
}

function scriptsOf({ outputFiles, metafile }: BuildResult, from: string): string[] {
  const isScript = (path: string) => !/\.(?:map|css)$/.test(path)
  if (outputFiles) return outputFiles.filter(({ path }) => isScript(path)).map(({ text }) => text)
  return Object.keys(metafile?.outputs ?? {})
    .filter(isScript)
    .map((path) => readFileSync(resolve(from, path), 'utf8'))
}

/** tsup prints the stack of the error that esbuild makes right after the last hook, with our message inside. */
function leaveOutNextStack({ errors }: BuildResult): void {
  const limit = Error.stackTraceLimit
  if (limit === 0 || !errors.some(({ pluginName }) => pluginName === PLUGIN_NAME)) return
  Error.stackTraceLimit = 0
  setImmediate(() => {
    Error.stackTraceLimit = limit
  })
}

// unplugin's own hooks can neither warn at the start nor mark a module as free of side effects, so these are esbuild's.
async function setup(build: PluginBuild, own: Checker): Promise<void> {
  const options = build.initialOptions
  const browser = (options.platform ?? 'browser') === 'browser'
  own.from = options.absWorkingDir ?? process.cwd()
  // tsup runs a build for each format, side by side.
  const inTsup = options.define?.TSUP_FORMAT !== undefined
  const checker = inTsup ? sharedChecker(own.options, own.from) : own
  checker.production = looksShipped(options) || isProduction(options.define?.['process.env.NODE_ENV'])
  if (inTsup) {
    if ((await checker.refresh()).error !== null) options.logLevel = 'silent'
    build.onEnd(leaveOutNextStack)
  }

  build.onStart(async () => {
    const { notes, warnings } = inTsup ? checker.news(await checker.current()) : await checker.again()
    if (inTsup || ['info', 'debug', 'verbose', 'warning', undefined].includes(options.logLevel))
      for (const note of notes) console.warn(`[${PLUGIN_NAME}] ${note}`)
    const { error } = await checker.current()
    return { warnings: warnings.map((text) => ({ text })), errors: error === null ? [] : [{ text: error }] }
  })

  build.onResolve({ filter: REQUESTS }, async ({ path, importer }) => {
    const refusal = await importRefusal(checker, path, importer)
    if (refusal !== null) return { errors: [{ text: refusal }], watchFiles: (await checker.current()).files }
    const found = await resolveRequest(checker, path)
    if (!found) return null
    return 'file' in found
      ? { path: found.file }
      : { path: found.id, namespace: PLUGIN_NAME, sideEffects: found.id === MODULE_ID }
  })

  build.onLoad({ filter: REQUESTS, namespace: PLUGIN_NAME }, async ({ path }) => {
    const { files, runtime } = await checker.current()
    const { code, refusal } = await loadModule(checker, path, browser)
    const failure = refusal ?? (runtime && path === MODULE_ID ? whyNoAwait(options) : null)
    return failure
      ? { errors: [{ text: failure }], watchFiles: files }
      : { contents: code, resolveDir: checker.from, watchFiles: files }
  })

  if (!browser || !looksShipped(options)) return
  // It is the only list of the files that were written.
  if (options.write !== false) options.metafile = true
  build.onEnd(async (result) => {
    const paths = result.errors.length === 0 ? homePaths(await checker.current()) : []
    const text = paths.length > 0 ? privacyWarning(paths, scriptsOf(result, checker.from)) : null
    return { warnings: text ? [{ text }] : [] }
  })
}

export function esbuildHooks(checker: Checker): Hooks {
  return { esbuild: { setup: (build) => setup(build, checker) } }
}
