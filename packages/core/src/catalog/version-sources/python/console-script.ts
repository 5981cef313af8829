import { existsSync, realpathSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { isNative, namesIn, textOf } from '../../../base/files/read.ts'
import { asAsync, type Task, wait } from '../../../base/task.ts'
import type { VersionFromFiles, VersionSource, VersionSourceContext } from '../../../model/recipe/speed.ts'
import { type Distribution, distributionAt, normalName, recordedFiles } from './distribution.ts'
import { BANNER, behindShim } from './pyenv.ts'
import { type Interpreter, requirementsOf, supports } from './requirements.ts'
import { readConsoleScript } from './script.ts'
import { searchPath } from './search-path.ts'

type Index = ReadonlyMap<string, readonly string[]>

/** For each package, its metadata folders in the first of the places that has any. */
function indexOf(places: readonly string[]): Index {
  const index = new Map<string, string[]>()
  for (const place of places) {
    for (const entry of namesIn(place).filter((name) => /\.(?:dist|egg)-info$/.test(name))) {
      const name = normalName(entry.replace(/-.*|\.egg-info$/, ''))
      const earlier = index.get(name) ?? []
      if (earlier.every((folder) => dirname(folder) === place)) index.set(name, [...earlier, join(place, entry)])
    }
  }
  return index
}

/** Two sets of metadata side by side are what a broken upgrade leaves, and either may be the stale one. */
function sole(index: Index, name: string): Distribution | null {
  const [folder, other] = index.get(normalName(name)) ?? []
  return folder && !other ? distributionAt(folder) : null
}

/** Whether the modules at the top of a package are there. Thousands more may lie below them. */
function hasModules({ folder }: Distribution, shape: RegExp): boolean {
  return recordedFiles(folder, shape).every(({ file }) => existsSync(`${dirname(folder)}/${file}`))
}

function isWhole(own: Distribution, index: Index, python: Interpreter): boolean {
  const reached = new Map([[own.folder, own]])
  for (const each of reached.values()) {
    const modules = each === own ? /\w+(?:\/\w+)?(?:\/__init__)?\.py/ : /\w+(?:\/__init__)?\.py/
    if (!supports(each, python) || !hasModules(each, modules)) return false
    for (const name of requirementsOf(each, python)) {
      const needed = sole(index, name)
      if (!needed) return false
      if (!reached.has(needed.folder)) reached.set(needed.folder, needed)
    }
  }
  return true
}

export function* consoleScript(
  name: string,
  path: string,
  around: VersionSourceContext,
): Task<VersionFromFiles | null> {
  const file = behindShim(path, around)
  const script = file && readConsoleScript(file)
  if (!script || !isNative(script.python)) return null
  const version = yield* wait(around.versionOf('python3', script.python, BANNER))
  const release = version?.replace(/\.\d+$/, '')
  const sites = release && searchPath(script.python, release, around)
  if (!version || !sites) return null

  const index = indexOf(sites)
  const own = sole(index, name)
  if (!own || !/^\d+(?:\.\d+){1,2}$/.test(own.version)) return null
  const entryPoints = (textOf(join(own.folder, 'entry_points.txt')) ?? '').split(/[\s=]+/)
  // Python looks beside the script first. An editable install has only its metadata here, and its code moves on.
  const [module = ''] = script.entry.split(/[.:]/)
  const home = [dirname(realpathSync.native(file)), ...sites].find((place) =>
    [`${module}/__init__.py`, `${module}.py`].some((each) => existsSync(join(place, each))),
  )
  if (!entryPoints.includes(script.entry) || home !== dirname(own.folder)) return null
  return isWhole(own, index, { version, platform: around.platform }) ? { version: own.version, by: own.folder } : null
}

/** For a console script that prints the version in its package's metadata, or what `spell` makes of that. */
export function pythonPackage(name: string, spell?: (version: string) => string): VersionSource {
  return asAsync(function* (path, around) {
    const stated = yield* consoleScript(name, path, around)
    return stated && spell ? { ...stated, version: spell(stated.version) } : stated
  })
}
