import { existsSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { headOf, isExecutable, namesIn, textOf, upFrom } from '../../../base/files/read.ts'
import { asAsync, type Task, wait } from '../../../base/task.ts'
import type { VersionFromFiles, VersionSource, VersionSourceContext } from '../../../model/recipe/speed.ts'

/** Of a release of CPython 3. */
export const BANNER: RegExp = /^Python (3\.\d+\.\d+)$/
const SHIM =
  /^#!\/usr\/bin\/env bash\nset -e\n\[ -n "\$PYENV_DEBUG" \] && set -x\n\nprogram="\$\{0##\*\/\}"\n\nexport PYENV_ROOT="([^"$\n]+)"\n(?:SHIM_PATH=.*\nif .*\n +export _PYENV_SHIM_PATH=.*\nfi\n)?exec "([^"$\n]+)" exec "\$program" "\$@"\n$/
const SYSTEM_HOOKS = ['/usr/etc/pyenv.d', '/usr/local/etc/pyenv.d', '/etc/pyenv.d', '/usr/lib/pyenv/hooks']
// pyenv's own and pyenv-virtualenv's, none of which replaces a command that the chosen version has.
const KNOWN_HOOKS = /^(?:pip-rehash|conda|python-config|system-site-packages)(?:\.bash)?$/

function hasOtherHooks(root: string, pyenv: string): boolean {
  const homes = [...new Set([root, dirname(dirname(pyenv))])]
  const plugins = homes.flatMap((home) => namesIn(join(home, 'plugins')).map((name) => join(home, 'plugins', name)))
  return [
    ...homes.map((home) => join(home, 'pyenv.d')),
    ...plugins.map((at) => join(at, 'etc/pyenv.d')),
    ...SYSTEM_HOOKS,
  ]
    .flatMap((hooks) => ['exec', 'which', 'version-name'].flatMap((stage) => namesIn(join(hooks, stage))))
    .some((name) => !KNOWN_HOOKS.test(name))
}

/** The first version that is asked for. pyenv goes on to the others only for a command that this one lacks. */
function wanted(root: string, { env, root: cwd }: VersionSourceContext): string | undefined {
  if (env.PYENV_VERSION) return env.PYENV_VERSION.split(':')[0]
  const files = [...[...upFrom(cwd)].map((folder) => join(folder, '.python-version')), join(root, 'version')]
  const text = textOf(files.find((file) => existsSync(file)) ?? '') ?? ''
  return /^[ \t]*([^ \t\r\n#][^ \t\r\n]*)/m.exec(text)?.[1]
}

/** `3.12` stands for the latest 3.12 that is installed. */
function installed(versions: string, name: string): string | undefined {
  if (existsSync(join(versions, name))) return name
  const matching = namesIn(versions).filter((each) => each.startsWith(`${name}.`))
  if (!matching.every((each) => /^\d+\.\d+\.\d+$/.test(each))) return undefined
  return matching.sort((a, b) => a.localeCompare(b, 'en', { numeric: true })).at(-1)
}

/** The file that pyenv's shim starts, any other file as it is, and `null` where the shim's choice is in doubt. */
export function behindShim(path: string, around: VersionSourceContext): string | null {
  const [, root, pyenv] = SHIM.exec(headOf(path, 1024)) ?? []
  if (!root || !pyenv) return path
  const { PYENV_DIR, PYENV_HOOK_PATH } = around.env
  if (PYENV_DIR || PYENV_HOOK_PATH || !isExecutable(pyenv) || !around.which('bash')) return null
  const name = wanted(root, around)
  if (!name || !/^\w[\w.-]*$/.test(name) || name === 'system' || hasOtherHooks(root, pyenv)) return null
  const version = installed(join(root, 'versions'), name)
  const target = version && join(root, 'versions', version, 'bin', basename(path))
  return target && isExecutable(target) ? target : null
}

export function* pythonBehindShim(path: string, around: VersionSourceContext): Task<VersionFromFiles | null> {
  const target = behindShim(path, around)
  const version = target && target !== path && (yield* wait(around.versionOf('python3', target, BANNER)))
  return version ? { version, by: `${target}, which pyenv chooses` } : null
}

export const pyenvPython: VersionSource = (path, around) =>
  path.includes('/shims/') ? asAsync(pythonBehindShim)(path, around) : null
