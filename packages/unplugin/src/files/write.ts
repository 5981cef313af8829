import { createHash } from 'node:crypto'
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs'
import { dirname, isAbsolute, join, relative, sep } from 'node:path'
import { projectRoot } from '#core'
import type { Checked, Checker } from '../checker.ts'
import { failedModule, PUBLIC_IDS, stemOf } from '../module/code.ts'
import { literal } from '../module/literal.ts'
import { type Module, type Modules, printModule } from '../module/print.ts'

type Files = Readonly<Record<string, string>>

/** Where the files for one tool go. Two configs of one project that pass different options get a folder each. */
export function folderFor({ from, options }: Checker, tool: string): string {
  const hash = createHash('sha256').update(literal(options, String)).digest('hex').slice(0, 8)
  return join(projectRoot(from), 'node_modules', '.cache', 'unplugin-programs', `${tool}-${hash}`)
}

/** The specifier by which a module in `folder` imports `file`. */
export function specifierOf(folder: string, file: string): string {
  const path = relative(folder, file).replaceAll(sep, '/')
  return path.startsWith('../') || isAbsolute(path) ? path : `./${path}`
}

/** Writes a file unless it has that text, so that no watcher is woken for nothing, and tells whether it did. */
export function updateFile(file: string, text: string): boolean {
  if (existsSync(file) && readFileSync(file, 'utf8') === text) return false
  mkdirSync(dirname(file), { recursive: true })
  // A watcher or another process must not read half of it.
  const draft = `${file}.${process.pid}.tmp`
  writeFileSync(draft, text)
  renameSync(draft, file)
  return true
}

/** The modules of the current check, for a tool that has no hooks. */
export function modulesOf({ modules, error }: Checked): Modules {
  return error === null ? modules : Object.fromEntries(PUBLIC_IDS.map((id) => [id, failedModule(error)]))
}

/** The text of a module that lies in `folder`, beside the others. `files` has the ids that stand for a file. */
export function printInFolder(module: Module, folder: string, ending: '.mjs' | '.cjs', files: Files = {}): string {
  return printModule(module, {
    format: ending === '.cjs' ? 'cjs' : 'esm',
    specifierOf: (id) => (files[id] ? specifierOf(folder, files[id]) : `./${stemOf(id)}${ending}`),
  })
}

export function writeModules(folder: string, modules: Modules, ending: '.mjs' | '.cjs', files?: Files): void {
  // A module comes before those that it imports.
  for (const [id, module] of Object.entries(modules).reverse())
    updateFile(join(folder, stemOf(id) + ending), printInFolder(module, folder, ending, files))
}
