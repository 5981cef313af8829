import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Checked, Checker } from '../checker.ts'
import { modulesOf, printInFolder, updateFile, writeModules } from '../files/write.ts'
import { plainError, tell } from '../log.ts'
import { failedModule, PUBLIC_IDS, stemOf } from '../module/code.ts'
import { homePaths, privacyWarning } from '../module/privacy.ts'
import { NEEDS_NODE } from '../module/runtime.ts'

/** The file that stands for an id. */
export function fileOf(folder: string, id: string, browser: boolean): string {
  return join(folder, `${stemOf(id)}${browser ? '.browser' : ''}.mjs`)
}

/** Turbopack runs no plugins, so the modules are real files. */
export async function writeForNext(checker: Checker, folder: string): Promise<void> {
  const checked = await checker.current()
  const { runtime, error } = checked
  const modules = modulesOf(checked)
  // With this, a page that imports only the versions gets none of the paths.
  updateFile(join(folder, 'package.json'), JSON.stringify({ sideEffects: runtime !== null || error !== null }))
  writeModules(folder, modules, '.mjs', runtime?.files)
  for (const id of PUBLIC_IDS) {
    const module = (runtime && error === null ? null : modules[id]) ?? failedModule(NEEDS_NODE)
    updateFile(fileOf(folder, id, true), printInFolder(module, folder, '.mjs'))
  }
}

/** Reads what was built for the browser, since nothing tells us beforehand which side imports the module. */
export function judgeBrowserCode(distDir: string, checked: Checked): void {
  const paths = homePaths(checked)
  if (paths.length === 0 && !checked.runtime) return
  const scripts = readdirSync(join(distDir, 'static'), { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.js'))
    .map((name) => readFileSync(join(distDir, 'static', name), 'utf8'))
  // A minifier may choose other quotes.
  const refusal = NEEDS_NODE.split(/['"\n]/).reduce((longest, part) => (part.length > longest.length ? part : longest))
  if (checked.runtime && scripts.some((script) => script.includes(refusal))) throw plainError(NEEDS_NODE)
  const warning = privacyWarning(paths, scripts)
  if (warning) tell(warning)
}
