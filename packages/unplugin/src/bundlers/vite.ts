import type { Plugin, ResolvedConfig } from 'vite'
import { type Checked, type Checker, sharedChecker } from '../checker.ts'
import { PLUGIN_NAME, plainError } from '../log.ts'
import { MODULE_ID, PUBLIC_IDS } from '../module/code.ts'
import { USE_LAZY } from '../module/runtime.ts'
import { type Hooks, moduleHooks, refuseFormat, warningFor, watchAndFail } from './rollup.ts'
import { logChecked, logNotes, watchInDevServer } from './vite-server.ts'

// A restart keeps the inline config object, which is how a new plugin can tell that a server was running before it.
const served = new WeakSet<object>()

/** Plugins of the frameworks that run several builds for one command. */
const FRAMEWORK = /^(?:vite-plugin-sveltekit|vite:electron-|react-router|remix|astro:|nuxt:)/
const ELECTRON = /^vite:electron-/

function environmentOf(context: unknown): string {
  return (context as { environment?: { name: string } }).environment?.name ?? 'client'
}

function isBrowser(context: unknown, ssr: boolean | undefined, config: ResolvedConfig): boolean {
  const { environment } = context as { environment?: { config: ResolvedConfig & { consumer: string } } }
  // Vite 5 has no environments.
  const { consumer, build, dev } = environment?.config ?? {
    consumer: ssr || process.env.VITEST ? 'server' : 'client',
    build: config.build,
  }
  // Electron's main process is often built as a client environment, with a Node target, and Vitest runs one in Node.
  return consumer === 'client' && !dev?.moduleRunnerTransform && !/\bnode/.test(String(build?.target))
}

const TARGET_TOO_OLD =
  "resolve: 'runtime' waits for the programs with a top-level await, which this build.target does not allow.\n" +
  `Set build.target to 'node20'.\n${USE_LAZY}`

/** Rolldown gathers the errors of hooks into one of its own, with a stack. */
function unwrapOurs(error: { errors?: { plugin?: string; message: string }[] } | undefined): never {
  const errors = Array.isArray(error?.errors) ? error.errors : []
  if (errors.length === 0 || !errors.every(({ plugin }) => plugin?.startsWith(PLUGIN_NAME))) throw error
  throw plainError([...new Set(errors.map(({ message }) => message))].join('\n\n'))
}

/** Workers are built with a plugin list of their own. */
function workerPlugin(own: Checker): Plugin {
  let checker = own
  return {
    name: `${PLUGIN_NAME}:worker`,
    enforce: 'pre',
    ...(moduleHooks(
      () => checker,
      () => ({ browser: true }),
    ) as object),
    // Vite loads the config again for each environment, and then swaps that copy of the plugin for the first.
    configResolved(config) {
      const { mainConfig } = config as { mainConfig?: ResolvedConfig }
      checker = mainConfig?.plugins.find(({ name }) => name === PLUGIN_NAME)?.api.checker() ?? own
    },
  }
}

export function viteHooks(own: Checker): Hooks {
  let checker = own
  const started = new Set<string>()
  let config: ResolvedConfig
  let previewing = false
  let reported: Checked | undefined
  let warned = false
  const formats = new Map<unknown, string | undefined>()

  /** An error from buildStart would be printed with Rolldown's stack trace around it. */
  async function failEarly(): Promise<void> {
    const checked = await checker.current()
    if (checked.error === null || config.build.watch) return
    logChecked(config.logger, checker === own ? checked : checker.news(checked))
    throw plainError(checked.error)
  }

  const vite: Omit<Plugin, 'name'> = {
    // The CLI reads the options, so that nobody declares programs twice.
    api: { options: own.options, checker: () => checker },
    sharedDuringBuild: true,

    config(_, { isPreview }) {
      previewing = isPreview === true
      return { worker: { plugins: () => [workerPlugin(checker)] }, optimizeDeps: { exclude: [...PUBLIC_IDS] } }
    },

    async configResolved(resolved) {
      const moved = config !== undefined && config.root !== resolved.root
      config = resolved
      own.from = resolved.root
      const inFramework = resolved.plugins.some(({ name }) => FRAMEWORK.test(name))
      checker = inFramework ? sharedChecker(own.options, own.from) : own
      checker.production = resolved.command === 'build' && resolved.isProduction
      if (moved) started.clear()
      const restarted = inFramework && served.has(resolved.inlineConfig)
      // The probes run while Vite goes on starting.
      if (!previewing) void (restarted || (moved && !inFramework) ? checker.again() : checker.current())
      // electron-vite calls Vite's `build`, which skips buildApp. Other tools resolve a config with no build in mind.
      if (resolved.command === 'build' && resolved.plugins.some(({ name }) => ELECTRON.test(name))) await failEarly()
    },

    configureServer: (server) => watchInDevServer(server, checker),

    // `vite build` comes here first.
    buildApp: {
      order: 'pre',
      handler(builder) {
        const build = builder.build.bind(builder)
        builder.build = (environment) => build(environment).catch(unwrapOurs)
        return failEarly()
      },
    },

    async buildStart() {
      // Each environment starts once in a build, so one that starts again belongs to the next.
      const name = environmentOf(this)
      if (started.has(name)) {
        started.clear()
        warned = false
        void (config.build.watch || checker !== own ? checker.refresh() : checker.again())
      }
      started.add(name)
      const checked = await checker.current()
      if (checked !== reported) {
        const news = checker === own ? checked : checker.news(checked)
        logNotes(config.logger, news)
        for (const warning of news.warnings) this.warn(warning)
      }
      reported = checked
      if (config.command === 'build') return watchAndFail(this, checked)

      // A server that is already in use stays up, and shows the problem in its overlay.
      if (checked.error !== null && !served.has(config.inlineConfig)) throw plainError(checked.error)
      if (checked.error !== null) config.logger.error(`[${PLUGIN_NAME}] ${checked.error}`)
      served.add(config.inlineConfig)
    },

    outputOptions(options) {
      // Rollup, under Vite 5 to 7, comes here only after it has loaded the modules.
      if ('rolldownVersion' in this.meta) formats.set(environmentOf(this), options.format)
    },

    renderStart({ format }) {
      return refuseFormat(checker, format, this)
    },

    // Whether a target is new enough for a top-level await is esbuild's to say. Vite 5's and 6's default is not.
    async renderError(error) {
      const waits = (await checker.current()).runtime && this.getModuleInfo(`\0${MODULE_ID}`)
      if (waits && /top-level await .* target environment/i.test(error?.message ?? '')) throw plainError(TARGET_TOO_OLD)
    },

    async generateBundle(_, bundle) {
      const shipped = config.isProduction && isBrowser(this, Boolean(config.build.ssr), config)
      const warning = shipped && !warned ? warningFor(bundle, await checker.current()) : null
      if (warning) this.warn(warning)
      warned ||= warning !== null
    },
  }
  return {
    ...moduleHooks(
      () => checker,
      (context, ssr) => ({
        browser: isBrowser(context, ssr, config),
        format: formats.get(environmentOf(context)),
        served: config.command === 'serve',
      }),
    ),
    vite,
  }
}
