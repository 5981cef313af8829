import { realpathSync, statSync } from 'node:fs'
import { isBuiltin } from 'node:module'
import { dirname, resolve } from 'node:path'
import { packageFolder, splitSpecifier } from '../packages.ts'
import { exportedFile, resolvedFile } from './exported-file.ts'
import { importedNames, tokensOfFile } from './tokens.ts'

const ENDINGS = ['.ts', '.mts', '.cts', '.js', '.mjs', '.cjs', '.json']

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile()
  } catch {
    return false
  }
}

function locate(specifier: string, importer: string): string | null {
  if (/^\.\.?(?:$|\/)/.test(specifier)) {
    const path = resolve(dirname(importer), specifier)
    // TypeScript leaves an ending out, or writes .js for a .ts file.
    const stem = path.replace(/\.[cm]?js$/, '')
    const tries = [path, ...ENDINGS.flatMap((end) => [stem + end, resolve(path, `index${end}`)])]
    const found = tries.find(isFile)
    return found ? realpathSync(found) : path
  }
  if (isBuiltin(specifier) || /^@?unplugin-programs\b/.test(specifier)) return null
  if (specifier.startsWith('#')) return resolvedFile(specifier, dirname(importer))
  // A package of the workspace is edited like any file of the project.
  const folder = packageFolder(splitSpecifier(specifier)[0], dirname(importer))
  return folder && !/[\\/](?:node_modules|\.yarn)[\\/]/.test(folder)
    ? exportedFile(specifier, folder, dirname(importer))
    : null
}

/**
 * A module and the project's files that it imports by a literal name, each with its own imports, and after them.
 * A file that is imported and does not exist is listed too.
 */
export function importGraph(entry: string): Map<string, string[]> {
  const graph = new Map<string, string[]>()
  const entered = new Set<string>()
  const visit = (file: string) => {
    if (entered.has(file)) return
    entered.add(file)
    const tokens = /\.[cm]?[jt]sx?$/.test(file) ? tokensOfFile(file) : []
    const imports = importedNames(tokens).flatMap(({ specifier }) => locate(specifier, file) ?? [])
    imports.forEach(visit)
    graph.set(file, imports)
  }
  visit(entry)
  return graph
}
