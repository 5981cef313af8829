// Which of a project's files are read, and as what.
import { closeSync, type Dirent, openSync, readdirSync, readFileSync, readSync, statSync } from 'node:fs'
import { homedir } from 'node:os'
import { join } from 'node:path'
import ignore, { type Ignore } from 'ignore'
import picomatch from 'picomatch'
import { CONFIG_FILES, decodeText, findWorkspace, foldersUp, isRepository, wayTo } from '#core'
import { declaresPrograms } from './manifest.ts'
import type { SkippedFile } from './use.ts'

export type FileKind = 'code' | 'shell' | 'manifest' | 'lefthook'

export interface ProjectFiles {
  files: { file: string; kind: FileKind; text: string }[]
  skipped: SkippedFile[]
  /** The folders that were left out because they have a config of their own. */
  projects: string[]
}

/** A .gitignore, and the way from its folder to a path of the project. */
interface Rules {
  patterns: Ignore
  pathOf(file: string): string
}

const MOST_MEGABYTES = 1
const NOT_ITS_OWN =
  /^(?:node_modules|\.git|\.yarn|\.pnp\..*|\.pnpm-store|\.programs|\.pixi)$|\.min\.[cm]?js$|\.d\.[cm]?ts$/
const HOOK = /(?:^|\/)\.(?:husky|githooks|git-hooks|hooks)\/(?:pre|post|commit|prepare|applypatch)-[a-z-]+$/

function firstLine(path: string): string {
  const descriptor = openSync(path, 'r')
  try {
    const bytes = Buffer.alloc(200)
    return decodeText(bytes.subarray(0, readSync(descriptor, bytes))).split('\n', 1)[0] ?? ''
  } finally {
    closeSync(descriptor)
  }
}

function kindOf(file: string, name: string, path: string): FileKind | null {
  if (/\.(?:[cm]?[jt]s|[jt]sx|vue|svelte|astro)$/.test(name)) return 'code'
  if (name === 'package.json') return 'manifest'
  if (/^\.?lefthook\.ya?ml$/.test(name)) return 'lefthook'
  if (/\.(?:sh|bash)$/.test(name)) return 'shell'
  if (name.includes('.')) return null
  const line = firstLine(path)
  if (!line.startsWith('#!')) return HOOK.test(file) ? 'shell' : null
  return /\b(?:ba|da|a)?sh\b/.test(line) ? 'shell' : /\b(?:node|zx|bun|deno|tsx)\b/.test(line) ? 'code' : null
}

function readRules(file: string, pathOf: Rules['pathOf']): Rules[] {
  try {
    const ignorecase = process.platform === 'win32' || process.platform === 'darwin'
    return [{ patterns: ignore({ ignorecase, allowRelativePaths: true }).add(decodeText(readFileSync(file))), pathOf }]
  } catch {
    return []
  }
}

/** The rules of the repository that reach into the project from above, the weakest first. */
function outerRules(root: string): Rules[] {
  const folders = foldersUp(root)
  const top = folders.find((folder) => isRepository(folder) && folder !== homedir()) ?? findWorkspace(root) ?? root
  const files = [
    [top, '.git/info/exclude'],
    ...folders
      .slice(1, folders.indexOf(top) + 1)
      .toReversed()
      .map((folder) => [folder, '.gitignore']),
  ] as [string, string][]
  return files.flatMap(([folder, name]) => {
    const way = folder === root ? '' : `${wayTo(folder, root)}/`
    // Whoever scans a folder that is ignored as a whole still means to scan it.
    return readRules(join(folder, name), (file) => way + file).filter(({ patterns }) => !way || !patterns.ignores(way))
  })
}

function isIgnored(path: string, rules: readonly Rules[]): boolean {
  for (const { patterns, pathOf } of rules.toReversed()) {
    const { ignored, unignored } = patterns.test(pathOf(path))
    if (ignored || unignored) return ignored
  }
  return false
}

/** `others` names folders that are projects of their own, though no file of theirs shows it. */
export function projectFilesIn(root: string, exclude: readonly string[], others: readonly string[] = []): ProjectFiles {
  const found: ProjectFiles = { files: [], skipped: [], projects: [] }
  const globs = exclude.map((glob) => glob.replace(/\\(?=[\w*])/g, '/').replace(/^\.?\/|\/$/g, '')).filter(Boolean)
  const isExcluded = globs.length > 0 ? picomatch(globs, { dot: true }) : () => false

  function readFile(file: string, name: string): void {
    const path = join(root, file)
    const kind = kindOf(file, name, path)
    if (!kind) return
    if (statSync(path).size > MOST_MEGABYTES * 2 ** 20) throw new Error(`it is larger than ${MOST_MEGABYTES} MB`)
    found.files.push({ file, kind, text: decodeText(readFileSync(path)).replace(/\r\n?/g, '\n') })
  }

  function isProject(folder: string, entries: readonly Dirent[]): boolean {
    const hasConfig = ({ name }: Dirent) =>
      CONFIG_FILES.includes(name) || (name === 'package.json' && declaresPrograms(join(root, folder, name)))
    return others.includes(folder) || entries.some(hasConfig)
  }

  function readFolder(folder: string, outer: readonly Rules[]): void {
    const entries = readdirSync(join(root, folder), { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1))
    const has = (wanted: string) => entries.some(({ name }) => name === wanted)
    if (folder && isProject(folder, entries)) return void found.projects.push(folder)
    if (folder && has('pyvenv.cfg')) return
    const prefix = folder && `${folder}/`
    const own = has('.gitignore')
      ? readRules(join(root, folder, '.gitignore'), (file) => file.slice(prefix.length))
      : []
    const rules = [...outer, ...own]
    for (const entry of entries) {
      const file = prefix + entry.name
      const isFolder = entry.isDirectory()
      if (!isFolder && !entry.isFile()) continue
      if (NOT_ITS_OWN.test(entry.name) || isExcluded(file) || isIgnored(isFolder ? `${file}/` : file, rules)) continue
      try {
        if (isFolder) readFolder(file, rules)
        else readFile(file, entry.name)
      } catch (error) {
        const { code, message } = error as NodeJS.ErrnoException
        found.skipped.push({ file, reason: code ? `it cannot be read (${code})` : message })
      }
    }
  }

  readFolder('', outerRules(root))
  return found
}
