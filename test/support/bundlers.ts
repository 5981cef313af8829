import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { onTestFinished } from 'vitest'
import { project } from './files.ts'
import { repository } from './machine.ts'
import { pathOf, run } from './run.ts'

export const BUNDLERS = ['vite', 'rollup', 'rolldown', 'esbuild', 'webpack', 'rspack', 'bun']

export const PRINT_ALL = `import programs, { paths, versions, libraries, settings } from 'virtual:programs'
console.log(JSON.stringify({ programs, paths, versions, libraries, settings }))`

/** A project for bundle.js. `options` is an object, or the text of a module. */
export function app(options: object | string, files: object = {}) {
  return project({
    'bundle.js': readFileSync(join(import.meta.dirname, 'bundle.js')),
    'options.js': typeof options === 'string' ? options : `export default ${JSON.stringify(options)}`,
    'main.js': PRINT_ALL,
    ...files,
  })
}

function start(root: string, settings: { bundler: string }, env: object) {
  const runtime = settings.bundler === 'bun' ? join(repository, 'test/node_modules/.bin/bun') : process.execPath
  return run(runtime, ['bundle.js', JSON.stringify(settings)], root, {
    env: { ...pathOf(root), NO_COLOR: '1', ...env },
  })
}

function results(output: string) {
  return [...output.matchAll(/^RESULT (.*)\n/gm)].map(([, json]) => JSON.parse(json))
}

/** Builds once, and gives the errors and warnings. */
export async function bundle(root: string, bundler: string, settings = {}, env = {}) {
  const { all } = await start(root, { bundler, ...settings }, env)
  return results(`${all}\n`)[0] ?? { errors: [`no result: ${all}`], warnings: [] }
}

/** Starts a watcher, and gives a function that tells its latest result. */
export function watch(root: string, bundler: string) {
  const watcher = start(root, { bundler, watch: true }, {})
  let output = ''
  watcher.stdout.on('data', (chunk) => {
    output += chunk
  })
  onTestFinished(async () => void (watcher.kill() && (await watcher)))
  return () => results(output).at(-1)
}

/** The text of every file that a build wrote. */
export function outputOf(root: string, folder = 'out') {
  const files = readdirSync(join(root, folder), { recursive: true, withFileTypes: true }).filter((entry) =>
    entry.isFile(),
  )
  return files.map((entry) => readFileSync(join(entry.parentPath, entry.name), 'utf8')).join('\n')
}
