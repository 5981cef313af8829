import type { Plugin, ResolvedConfig } from 'vite'
import { type Checked, type Checker, PLUGIN_NAME, plainError } from '../checker.ts'
import { MODULE_ID } from '../module/code.ts'
import { type Hooks, moduleHooks, refuseFormat, warningFor, watchAndFail } from './rollup.ts'
import { logChecked, logNotes, watchInDevServer } from './vite-server.ts'

// A restart keeps the inline config object, which is how a new plugin can tell that a server was running before it.
const served = new WeakSet<object>()

function isBrowser(context: unknown): boolean {
  const { consumer, build, dev } =
    (context as { environment?: { config: ResolvedConfig & { consumer: string } } }).environment?.config ?? {}
  // Electron's main process is often built as a client environment, with a Node target, and Vitest runs one in Node.
  return consumer === 'client' && !dev?.moduleRunnerTransform && !/\bnode/.test(String(build?.target))
}

/** Workers are built with a plugin list of their own. */
function workerPlugin(own: Checker): Plugin {
  let checker = own
  return {
    name: `${PLUGIN_NAME}:worker`,
    enforce: 'pre',
    ...(moduleHooks(
      () => checker,
      () => true,
    ) as object),
    // Vite loads the config again for each environment, and then swaps that copy of the plugin for the first.
    configResolved(config) {
      const { mainConfig } = config as { mainConfig?: ResolvedConfig }
      checker = mainConfig?.plugins.find(({ name }) => name === PLUGIN_NAME)?.api.checker ?? own
    },
  }
}

export function viteHooks(checker: Checker): Hooks {
  const started = new Set<string>()
  let config: ResolvedConfig
  let previewing = false
  let reported: Checked | undefined
  let warned = false

  const vite: Omit<Plugin, 'name'> = {
    // The CLI reads the options, so that nobody declares programs twice.
    api: { options: checker.options, checker },
    sharedDuringBuild: true,

    config(_, { isPreview }) {
      previewing = isPreview === true
      return { worker: { plugins: () => [workerPlugin(checker)] }, optimizeDeps: { exclude: [MODULE_ID] } }
    },

    configResolved(resolved) {
      const moved = config !== undefined && config.root !== resolved.root
      config = resolved
      checker.from = resolved.root
      // The probes run while Vite goes on starting.
      if (moved) started.clear()
      if (!previewing) void (moved ? checker.again() : checker.current())
    },

    configureServer: (server) => watchInDevServer(server, checker),

    // `vite build` comes here first. An error from buildStart would be printed with Rolldown's stack trace around it.
    buildApp: {
      order: 'pre',
      async handler() {
        const checked = await checker.current()
        if (checked.error === null || config.build.watch) return
        logChecked(config.logger, checked)
        throw plainError(checked.error)
      },
    },

    async buildStart() {
      // Each environment starts once in a build, so one that starts again belongs to the next.
      const name = this.environment?.name ?? 'client'
      if (started.has(name)) {
        started.clear()
        warned = false
        void (config.build.watch ? checker.refresh() : checker.again())
      }
      started.add(name)
      const checked = await checker.current()
      if (checked !== reported) {
        logNotes(config.logger, checked)
        for (const warning of checked.warnings) this.warn(warning)
      }
      reported = checked
      if (config.command === 'build') return watchAndFail(this, checked)

      // A server that is already in use stays up, and shows the problem in its overlay.
      if (checked.error !== null && !served.has(config.inlineConfig)) throw plainError(checked.error)
      if (checked.error !== null) config.logger.error(`[${PLUGIN_NAME}] ${checked.error}`)
      served.add(config.inlineConfig)
    },

    renderStart({ format }) {
      return refuseFormat(checker, format, this)
    },

    async generateBundle(_, bundle) {
      const shipped = config.isProduction && (this.environment ? isBrowser(this) : !config.build.ssr)
      const warning = shipped && !warned ? warningFor(bundle, await checker.current()) : null
      if (warning) this.warn(warning)
      warned ||= warning !== null
    },
  }
  return { ...moduleHooks(() => checker, isBrowser), vite }
}
