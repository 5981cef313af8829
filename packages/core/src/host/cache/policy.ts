// Which answers of a native program are sure to be given again, as long as it and its libraries stay as they are.
import { readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { programName } from '../../base/files/names.ts'
import { homeFolder, type Machine } from '../../base/machine.ts'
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
  librariesOf(real: string): Loaded | null
}

/** On which variables an answer depends: those named after the program, or all. */
export type Variables = 'own' | 'all'

/** What an answer depends on that is found out only once it has been given. */
export interface Judged {
  /** `null` notes that the answer may not be kept, which can take reading a large file to find out. */
  variables: Variables | null
  files: string[]
}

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
function mayBeKept({ path, real, result, machine, catalog }: Answered): boolean {
  const rules = [catalog.builtIn(programName(path)), catalog.find(programName(path))].map((each) => each?.cacheable)
  return (
    !looksLikeShim(path, real, catalog) &&
    rules.every((rule) =>
      typeof rule === 'function' ? rule(real, machine) : rule === undefined || (rule && matchOutput(rule, result)),
    )
  )
}

/** Where programs such as git and wget keep settings that, once broken, stop them from even telling their version. */
export function usualSettings(name: string, machine: Machine): string[] {
  const own = [`.${name}rc`, `.${name}config`, `.config/${name}/config`].map((file) => join(homeFolder(machine), file))
  return [...own, `/etc/${name}rc`, `/etc/${name}config`]
}

/** `null` if the program may have had its answer from somewhere else. */
function variablesOf(answered: Answered, loaded: Loaded): Variables | null {
  const { path, real, result, machine, catalog } = answered
  const recipe = catalog.builtIn(programName(path))
  const { size, nlink } = statSync(real)
  const ofTheSystem = machine.platform === 'linux' && SYSTEM_FOLDER.test(real)
  // git and bash can start other programs, but a distribution's own copies are known not to for their version.
  const known = recipe && ofTheSystem && !loaded.isStatic
  if (known && size > NO_INSTALLED_LAUNCHER) return 'own'
  // The names of the functions that a program imports stand in it as plain strings. A static or a large one may do anything.
  const text = loaded.isStatic || size > NO_LAUNCHER ? null : readFileSync(real, 'latin1')
  const startsOthers = text === null || STARTS_OTHERS.test(text)
  if (known && !startsOthers) return 'own'
  if (!asksVersion(result.args, recipe)) return null

  const installed = ofTheSystem || releaseFolderOf(real, machine) !== null
  // One that we know nothing of may hand over to a project's own copy. Hard links are how one shim gets many names.
  if (!recipe && (startsOthers || (nlink > 1 && !installed))) return null
  const byPattern = recipe?.pattern === undefined ? null : versionByPattern(recipe.pattern, result)
  const number = /\d+(?:\.\d+)*/.exec(byPattern ?? readVersion({ ...result, trusted: true }, [path]).version ?? '')?.[0]
  const suspect = startsOthers && !installed
  // A short number may be in any large file by chance.
  if (number === undefined || (suspect && !/\..*\./.test(number))) return null
  const smallest = suspect ? NO_LAUNCHER : startsOthers ? NO_INSTALLED_LAUNCHER : 0
  if (!isCompiledIn(number, [real, ...loaded.libraries], smallest)) return null
  return (recipe && installed) || startsOthers || !READS_VARIABLES.test(text) ? 'own' : 'all'
}

/** `proven` is what this file's version depends on, if that has been kept. */
export function judgeNative(answered: Answered, proven: Variables | undefined): Judged | null {
  const { path, real, result, catalog, librariesOf } = answered
  const loaded = mayBeKept(answered) && librariesOf(real)
  if (!loaded) return null
  // A list holds no number to look for, but a file that answers one question itself answers the other too.
  const listed = asksCompiledInList(result.args, catalog.builtIn(programName(path))) ? proven : undefined
  return { variables: listed ?? variablesOf(answered, loaded), files: [...loaded.libraries, ...loaded.watched] }
}
