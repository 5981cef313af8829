// Which answers of a native program are sure to be given again, as long as it and its libraries stay as they are.
import { statSync } from 'node:fs'
import { programName } from '../../base/files/names.ts'
import type { Machine } from '../../base/machine.ts'
import type { Catalog, Recipe } from '../../model/recipe/recipe.ts'
import { isVersionFlag, type RunResult } from '../../model/run.ts'
import { matchOutput, versionByPattern } from '../../reader/pattern.ts'
import { readVersion } from '../../reader/read.ts'
import { isCompiledIn, NO_LAUNCHER } from './compiled-in.ts'
import type { Loaded } from './libraries.ts'
import { releaseFolderOf } from './release-folder.ts'

// Only the distribution writes here. Anybody's launcher may be in /usr/local.
const SYSTEM_FOLDER = /^\/(?:usr\/(?!local\/)|s?bin\/|lib\/)/
const STARTS_OTHERS =
  /(?:exec[lv]p?e?|execveat|posix_spawnp?|system|popen|dlopen|syscall|spawn[lv]p?e?|CreateProcess\w*|ShellExecute\w*|WinExec)\0/
const READS_VARIABLES = /(?:getenv(?:_s)?|environ|Environ|GetEnvironment\w+)\0/
// An installer's launchers use the system's C library, and are smaller than this.
const NO_INSTALLED_LAUNCHER = 2 ** 17

/** One answer of one file. */
export interface Answered {
  path: string
  real: string
  result: RunResult
  machine: Machine
  catalog: Catalog
}

/** On which variables an answer depends: those named after the program, or all. */
export type Variables = 'own' | 'all'

/** Other arguments can make the answer a project's: `ruby tool.rb --version`, `make version`. */
export function asksVersion(args: readonly string[], recipe: Recipe | undefined): boolean {
  return isVersionFlag(args) || args.join(' ') === recipe?.args?.join(' ')
}

export function asksCompiledInList(args: readonly string[], recipe: Recipe | undefined): boolean {
  return Object.values(recipe?.has ?? {}).some((kind) => kind.compiledIn && String(kind.args) === String(args))
}

/** `gcc` may lead to `x86_64-linux-gnu-gcc-12`. A link to a file of another name is how shims tell their callers apart. */
export function isItself(name: string, realName: string): boolean {
  const stem = (text: string) => text.replace(/[-.]?\d[\d.]*$/, '')
  return (
    `-${stem(realName)}-`.includes(`-${stem(name)}-`) ||
    realName.startsWith(`${name}.`) ||
    realName.startsWith(`${name}-`)
  )
}

export function looksLikeShim(path: string, real: string, { shimFolders }: Catalog): boolean {
  const folders = [path, real].flatMap((file) => file.split(/[\\/]/).slice(0, -1))
  const inShims = ['shim', 'shims', ...shimFolders].some((folder) => folders.includes(folder))
  return inShims || !isItself(programName(path), programName(real))
}

/** Whether the file's names and the recipes leave it open that this answer is kept. */
export function mayBeKept({ path, real, result, machine, catalog }: Answered): boolean {
  const rules = [catalog.builtIn(programName(path)), catalog.find(programName(path))].map((each) => each?.cacheable)
  return (
    !looksLikeShim(path, real, catalog) &&
    rules.every((rule) =>
      typeof rule === 'function' ? rule(real, machine) : rule === undefined || (rule && matchOutput(rule, result)),
    )
  )
}

/** `null` if the program may have had its answer from somewhere else. */
export function judgeAnswer(answered: Answered, { libraries, imports }: Loaded): Variables | null {
  const { path, real, result, machine, catalog } = answered
  const recipe = catalog.builtIn(programName(path))
  const { size, nlink } = statSync(real)
  const ofTheSystem = machine.platform === 'linux' && SYSTEM_FOLDER.test(real)
  // git and bash can start other programs, but a distribution's own copies are known not to for their version.
  if (recipe && ofTheSystem && imports !== null && (size > NO_INSTALLED_LAUNCHER || !STARTS_OTHERS.test(imports)))
    return 'own'
  if (!asksVersion(result.args, recipe)) return null

  const startsOthers = imports === null || STARTS_OTHERS.test(imports)
  const installed = ofTheSystem || releaseFolderOf(real, machine) !== null
  // One that we know nothing of may hand over to a project's own copy. Hard links are how one shim gets many names.
  if (!recipe && (startsOthers || (nlink > 1 && !installed))) return null
  const byPattern = recipe?.pattern === undefined ? null : versionByPattern(recipe.pattern, result)
  const number = /\d+(?:\.\d+)*/.exec(byPattern ?? readVersion({ ...result, trusted: true }, [path]).version ?? '')?.[0]
  const suspect = startsOthers && !installed
  // A short number may be in any large file by chance.
  if (number === undefined || (suspect && !/\..*\./.test(number))) return null
  const smallest = suspect ? NO_LAUNCHER : startsOthers ? NO_INSTALLED_LAUNCHER : 0
  if (!isCompiledIn(number, [real, ...libraries], smallest)) return null
  return (recipe && installed) || startsOthers || !READS_VARIABLES.test(imports) ? 'own' : 'all'
}
