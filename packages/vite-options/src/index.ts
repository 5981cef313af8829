// Not a published package: the CLI and `register` each bundle it, so that the core need know no bundler.
import { existsSync, readFileSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { loadProject, type Project, projectRoot } from '#core'

const VITE_CONFIGS = ['js', 'mjs', 'ts', 'cjs', 'mts', 'cts'].map((end) => `vite.config.${end}`)

function findViteConfig(from: string, root: string): string | undefined {
  for (let folder = from; ; folder = dirname(folder)) {
    const file = VITE_CONFIGS.map((name) => join(folder, name)).find(existsSync)
    if (file || folder === root || folder === dirname(folder)) return file
  }
}

/** Loading Vite takes longer than a whole check, so the text is read first, and those of the files that it imports. */
function mayGiveOptions(file: string, seen: Set<string> = new Set()): boolean {
  if (seen.has(file)) return false
  seen.add(file)
  const text = readFileSync(file, 'utf8')
  const [statement, name] = /import\s+(\w+)\s+from\s*['"]@?unplugin-programs\/(?:unplugin\/)?vite['"]/.exec(text) ?? []
  const rest = statement ? text.replace(statement, '') : text
  // `programs()` passes no options. Any other use of its name may.
  if (rest.includes('unplugin-programs') || (name && new RegExp(`\\b${name}\\b(?!\\(\\s*\\))`).test(rest))) return true
  return [...rest.matchAll(/(?:from|import\(|require\()\s*['"](\.\.?\/[^'"]*)['"]/g)].some(([, specifier = '']) => {
    const stem = resolve(dirname(file), specifier).replace(/\.[cm]?[jt]s$/, '')
    const imported = ['.ts', '.mts', '.cts', '.js', '.mjs', '.cjs', '/index.ts', '/index.js']
      .map((end) => stem + end)
      .find(existsSync)
    return imported !== undefined && mayGiveOptions(imported, seen)
  })
}

/** The project around the current folder, with the options that its vite.config gives the plugin. */
export async function loadProjectWithViteOptions(config?: string): Promise<Project> {
  const from = process.cwd()
  const file = findViteConfig(from, projectRoot(from))
  const inline = file && mayGiveOptions(file) ? await (await import('./read-options.ts')).readOptions(file) : undefined
  return loadProject({
    from,
    options: config === undefined ? inline : { ...inline, config: resolve(config) },
    optionsName: file,
  })
}
