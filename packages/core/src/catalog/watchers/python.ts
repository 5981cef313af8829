import { existsSync, readdirSync, realpathSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { readableNames } from '../../base/files/folders.ts'
import { programName } from '../../base/files/names.ts'
import { headOf } from '../../base/files/read.ts'
import { type Machine, variable } from '../../base/machine.ts'
import type { WatchContext, Watched, Watcher } from '../../model/recipe/speed.ts'
import { readConsoleScript } from './console-script.ts'
import { pythonFolders } from './python-folders.ts'
import { settingsFiles } from './settings.ts'

// Each sends Python or pyenv to folders that are not watched.
const ELSEWHERE = ['PYTHONPATH', 'PYTHONHOME', 'PYTHONUSERBASE', 'PYTHONPLATLIBDIR', 'PYENV_DIR', 'PYENV_HOOK_PATH']
const PYENV_SHIM = /^#![\s\S]*\nexport PYENV_ROOT="([^"$\n]+)"\n[\s\S]*?exec "([^"$\n]+)" exec "\$program" "\$@"\n$/
const SYSTEM_HOOKS = ['/usr/etc/pyenv.d', '/usr/local/etc/pyenv.d', '/etc/pyenv.d', '/usr/lib/pyenv/hooks']

/** For pyenv's shim: the pins, pyenv's own files, and every copy of the command that it could choose. */
function pyenvShim(path: string, context: WatchContext, watch: Watcher): Watched | null {
  const [, root, pyenv] = PYENV_SHIM.exec(headOf(path, 1024)) ?? []
  const [name, bash] = [basename(path), root && context.which('bash')]
  const onPath = bash && context.whichAll(name)
  if (!root || !pyenv || !bash || !onPath) return null
  const versions = readableNames(join(root, 'versions')).map((version) => join(root, 'versions', version, 'bin', name))
  const ofTheSystem = onPath.find((file) => realpathSync.native(file) !== realpathSync.native(path))
  const copies = [...versions.filter(existsSync), ...(ofTheSystem ? [ofTheSystem] : [])]
  const each = copies.map((copy) => watch(copy, context))
  if (!each.every((watched) => watched !== null)) return null
  const hooks = [`${root}/pyenv.d`, `${root}/plugins/*/etc/pyenv.d`, ...SYSTEM_HOOKS].map((folder) => `${folder}/*/*`)
  const own = ['.python-version', `${root}/version`, `${root}/versions`, `${dirname(pyenv)}/*`, bash, ...hooks]
  return {
    files: [...new Set([...own, ...copies, ...each.flatMap(({ files = [] }) => files)])],
    programs: each.flatMap(({ programs = [] }) => programs),
  }
}

function consoleScript(path: string, context: WatchContext): Watched | null {
  const script = readConsoleScript(path)
  if (!script) return null
  const { sites, files } = pythonFolders(script.python, context)
  const homes = sites.map((site) => join(site, script.module))
  // Its code is in a layout that we do not know, or in somebody's source folder.
  if (!homes.some((home) => existsSync(`${home}/__init__.py`) || existsSync(`${home}.py`))) return null
  // Python looks beside the script first.
  const beside = dirname(realpathSync.native(path))
  return {
    files: [...files, `${beside}/*.py`, `${beside}/${script.module}`],
    programs: [script.python],
  }
}

/** For Python itself behind pyenv's shim. A native one needs no list. */
export const pyenvPython: Watcher = (path, context) => {
  if (context.env.PYENV_DIR || context.env.PYENV_HOOK_PATH) return null
  const watched = pyenvShim(path, context, (copy) => ({ programs: [copy] }))
  return watched && { ...watched, variables: ['PYENV', 'BASH'] }
}

/** For the command of a Python package, also behind pyenv's shim. `files` are its settings in places of its own. */
export function pythonCommand(name: string, ...files: string[]): Watcher {
  return (path, context) => {
    if (ELSEWHERE.some((each) => variable(context, each))) return null
    const watched = consoleScript(path, context) ?? pyenvShim(path, context, consoleScript)
    return watched && { ...watched, files: [...(watched.files ?? []), ...settingsFiles(name), ...files] }
  }
}

/**
 * Whether a file is a Python, and not one of Windows' launchers that choose one: `py`, the install manager's `python`,
 * and a virtual environment's. Those carry a Python's version too, but have no library of Python's beside them.
 */
export function isPythonItself(real: string, { platform }: Machine): boolean {
  if (!/^python/i.test(programName(real))) return false
  return platform !== 'win32' || readdirSync(dirname(real)).some((name) => /^python\d{2,}t?\.dll$/i.test(name))
}
