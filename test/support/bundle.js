// Runs one real bundler on the current folder's main.js, with the plugin options that options.js exports.
// It prints a line of JSON for each build, with what arrived through the bundler's own channels.
import { resolve } from 'node:path'
import options from './options.js'

const {
  bundler,
  browser = false,
  format = 'esm',
  minify = false,
  sourcemap = false,
  watch = false,
} = JSON.parse(process.argv[2])
const plugins = [(await import(`unplugin-programs/${bundler}`)).default(options)]
const [input, file] = [resolve('main.js'), resolve('out/main.js')]
const platform = browser ? 'browser' : 'node'

let warnings = []
function done(errors) {
  console.log(`RESULT ${JSON.stringify({ errors: errors.map((error) => error.text ?? error.message), warnings })}`)
  warnings = []
}

function follow(watcher) {
  watcher.on('event', ({ code, error }) => {
    if (code === 'ERROR') done([error])
    if (code === 'BUNDLE_END') done([])
  })
}

async function likeRollup(make, makeWatcher, own) {
  const config = {
    input,
    plugins,
    external: /^node:child_process$/,
    onwarn: ({ message }) => warnings.push(message),
    ...own,
  }
  const output = { file, format, sourcemap }
  if (watch) return follow(makeWatcher({ ...config, output }))
  await (await make(config)).write(output)
  done([])
}

function likeWebpack(make) {
  const esm = format === 'esm'
  const compiler = make({
    mode: 'production',
    entry: input,
    plugins,
    target: browser ? 'web' : 'node20',
    devtool: sourcemap && 'source-map',
    optimization: { minimize: minify },
    performance: false,
    cache: watch,
    experiments: { outputModule: esm },
    output: { path: resolve('out'), filename: esm ? 'main.js' : 'main.cjs', module: esm },
  })
  const report = (error, stats) => {
    const { errors = [], warnings: own = [] } = stats?.toJson({ all: false, errors: true, warnings: true }) ?? {}
    warnings = own.map(({ message }) => message)
    done(error ? [error] : errors)
  }
  if (watch) compiler.watch({}, report)
  else compiler.run(report)
}

const BUNDLERS = {
  async vite() {
    const { build, createLogger } = await import('vite')
    const customLogger = { ...createLogger('silent'), warn: (message) => warnings.push(message) }
    const rolldownOptions = { input, output: { entryFileNames: 'main.js', format } }
    const result = await build({
      plugins,
      customLogger,
      build: { ssr: !browser, outDir: 'out', minify, sourcemap, rolldownOptions, watch: watch ? {} : null },
    })
    if (watch) follow(result)
    else done([])
  },
  async rollup() {
    const { rollup, watch } = await import('rollup')
    await likeRollup(rollup, watch, {})
  },
  async rolldown() {
    const { rolldown, watch } = await import('rolldown')
    await likeRollup(rolldown, watch, { platform })
  },
  async esbuild() {
    const onEnd = (result) => {
      warnings = result.warnings.map(({ text }) => text)
      done(result.errors)
    }
    const reporter = { name: 'reporter', setup: (build) => build.onEnd(onEnd) }
    const config = {
      entryPoints: [input],
      outfile: file,
      bundle: true,
      platform,
      format,
      minify,
      sourcemap,
      logLevel: 'silent',
    }
    const { build, context } = await import('esbuild')
    if (watch) await (await context({ ...config, plugins: [...plugins, reporter] })).watch()
    else await build({ ...config, plugins }).then(onEnd, onEnd)
  },
  webpack: async () => likeWebpack((await import('webpack')).default),
  rspack: async () => likeWebpack((await import('@rspack/core')).rspack),
  async bun() {
    console.warn = (message) => warnings.push(message)
    await Bun.build({
      entrypoints: [input],
      outdir: 'out',
      plugins,
      target: platform,
      format,
      minify,
      sourcemap: sourcemap ? 'linked' : 'none',
    })
    done([])
  },
}

await BUNDLERS[bundler]().catch((error) => done(error.errors ?? [error]))
