import { createRequire } from 'node:module'
import { dirname, isAbsolute, join } from 'node:path'
import { fileURLToPath } from 'node:url'

/**
 * The folder of the config file that is calling us, else the current one. Next and Jest do not tell a config where it
 * lies, and `next build apps/web` or Jest's `projects` load it from elsewhere.
 */
export function configFolder(tool: 'next' | 'jest'): string {
  const { prepareStackTrace, stackTraceLimit } = Error
  Error.prepareStackTrace = (_, sites) => sites.map((site) => site.getFileName() ?? '')
  Error.stackTraceLimit = 30
  const callers: unknown = new Error().stack
  Object.assign(Error, { prepareStackTrace, stackTraceLimit })

  const file = (Array.isArray(callers) ? (callers as string[]) : [])
    .map((name) => (name.startsWith('file:') ? fileURLToPath(name) : name))
    // The outermost one: a package's config may import the workspace's.
    .findLast((path) => isAbsolute(path) && new RegExp(`[\\\\/]${tool}[\\w.-]*\\.config\\.[^\\\\/]*$`).test(path))
  return file === undefined ? process.cwd() : dirname(file)
}

/** The major version of a package as this folder would import it, or `null` if it cannot. */
export function installedMajor(name: string, from: string): number | null {
  try {
    return Number.parseInt(createRequire(join(from, 'package.json'))(`${name}/package.json`).version, 10)
  } catch {
    return null
  }
}
