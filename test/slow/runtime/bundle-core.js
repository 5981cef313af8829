// Bundles the current folder's main.js into out/, with no plugin of ours, and prints the errors and warnings.
import { isBuiltin } from 'node:module'
import { resolve } from 'node:path'
import { fileURLToPath } from 'node:url'

const [bundler, format] = process.argv.slice(2)
const [input, dir, ending] = [resolve('main.js'), resolve('out'), format === 'esm' ? 'mjs' : 'cjs']
const said = []
const onwarn = ({ message }) => said.push(message)
const output = { dir, format, entryFileNames: `main.${ending}`, chunkFileNames: `[name]-[hash].${ending}` }

function likeWebpack(make) {
  const module = format === 'esm'
  const config = {
    mode: 'production',
    entry: input,
    target: 'node20',
    optimization: { minimize: false },
    experiments: { outputModule: module },
    output: { path: dir, filename: `main.${ending}`, chunkFilename: `[id].${ending}`, module },
  }
  return new Promise((done, fail) =>
    make(config, (error, stats) => {
      if (error) return fail(error)
      const { errors, warnings } = stats.toJson({ all: false, errors: true, warnings: true })
      done([...errors, ...warnings].forEach(onwarn))
    }),
  )
}

const BUNDLERS = {
  async esbuild() {
    const { build } = await import('esbuild')
    const outfile = `${dir}/main.${ending}`
    const options = { bundle: true, minify: true, platform: 'node', logLevel: 'silent' }
    said.push(...(await build({ entryPoints: [input], outfile, format, ...options })).warnings.map(({ text }) => text))
  },
  async rollup() {
    // Rollup by itself finds no package.
    const resolveId = (id) => (/^[./]/.test(id) ? null : fileURLToPath(import.meta.resolve(id)))
    const { rollup } = await import('rollup')
    const external = (id) => isBuiltin(id) || id === '@clack/prompts'
    await (await rollup({ input, onwarn, external, plugins: [{ name: 'packages', resolveId }] })).write(output)
  },
  rolldown: async () => (await import('rolldown')).build({ input, platform: 'node', onwarn, output }),
  webpack: async () => likeWebpack((await import('webpack')).default),
  rspack: async () => likeWebpack((await import('@rspack/core')).rspack),
  async bun() {
    const { logs } = await Bun.build({
      entrypoints: [input],
      outdir: dir,
      target: 'node',
      format,
      naming: `main.${ending}`,
    })
    logs.forEach(onwarn)
  },
}

await BUNDLERS[bundler]()
console.log(JSON.stringify(said))
