import { existsSync, realpathSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { readableNames } from '../../base/files/folders.ts'
import { textOf } from '../../base/files/read.ts'
import { homeFolder, type Machine, variable } from '../../base/machine.ts'

function within(folder: string): string[] {
  return readableNames(folder).map((name) => join(folder, name))
}

function libraryFolders(prefix: string): string[] {
  const versions = ['lib', 'lib64'].flatMap((lib) =>
    readableNames(join(prefix, lib)).flatMap((name) => (/^python[\d.]*t?$/.test(name) ? join(prefix, lib, name) : [])),
  )
  return [...versions, join(prefix, 'Lib'), prefix]
}

/** The folders of packages under a prefix or a virtual environment, in every system's layout. */
export function siteFolders(prefix: string): string[] {
  return libraryFolders(prefix)
    .flatMap((folder) => [join(folder, 'site-packages'), join(folder, 'dist-packages')])
    .filter(existsSync)
}

/** Where a Python may take modules from, which is more than where it does, and the files that it needs to start. */
export function pythonFolders(python: string, machine: Machine): { sites: string[]; files: string[] } {
  const environment = dirname(dirname(python))
  const settings = textOf(join(environment, 'pyvenv.cfg'))
  const base = /^home *= *(.+?)\r?$/m.exec(settings ?? '')?.[1] ?? dirname(realpathSync.native(python))
  const prefix = machine.platform === 'win32' ? base : dirname(base)
  const [home, roaming] = [homeFolder(machine), variable(machine, 'APPDATA')]
  const shared = () => [
    prefix,
    // Homebrew's virtual environments name a folder of links as their home.
    dirname(dirname(realpathSync.native(python))),
    ...(prefix === '/usr' ? ['/usr/local'] : []),
    join(home, '.local'),
    ...within(join(home, 'Library/Python')),
    ...(roaming ? within(join(roaming, 'Python')) : []),
  ]
  const isolated = settings !== null && !/^include-system-site-packages *= *true/im.test(settings)
  const found = [environment, ...(isolated ? [] : shared())].flatMap(siteFolders)
  // lib64 is often a link to lib.
  const sites = [...new Set(found.map((site) => realpathSync.native(site)))]
  // A line of a .pth file names one more folder, unless it is code.
  const added = sites.flatMap((site) =>
    readableNames(site)
      .filter((name) => name.endsWith('.pth'))
      .flatMap((name) => textOf(join(site, name))?.match(/^(?!#|import\s).+/gm) ?? [])
      .map((line) => resolve(site, line.trim())),
  )
  const files = [
    ...['*.cfg', '*.conf', '*.ini'].map((name) => join(environment, name)),
    ...libraryFolders(prefix).map((folder) => join(folder, 'os.py')),
    ...(machine.platform === 'win32' ? [join(base, 'python*')] : []),
    ...[...sites, ...added].flatMap((site) => [`${site}/*.*`, `${site}/*/*`]),
  ]
  return { sites, files }
}
