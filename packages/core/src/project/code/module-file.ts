import { statSync } from 'node:fs'
import { join, sep } from 'node:path'
import { pathToFileURL } from 'node:url'
import { ConfigError, messageOf } from '../../base/error.ts'
import { requireFrom } from '../../base/files/require.ts'
import { readTextFile } from '../../base/input/text-file.ts'
import { type Reading, whyAbsent } from '../config-file.ts'
import { cacheFolder } from '../root.ts'
import { importGraph } from './imports.ts'

/** Node keeps a module for good, as it was when first imported. */
const firstStamps = new Map<string, string>()

function stampOf(file: string): string {
  const stats = whyAbsent(file) ? null : statSync(file)
  return `${stats?.ctimeMs}-${stats?.size}`
}

/** The imported files of which Node holds an old copy, or one that imports such a copy. Each comes after its imports. */
function staleImports(graph: ReadonlyMap<string, readonly string[]>, entry: string): string[] {
  const stale: string[] = []
  for (const [file, imports] of graph) {
    const stamp = stampOf(file)
    if (!firstStamps.has(file)) firstStamps.set(file, stamp)
    const changed = firstStamps.get(file) !== stamp || imports.some((each) => stale.includes(each))
    if (changed && file !== entry) stale.push(file)
  }
  return stale
}

/** A config, and jiti, which reads files of its own, are there only where the package is installed. A bundler must leave them. */
function importUnbundled<Module>(specifier: string): Promise<Module> {
  return import(/* webpackIgnore: true */ /* turbopackIgnore: true */ /* @vite-ignore */ specifier)
}

function forget(file: string): void {
  const { cache, resolve } = requireFrom(file)
  if (!whyAbsent(file)) delete cache[resolve(file)]
}

async function importCompiled(file: string, stale: readonly string[], root: string): Promise<unknown> {
  const { createJiti } = await importUnbundled<typeof import('jiti')>('jiti')
  const jiti = createJiti(file, {
    fsCache: join(cacheFolder(root), 'config'),
    moduleCache: false,
    interopDefault: true,
  })
  // jiti leaves plain JavaScript to Node, unless it finds the module in this cache.
  const cache = {}
  const evaluate = (filename: string) =>
    jiti.evalModule(readTextFile(filename) ?? '', {
      filename: filename.replaceAll(sep, '/'),
      async: true,
      forceTranspile: true,
      cache,
    })
  for (const each of stale) if (/\.[cm]?js$/.test(each) && !whyAbsent(each)) await evaluate(each)
  return evaluate(file)
}

async function importConfig(file: string, { root, onFile }: Reading): Promise<unknown> {
  const graph = importGraph(file)
  for (const each of graph.keys()) onFile(each)
  const stale = staleImports(graph, file)
  for (const each of [file, ...stale]) forget(each)
  if (/\.[cm]?ts$/.test(file) || stale.length > 0) return importCompiled(file, stale, root)
  try {
    // A changed file needs a new URL.
    return await importUnbundled(`${pathToFileURL(file).href}?${stampOf(file)}`)
  } catch (error) {
    // The compiler takes `export default` in a CommonJS package and, unlike Node, tells the line of a real mistake.
    if (error instanceof SyntaxError) return importCompiled(file, [], root)
    throw error
  }
}

function describeFailure(file: string, error: unknown): string {
  const trace = `${messageOf(error)}\n${error instanceof Error ? error.stack : ''}`
  const name = /[^\\/]*$/.exec(file)?.[0] ?? file
  const line = /^[^\s:]*:(\d+)/.exec(trace.split(name)[1] ?? '')?.[1]
  const cause = messageOf(error).trim().split('\n', 1)[0]?.trim()
  return `${line ? `${file}:${line}` : file}: the config could not be loaded: ${cause}`
}

/** The default export of a JavaScript or TypeScript config, read afresh when it or a file that it imports has changed. */
export async function readModuleFile(file: string, reading: Reading): Promise<unknown> {
  let exported: unknown
  try {
    const module = (await importConfig(file, reading)) as { default?: unknown }
    exported = await module.default
  } catch (error) {
    throw error instanceof ConfigError ? error : new ConfigError(describeFailure(file, error))
  }
  if (exported === undefined)
    throw new ConfigError(`${file}: there is no default export. Write "export default { programs: { … } }".`)
  return exported
}
