import { asAsync, wait } from '../../base/task.ts'
import { shellCommand } from '../../base/text/quote.ts'
import type { Abilities, FeatureKind, Lister } from '../../model/recipe/abilities.ts'
import { shortened } from '../../reader/failures.ts'
import { adviseOnModule, WELL_KNOWN_MODULES } from './python-packages.ts'

/**
 * Asks the import system where each module would come from, which runs none of it, not even a parent package. The current
 * folder is left out: a folder there would count as a package, though a script elsewhere could not import it.
 * If any is missing, or none is asked for, it goes on to name all the top-level ones.
 */
const FIND_MODULES = `import sys
sys.path[:] = [p for p in sys.path if p]
import os, pkgutil
native = 'ssl sqlite3 tkinter lzma bz2 ctypes curses'.split()
def find(name):
  path, parts = None, name.split('.')
  for i in range(len(parts)):
    full = '.'.join(parts[:i + 1])
    if full in sys.modules:
      path = list(getattr(sys.modules[full], '__path__', []))
      continue
    if path == []: return False
    specs = (f.find_spec(full if i == 0 else parts[i], path) for f in sys.meta_path if hasattr(f, 'find_spec') and (i == 0 or getattr(f, '__name__', '') == 'PathFinder'))
    spec = next((s for s in specs if s), None)
    if not spec: return False
    path = list(spec.submodule_search_locations or [])
    if spec.origin in (None, 'namespace') and path and not any(set(os.listdir(p)) - {'__pycache__'} for p in path): return False
  return parts[0] not in native or find('_' + parts[0])
found = [n for n in sys.argv[1:] if find(n)]
if len(found) < max(len(sys.argv) - 1, 1): found += [n for n in list(sys.builtin_module_names) + [m[1] for m in pkgutil.iter_modules()] if n not in sys.argv and n.isidentifier() and (n not in native or find(n))]
print('modules:', *found)`

// On one line and with no double quote, so that it passes through a .bat shim. The names are arguments, never code.
const ONE_LINE = `exec('${FIND_MODULES.replaceAll("'", "\\'").replaceAll('\n', '\\n')}')`

const listModules: Lister = asAsync(function* (_path, { run, wanted }) {
  const { stdout, exitCode } = yield* wait(
    run(['-B', '-c', ONE_LINE, ...wanted.filter((name) => /^\w+(?:\.\w+)*$/.test(name))]),
  )
  return exitCode === 0 ? (/^modules:(.*)/m.exec(stdout)?.[1]?.split(/\s+/).filter(Boolean) ?? null) : null
})

/** Each module gets a process of its own, since one may crash it. `-B` keeps it from writing bytecode. */
const IMPORT_MODULE =
  'import sys; sys.path[:] = [p for p in sys.path if p]; sys.tracebacklimit = 0; __import__(sys.argv[1])'

const importModule: FeatureKind['verify'] = asAsync(function* (name, { run }) {
  const { exitCode, stderr, cause } = yield* wait(run(['-B', '-c', IMPORT_MODULE, name]))
  if (exitCode === 0) return null
  // Warnings come before the exception, and its text may run over several lines.
  const start = stderr.search(/^[\w.]*(?:Error|Exception)\b(?![\s\S]*^[\w.]*(?:Error|Exception)\b)/m)
  const said = shortened(stderr.slice(Math.max(start, 0)).replace(/\s+/g, ' '))
  return {
    error: cause ?? (said || `importing it ends with status ${exitCode}`),
    remedy: `install the package of ${name} again for this Python, with what it depends on`,
  }
})

export const PYTHON_ABILITIES: Abilities = {
  has: {
    modules: { list: listModules, verify: importModule, wellKnown: WELL_KNOWN_MODULES, install: adviseOnModule },
  },
  subcommands: {
    '-m pip': {
      pattern: /^pip (\d\S*)/m,
      // Distributions take ensurepip out of their own Python.
      install: (path, machine = process) =>
        path.startsWith('/usr/bin/') ? null : shellCommand([path, '-m', 'ensurepip', '--upgrade'], machine),
      homeUrl: 'https://pip.pypa.io',
      packages: { apt: 'python3-pip', dnf: 'python3-pip', pacman: 'python-pip', apk: 'py3-pip', conda: 'pip' },
    },
  },
}
