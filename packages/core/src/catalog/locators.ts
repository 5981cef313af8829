// On Windows an installer may put a program in any folder, and keeps a list of where it did.
import { join } from 'node:path'
import { all, asAsync, type Task, wait } from '../base/task.ts'
import type { Locator, LocatorContext } from '../model/recipe/finding.ts'

const PYTHON_KEYS = ['HKCU\\Software\\Python', 'HKLM\\Software\\Python', 'HKLM\\Software\\WOW6432Node\\Python']
const PY_LAUNCHERS = ['<py>/py.exe', '%LOCALAPPDATA%/Programs/Python/Launcher/py.exe', '%SystemRoot%/py.exe']
const VSWHERE = ['%ProgramFiles(x86)%', '%ProgramFiles%'].map(
  (parent) => `${parent}/Microsoft Visual Studio/Installer/vswhere.exe`,
)

interface Python {
  version: string
  file: string
}

/** What the first of these programs that is there prints. */
function* outputOf(places: readonly string[], args: readonly string[], { expand, run }: LocatorContext): Task<string> {
  const [file] = places.flatMap((place) => expand(place))
  return file ? (yield* wait(run(file, args))).stdout : ''
}

/** PEP 514: Company\Tag\InstallPath. Only python.org's own entries may leave out the file's name. */
function* registeredPythons(parent: string, { registry }: LocatorContext): Task<Python[]> {
  const keys = yield* wait(registry(parent))
  return [...keys].flatMap(([key, values]) => {
    const [, owner = '', company, tag = ''] = /^(([^\\]+)\\([^\\]+))\\installpath$/.exec(key) ?? []
    const folder = company === 'pythoncore' && values.get('')
    const file = values.get('executablepath') || (folder && join(folder, 'python.exe'))
    if (!company || company === 'pylauncher' || !file) return []
    return { version: keys.get(owner)?.get('sysversion') ?? tag, file }
  })
}

/** A line is ` -V:3.13 *   C:\…\python.exe` or, before Python 3.11, ` -3.9-64   C:\…\python.exe *`. */
function* launcherPythons(context: LocatorContext): Task<Python[]> {
  const listing = yield* outputOf(PY_LAUNCHERS, ['-0p'], context)
  return [...listing.matchAll(/^ *-(\S+)[ *]+(.+?\.exe)(?=[\s"]|$)/gim)].map(([, tag = '', file = '']) => ({
    version: /\d+\.\d+/.exec(tag)?.[0] ?? '',
    file: file.replace(/^"/, ''),
  }))
}

/** The Pythons that the registry or the `py` launcher knows, newest first. */
export const windowsPythons: Locator = asAsync(function* (context: LocatorContext) {
  if (context.platform !== 'win32') return []
  const lists = yield* all([...PYTHON_KEYS.map((key) => registeredPythons(key, context)), launcherPythons(context)])
  return lists
    .flat()
    .sort((a, b) => b.version.localeCompare(a.version, 'en', { numeric: true }))
    .map(({ file }) => file)
})

/** These folders in each Visual Studio, wherever it was installed. Without its flags vswhere omits Build Tools and previews. */
/* @__NO_SIDE_EFFECTS__ */
export function inVisualStudio(...folders: readonly string[]): Locator {
  return asAsync(function* (context: LocatorContext) {
    const args = ['-products', '*', '-prerelease', '-sort', '-utf8', '-property', 'installationPath']
    const homes = context.platform === 'win32' ? (yield* outputOf(VSWHERE, args, context)).match(/[^\r\n]+/g) : null
    return (homes ?? []).flatMap((home) => folders.flatMap((folder) => context.expand(`$VS/${folder}`, { VS: home })))
  })
}
