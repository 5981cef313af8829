import { readdirSync, readFileSync, statSync } from 'node:fs'
import { dirname, join } from 'node:path'
import type { NpmPackage } from './owner.ts'

const MOST_READ = 6
const LARGEST_READ = 2 ** 15
const COMMENT = /^\s*(?:\/\/.*|\/\*[\s\S]*?\*\/)/gm
const LOADS = /(?:require|import|from)\s*\(?\s*(?:__dirname \+ ["']\/|["'])(\.\.?\/[^"'\n]+)["']\s*(?![\s+])/gi
const EXPORTED = /\.\/[^"*]+\.[cm]?js(?=")/g
const ENDINGS = ['', '.js', '.json', '/index.js', '/package.json']

function fileFor(path: string): { path: string; size: number } | null {
  for (const ending of ENDINGS) {
    const stats = statSync(path + ending, { throwIfNoEntry: false })
    if (stats?.isFile()) return { path: path + ending, size: stats.size }
  }
  return null
}

/** Whether a package has any of the code that it offers to others. One that is only a command or types offers none. */
export function hasMainFile({ folder, manifest: { main, exports, bin, types, typings } }: NpmPackage): boolean {
  if (main || exports) {
    const offered = exports ? (JSON.stringify(exports).match(EXPORTED) ?? []) : [main]
    return offered.length === 0 || offered.some((file) => fileFor(`${folder}/${file}`))
  }
  if (bin || types || typings || fileFor(`${folder}/index`)) return true
  // node-releases, for one, is only a folder of data.
  return readdirSync(folder, { withFileTypes: true }).some(
    (entry) => entry.isDirectory() && entry.name !== 'node_modules',
  )
}

/** Whether the first files that a command loads are there. They are not in a package that was never built, or pruned. */
export function hasItsFiles(script: string): boolean {
  const small = new Set(statSync(script).size > LARGEST_READ ? [] : [script])
  for (const file of small) {
    for (const [, name = ''] of readFileSync(file, 'utf8').replace(COMMENT, '').matchAll(LOADS)) {
      // A loader of native code names the file for every system.
      if (/\.node$|wasi/.test(name)) continue
      const found = fileFor(join(dirname(file), name))
      if (!found || found.size === 0) return false
      if (found.size <= LARGEST_READ && small.size < MOST_READ && /js$/.test(found.path)) small.add(found.path)
    }
  }
  return true
}
