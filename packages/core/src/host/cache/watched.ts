// Scripts and shims, whose answers are kept by what their recipe's `watch` names.
import { realpathSync } from 'node:fs'
import { isAbsolute, join, resolve } from 'node:path'
import { foldersUp } from '../../base/files/folders.ts'
import { expandPattern } from '../../base/files/glob.ts'
import { programName } from '../../base/files/names.ts'
import { expandHome, type Machine, variable } from '../../base/machine.ts'
import type { Catalog } from '../../model/recipe/recipe.ts'
import type { Watched } from '../../model/recipe/speed.ts'
import { type Answered, type Judged, looksLikeShim } from './policy.ts'
import { scriptContext } from './script-context.ts'

// Looking at more files would take about as long as running the program.
const MOST_FILES = 8000

function shape(part: string): RegExp | null {
  if (!part.includes('*')) return null
  // Python writes to __pycache__ whenever it runs.
  return new RegExp(`^(?!__pycache__$)${part.replace(/[^\w*]/g, '\\$&').replaceAll('*', '.*')}$`)
}

/** What this file's recipe wants watched, with every name made a path. `null` if it has no list for this file. */
export function watchedFor(path: string, root: string, machine: Machine, catalog: Catalog): Watched | null {
  const { watch } = catalog.find(programName(path)) ?? {}
  if (!watch) return null
  const context = scriptContext(machine, root)
  const watched = typeof watch === 'function' ? watch(path, context) : watch
  if (!watched) return null

  const above = [...new Set([root, realpathSync.native(root)].flatMap(foldersUp))]
  const files: string[] = []
  for (const given of watched.files ?? []) {
    const [start = '', variableName] = /^\$(\w+)/.exec(given) ?? []
    const value = variableName ? variable(machine, variableName) : ''
    if (variableName && !value) continue
    const name = expandHome(value + given.slice(start.length), machine)
    for (const pattern of isAbsolute(name) ? [resolve(name)] : above.map((folder) => join(folder, name)))
      for (const file of expandPattern(pattern, { shape })) if (files.push(file) > MOST_FILES) return null
  }
  const programs = (watched.programs ?? []).map((name) => (isAbsolute(name) ? name : context.which(name)))
  return programs.every((program) => program !== null) ? { ...watched, files: [...files, ...programs], programs } : null
}

export function judgeWatched({ real, result, catalog, librariesOf }: Answered, watched: Watched): Judged | null {
  if (watched.answer !== undefined && (result.stdout + result.stderr).trim() !== watched.answer) return null
  const all = [librariesOf(real)]
  for (const program of watched.programs ?? []) {
    const target = realpathSync.native(program)
    const loaded = !looksLikeShim(program, target, catalog) && librariesOf(target)
    if (!loaded) return null
    all.push(loaded)
  }
  const files = new Set(all.flatMap((loaded) => (loaded ? [...loaded.libraries, ...loaded.watched] : [])))
  return { variables: watched.variables ? 'own' : 'all', files: [...files] }
}
