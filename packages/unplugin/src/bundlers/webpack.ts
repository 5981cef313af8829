import { existsSync } from 'node:fs'
import type { Compilation, Compiler } from 'webpack'
import { type Checker, sharedChecker } from '../checker.ts'
import { PLUGIN_NAME, plainError } from '../log.ts'
import { PUBLIC_IDS } from '../module/code.ts'
import { homePaths, privacyWarning } from '../module/privacy.ts'
import { loadModule, REQUESTS, resolveRequest } from '../module/serve.ts'
import { watchable } from '../watching/stamps.ts'
import type { Hooks } from './rollup.ts'

// webpack takes `virtual:` for a URI scheme and never asks a resolver, so our ids are renamed before it looks.
const RENAMED = /^virtual-programs(?:--\w+)?$/
const rename = (id: string) => id.replace('virtual:', 'virtual-').replace('/', '--')
const restore = (id: string) => id.replace('virtual-', 'virtual:').replace('--', '/')

function isBrowser({ options: { externalsPresets } }: Compiler): boolean {
  return !externalsPresets.node
}

function isForProduction({ options: { mode } }: Compiler): boolean {
  return mode !== 'development' && mode !== 'none'
}

function add(compilation: Compilation, list: 'errors' | 'warnings', message: string): void {
  const problem = Object.assign(new compilation.compiler.webpack.WebpackError(message), {
    name: PLUGIN_NAME,
    hideStack: true,
    stack: '',
  })
  compilation[list].push(problem)
}

/** An error from a resolver would be printed as "Module not found", with a stack. */
function refuseImporters(compilation: Compilation, checker: Checker, importers: ReadonlySet<string>): void {
  compilation.hooks.finishModules.tapPromise(PLUGIN_NAME, async (modules) => {
    const { refuseImporter } = await checker.current()
    for (const importer of importers) {
      const refusal = await refuseImporter(importer)
      // In watch mode, the app may have stopped importing the library.
      if (refusal !== null && [...modules].some((module) => module.nameForCondition() === importer))
        add(compilation, 'errors', refusal)
    }
  })
}

/** Rsbuild runs a compiler for each environment, side by side. */
function isRsbuild({ options }: Compiler): boolean {
  return options.plugins.some((plugin) => (plugin as { name?: string } | null)?.name === 'RsbuildCorePlugin')
}

function apply(compiler: Compiler, checker: Checker): void {
  const inRsbuild = isRsbuild(compiler)
  if (inRsbuild) {
    // An error on the compilation would be printed for each environment, above a stack of Rsbuild's own.
    compiler.hooks.beforeRun.tapPromise(PLUGIN_NAME, async () => {
      checker.production = isForProduction(compiler)
      const { error } = await checker.refresh()
      if (error !== null) throw plainError(error)
    })
  }
  const importers = new Set<string>()
  new compiler.webpack.NormalModuleReplacementPlugin(/^virtual:programs(?:\/\w+)?$/, (resource) => {
    if (PUBLIC_IDS.includes(resource.request)) importers.add(resource.contextInfo.issuer)
    resource.request = rename(resource.request)
  }).apply(compiler)

  compiler.hooks.thisCompilation.tap(PLUGIN_NAME, (compilation) => {
    checker.production = isForProduction(compiler)
    // Here and not in `make`: webpack loads modules while `make` is still running.
    void (compiler.watchMode || inRsbuild ? checker.refresh() : checker.again())
    refuseImporters(compilation, checker, importers)
    if (!checker.production || !isBrowser(compiler)) return
    const stage = compiler.webpack.Compilation.PROCESS_ASSETS_STAGE_REPORT
    compilation.hooks.processAssets.tapPromise({ name: PLUGIN_NAME, stage }, async () => {
      const paths = homePaths(await checker.current())
      const scripts =
        paths.length > 0 ? compilation.getAssets().filter(({ name }) => /\.[cm]?js(?:\?|$)/.test(name)) : []
      const warning = privacyWarning(
        paths,
        scripts.map(({ source }) => source.source().toString()),
      )
      if (warning) add(compilation, 'warnings', warning)
    })
  })

  // An error on the compilation fails the build as a throw would, and lets a watcher go on.
  compiler.hooks.make.tapPromise(PLUGIN_NAME, async (compilation) => {
    const checked = await checker.current()
    const { files, error } = checked
    const { notes, warnings } = inRsbuild ? checker.news(checked) : checked
    for (const file of watchable(files))
      compilation[existsSync(file) ? 'fileDependencies' : 'missingDependencies'].add(file)
    for (const note of notes) compiler.getInfrastructureLogger(PLUGIN_NAME).info(note)
    for (const warning of warnings) add(compilation, 'warnings', warning)
    if (error !== null) add(compilation, 'errors', error)
  })
}

/** Rspack has the same plugin interface. */
export function webpackHooks(own: Checker): Hooks {
  let checker = own
  let browser = false
  const setUp = (compiler: unknown) => {
    // Its defaults, the presets among them, are filled in after the plugins have been applied.
    ;(compiler as Compiler).hooks.thisCompilation.tap(PLUGIN_NAME, () => {
      browser = isBrowser(compiler as Compiler)
    })
    own.from = (compiler as Compiler).options.context ?? process.cwd()
    if (isRsbuild(compiler as Compiler)) checker = sharedChecker(own.options, own.from)
    apply(compiler as Compiler, checker)
  }
  return {
    webpack: setUp,
    rspack: setUp,
    resolveId: {
      filter: { id: new RegExp(`${RENAMED.source}|${REQUESTS.source}`) },
      async handler(request) {
        const found = await resolveRequest(checker, restore(request))
        return found && ('file' in found ? found.file : rename(found.id))
      },
    },
    load: {
      filter: { id: RENAMED },
      async handler(id) {
        const native = this.getNativeBuildContext?.()
        // A program can change while no file of the project does, so webpack's cache must not keep this module.
        if (native && 'loaderContext' in native) native.loaderContext?.cacheable(false)
        const { code, refusal } = await loadModule(checker, restore(id), browser)
        if (refusal) this.error(Object.assign(new Error(refusal), { hideStack: true, stack: '' }))
        return code
      },
    },
  }
}
