import { asAsync, wait } from '../../base/task.ts'
import type { Abilities, Lister } from '../../model/recipe/abilities.ts'

/**
 * Asks the import system where each module would come from, which runs none of it, not even a parent package. The current
 * folder is left out: a folder there would count as a package, though a script elsewhere could not import it.
 * If any is missing, it goes on to name all that there are, for a suggestion.
 */
const FIND_MODULES = `import sys
sys.path[:] = [p for p in sys.path if p]
import os, pkgutil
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
  return parts[0] not in 'ssl sqlite3 tkinter lzma bz2 ctypes curses'.split() or find('_' + parts[0])
found = [n for n in sys.argv[1:] if find(n)]
if len(found) < len(sys.argv) - 1: found += [m[1] for m in pkgutil.iter_modules() if m[1] not in sys.argv]
print('modules:', *found)`

// On one line and with no double quote, so that it passes through a .bat shim. The names are arguments, never code.
const ONE_LINE = `exec('${FIND_MODULES.replaceAll("'", "\\'").replaceAll('\n', '\\n')}')`

const listModules: Lister = asAsync(function* (_path, { run, wanted }) {
  const { stdout, exitCode } = yield* wait(
    run(['-c', ONE_LINE, ...wanted.filter((name) => /^\w+(?:\.\w+)*$/.test(name))]),
  )
  return exitCode === 0 ? (/^modules:(.*)/m.exec(stdout)?.[1]?.split(/\s+/).filter(Boolean) ?? null) : null
})

/** Well-known modules whose package has another name. */
const DISTRIBUTIONS = new Map(
  Object.entries({
    yaml: 'PyYAML',
    PIL: 'Pillow',
    cv2: 'opencv-python',
    sklearn: 'scikit-learn',
    skimage: 'scikit-image',
    bs4: 'beautifulsoup4',
    dateutil: 'python-dateutil',
    dotenv: 'python-dotenv',
    docx: 'python-docx',
    fitz: 'PyMuPDF',
    jwt: 'PyJWT',
    serial: 'pyserial',
    OpenSSL: 'pyOpenSSL',
    distutils: 'setuptools',
    pkg_resources: 'setuptools',
  }),
)
const PARTS_OF_PYTHON = /^(?:ssl|sqlite3|tkinter|lzma|bz2|ctypes|curses|venv|ensurepip|zlib|readline)$/

function quoted(path: string): string {
  return /\s/.test(path) ? `"${path}"` : path
}

export const PYTHON_ABILITIES: Abilities = {
  has: {
    modules: {
      list: listModules,
      install(name, { path }) {
        const [top = name] = name.split('.')
        if (PARTS_OF_PYTHON.test(top)) return `${top} is a part of Python that this build lacks; install a fuller one`
        const managed = /^\/(?:usr\/bin|opt\/homebrew)\//.test(path)
          ? " (in a virtual environment, if the system's pip refuses)"
          : ''
        return `${quoted(path)} -m pip install ${DISTRIBUTIONS.get(top) ?? top}${managed}`
      },
    },
  },
  subcommands: {
    '-m pip': {
      pattern: /^pip (\d\S*)/m,
      // Distributions take ensurepip out of their own Python.
      install: (path) => (path.startsWith('/usr/bin/') ? null : `${quoted(path)} -m ensurepip --upgrade`),
      homeUrl: 'https://pip.pypa.io',
      packages: { apt: 'python3-pip', dnf: 'python3-pip', pacman: 'python-pip', apk: 'py3-pip' },
    },
  },
}
