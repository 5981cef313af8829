import { statSync } from 'node:fs'
import { programName } from '../../base/files/names.ts'
import type { Machine } from '../../base/machine.ts'
import type { Catalog, Recipe } from '../../model/recipe/recipe.ts'
import type { RunResult } from '../../model/run.ts'
import { isVersionFlag } from '../../model/run.ts'
import { matchOutput, versionByPattern } from '../../reader/pattern.ts'
import { readPlainBanner } from '../../reader/plain-banner.ts'
import { readVersion } from '../../reader/read.ts'
import type { Loaded } from './binary.ts'
import { isCompiledIn, NO_LAUNCHER } from './compiled-in.ts'
import { kegOf } from './package-folders.ts'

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
  /** On which variables the file's version depends, if that is known to be kept. */
  proven: Variables | undefined
}

/** On which variables an answer that is kept depends: those named after the program, or all. */
export type Variables = 'own' | 'all'

/** `gcc` may lead to `x86_64-linux-gnu-gcc-12`. A link to a file of another name is how shims tell their callers apart. */
export function isItself(name: string, realName: string): boolean {
  const stem = (text: string) => text.replace(/[-.]?\d[\d.]*$/, '')
  return (
    `-${stem(realName)}-`.includes(`-${stem(name)}-`) ||
    realName.startsWith(`${name}.`) ||
    realName.startsWith(`${name}-`)
  )
}

function isListing({ args }: RunResult, recipe: Recipe | undefined): boolean {
  return Object.values(recipe?.has ?? {}).some((kind) => kind.compiledIn && String(kind.args) === String(args))
}

/** Whether the question, the file's names and the recipes leave it open that this answer is kept. */
export function mayBeKept({ path, real, result, machine }: Answered, catalog: Catalog): boolean {
  const name = programName(path)
  const recipe = catalog.builtIn(name)
  // Other arguments can make the answer a project's: `ruby tool.rb --version`, `make version`.
  const asksVersion = isVersionFlag(result.args) || result.args.join(' ') === recipe?.args?.join(' ')
  if (!asksVersion && !isListing(result, recipe)) return false
  const folders = [path, real].flatMap((file) => file.split(/[\\/]/).slice(0, -1))
  const shimFolders = ['shim', 'shims', ...catalog.shimFolders]
  if (!isItself(name, programName(real)) || shimFolders.some((folder) => folders.includes(folder))) return false
  return [recipe?.cacheable, catalog.find(name)?.cacheable].every((rule) =>
    typeof rule === 'function' ? rule(real, machine) : rule === undefined || (rule && matchOutput(rule, result)),
  )
}

function numberIn({ path, result }: Answered, recipe: Recipe | undefined): string | undefined {
  const byPattern = recipe?.pattern === undefined ? null : versionByPattern(recipe.pattern, result)
  const version =
    byPattern ??
    (readPlainBanner(result, programName(path)) ?? readVersion({ ...result, trusted: true }, [path])).version
  return /\d+(?:\.\d+)*/.exec(version ?? '')?.[0]
}

/** Whether this file is sure to give this answer again, as long as it and its libraries stay as they are. */
export function judgeAnswer(answered: Answered, { libraries, imports }: Loaded, catalog: Catalog): Variables | null {
  const { path, real, machine } = answered
  const recipe = catalog.builtIn(programName(path))
  const { size, nlink } = statSync(real)
  const startsOthers = imports === null || STARTS_OTHERS.test(imports)
  const ofTheSystem = machine.platform === 'linux' && SYSTEM_FOLDER.test(real)
  // git and bash can start other programs, but a distribution's own copies are known not to for their version.
  if (recipe && ofTheSystem && imports !== null && (!startsOthers || size > NO_INSTALLED_LAUNCHER)) return 'own'

  // A list holds no number to look for, but a file that answers one question itself answers the other too.
  if (isListing(answered.result, recipe)) return answered.proven ?? null

  const installed = ofTheSystem || kegOf(real, machine) !== null
  // One that we know nothing of may hand over to a project's own copy. Hard links are how one shim gets many names.
  if (!recipe && (startsOthers || (nlink > 1 && !installed))) return null
  const number = numberIn(answered, recipe)
  const suspect = startsOthers && !installed
  if (number === undefined) return null
  // A short number may be in any large file by chance.
  if (suspect && !/\..*\./.test(number)) return null
  const smallest = suspect ? NO_LAUNCHER : startsOthers ? NO_INSTALLED_LAUNCHER : 0
  if (!isCompiledIn(number, [real, ...libraries], smallest)) return null
  return (recipe && installed) || startsOthers || !READS_VARIABLES.test(imports) ? 'own' : 'all'
}
