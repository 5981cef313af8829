import { existsSync, realpathSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { namesIn, textOf } from '../../../base/files/read.ts'
import { homeFolder, type Machine, variable } from '../../../base/machine.ts'

const DOUBTS = ['PYTHONPATH', 'PYTHONHOME', 'PYTHONUSERBASE', 'PYTHONPLATLIBDIR', 'PYTHONEXECUTABLE', 'PYTHONWARNINGS']
// These change how modules are found as Python starts, but only their own.
const HARMLESS_HOOK = /^(?:distutils-precedence|_virtualenv|a1_coverage|.*-nspkg|__editable__.*)\.pth$/
const REDIRECTS = /\bsys\.(?:path|meta_path|modules|__plen)\b|addsitedir|(?:\b|_)exit\b|SystemExit/

/** Whether a line of a .pth file, or a module beside it that the line imports, may change what is found or end Python. */
function mayRedirect(line: string, site: string): boolean {
  const modules = /^import\s+([\w, ]+)/.exec(line)?.[1]?.match(/\w+/g) ?? []
  const sources = modules.flatMap((name) =>
    [`${name}.py`, `${name}/__init__.py`].map((file) => textOf(join(site, file))),
  )
  return [line, ...sources].some((text) => REDIRECTS.test(text ?? ''))
}

/** The packages of a Python that is installed under a prefix, and of the user. `null` if its own library is gone. */
function sitesOf(prefix: string, release: string, machine: Machine): string[] | null {
  const home = homeFolder(machine)
  const withUser = !variable(machine, 'PYTHONNOUSERSITE')
  if (machine.platform === 'win32') {
    const user = join(variable(machine, 'APPDATA') ?? home, 'Python', `Python${release.replace('.', '')}`)
    const sites = [...(withUser ? [join(user, 'site-packages')] : []), join(prefix, 'Lib/site-packages')]
    return existsSync(join(prefix, 'Lib/os.py')) ? sites : null
  }
  const library = `python${release}`
  if (!['lib', 'lib64'].some((lib) => existsSync(join(prefix, lib, library, 'os.py')))) return null
  const user = prefix.includes('.framework/')
    ? join(home, 'Library/Python', release, 'lib/python/site-packages')
    : join(home, '.local/lib', library, 'site-packages')
  const own =
    prefix === '/usr' && existsSync('/usr/lib/python3/dist-packages')
      ? [`/usr/local/lib/${library}/dist-packages`, '/usr/lib/python3/dist-packages']
      : [join(prefix, 'lib', library, 'site-packages')]
  return [...(withUser ? [user] : []), ...own]
}

function configuredSites(python: string, release: string, machine: Machine): string[] | null {
  const windows = machine.platform === 'win32'
  const prefixOf = (file: string) => resolve(realpathSync.native(file), windows ? '..' : '../..')
  const environment = dirname(dirname(python))
  const settings = textOf(join(environment, 'pyvenv.cfg'))
  if (settings === null) return sitesOf(prefixOf(python), release, machine)

  // A copy of Python in a virtual environment still tells its version once the Python that it came from is gone.
  const home = /^home *= *(.+?)\r?$/m.exec(settings)?.[1] ?? ''
  const base = sitesOf(prefixOf(join(home, windows ? 'python.exe' : `python${release}`)), release, machine)
  const own = join(environment, windows ? 'Lib' : `lib/python${release}`, 'site-packages')
  return base && [own, ...(/^include-system-site-packages *= *true/im.test(settings) ? base : [])]
}

/** The folders in which this Python looks for packages, in order. `null` where that cannot be told from files. */
export function searchPath(python: string, release: string, machine: Machine): string[] | null {
  if (DOUBTS.some((name) => variable(machine, name))) return null
  const sites = configuredSites(python, release, machine)
  const folders: string[] = []
  for (const site of sites ?? []) {
    folders.push(site)
    for (const name of namesIn(site)) {
      if (/^(?:site|user)customize\b/.test(name)) return null
      if (!name.endsWith('.pth')) continue
      const lines = (textOf(join(site, name)) ?? '').split(/\r?\n/).filter((line) => /^[^#]/.test(line))
      const code = lines.filter((line) => /^import\s/.test(line))
      if (!HARMLESS_HOOK.test(name) && code.some((line) => mayRedirect(line, site))) return null
      folders.push(...lines.filter((line) => !code.includes(line)).map((line) => resolve(site, line)))
    }
  }
  return sites && folders
}
