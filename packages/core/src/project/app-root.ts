import { existsSync, realpathSync, statSync } from 'node:fs'
import { dirname, isAbsolute, join, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { ConfigError } from '../base/error.ts'
import { foldersUp } from '../base/files/folders.ts'
import { printable } from '../base/text/printable.ts'
import { findRoot } from './root.ts'
import { SAVED_FILE } from './saved/format.ts'

/** Names a folder that a shipped app is to take for its project, wherever the app lies. */
const ROOT_VARIABLE = 'UNPLUGIN_PROGRAMS_ROOT'

/** Where a shipped app runs its probes and starts its relative paths. */
export interface Home {
  root: string
  /** Whether the root's saved answers, node_modules/.bin and cache are used. */
  project: boolean
  /** One line, if there are saved answers in the current project and they are not used. */
  notice: string | null
}

/** By the stack, because bundlers put the build machine's path, or nothing, for `import.meta.url` and `__filename`. */
function runningFile(here: () => Error): string | undefined {
  const { prepareStackTrace, stackTraceLimit } = Error
  try {
    Error.stackTraceLimit = 1
    Error.prepareStackTrace = (_, [site]) => site?.getFileName()
    const name = String(here().stack)
    return name.startsWith('file:') ? fileURLToPath(name) : name
  } catch {
    return undefined
  } finally {
    // This does not throw where the intrinsics are frozen.
    Reflect.set(Error, 'prepareStackTrace', prepareStackTrace)
    Reflect.set(Error, 'stackTraceLimit', stackTraceLimit)
  }
}

function realFolder(path: string): string | null {
  try {
    return statSync(path).isDirectory() ? realpathSync(path) : null
  } catch {
    return null
  }
}

/** The folder of this bundle. No program can be run inside Electron's archive, so there it is the archive's. */
function ownFolder(here: () => Error): string {
  for (const file of [runningFile(here), process.argv[1]]) {
    const outer = file?.replace(/(?<=\.asar)[\\/].*/, '')
    const folder = outer && isAbsolute(outer) && existsSync(outer) && realFolder(dirname(realpathSync(outer)))
    if (folder) return folder
  }
  return dirname(process.execPath)
}

/** Anybody can leave a file in /tmp, so lying inside it proves nothing. */
function isShared(folder: string): boolean {
  const STICKY_AND_WRITABLE = 0o1002
  return (statSync(folder).mode & STICKY_AND_WRITABLE) === STICKY_AND_WRITABLE
}

/**
 * The project of a shipped app: the current one if the bundle lies inside it, else the one around the bundle. So the
 * folder in which it is started cannot choose what it runs. `here` makes an error inside the bundle, and `served` is
 * the root of a dev server, which has no bundle.
 */
export function findAppRoot(here: () => Error, served?: string): Home {
  const named = process.env[ROOT_VARIABLE]
  const given = named ? realFolder(resolve(named)) : served
  if (given === null) throw new ConfigError(`${ROOT_VARIABLE} names ${named}, which is not a folder.`)
  if (given) return { root: given, project: true, notice: null }

  const own = ownFolder(here)
  const cwd = realFolder('.') ?? own
  const current = findRoot(cwd)
  // Outside any project, the current folder counts for its saved answers alone.
  const saving = [current ?? cwd].filter((folder) => existsSync(join(folder, SAVED_FILE)))
  const [around, nearest] = [foldersUp(own), findRoot(own)]
  const root = [...saving, current, nearest].find((folder) => folder && around.includes(folder) && !isShared(folder))
  const [ignored] = saving.filter((folder) => folder !== root)
  const notice =
    ignored &&
    `Ignoring ${join(ignored, SAVED_FILE)}, because this app is not a part of that project. To use it, set ${ROOT_VARIABLE}=${ignored}`
  return {
    root: root ?? own,
    project: root != null || !isShared(nearest ?? own),
    notice: notice ? printable(notice) : null,
  }
}
