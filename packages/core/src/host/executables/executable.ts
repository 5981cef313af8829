import { existsSync, lstatSync, realpathSync, statSync } from 'node:fs'
import { dirname, extname, join } from 'node:path'
import which from 'which'
import { codeOf, messageOf } from '../../base/error.ts'
import { type Machine, variable } from '../../base/machine.ts'

// PATHEXT also lists scripts (.js, .vbs, .ps1) that only a shell knows how to start.
const STARTABLE = ['.com', '.exe', '.bat', '.cmd']
const APP_ALIAS = /[\\/]Microsoft[\\/]WindowsApps[\\/].*\.exe$/i

export const CLOSED_FOLDER = 'no permission to look into its folder'

export type Examined = { path: string; fileId: string } | { path: string; reason: string }

function extensions(machine: Machine): string[] {
  const listed = (variable(machine, 'PATHEXT') ?? '').toLowerCase().split(';')
  const startable = listed.map((extension) => extension.trim()).filter((extension) => STARTABLE.includes(extension))
  return startable.length > 0 ? startable : STARTABLE
}

function describeFailure(error: unknown, isLink: boolean): string | null {
  const code = codeOf(error)
  if (code === 'ELOOP') return 'a symlink that loops'
  if (code === 'EACCES' || code === 'EPERM') return CLOSED_FOLDER
  if (isLink) return code === 'ENOENT' ? 'a dangling symlink' : messageOf(error)
  return null
}

/** A virtual environment's python is a link to the system's, and conda's a hard link, yet each has modules of its own. */
function environmentOf(path: string): string {
  const folder = dirname(path)
  const marks = ['../pyvenv.cfg', '../conda-meta', 'conda-meta']
  return marks.some((mark) => existsSync(join(folder, mark))) ? ` ${realpathSync(folder)}` : ''
}

function examineFile(path: string, machine: Machine): Examined | null {
  let isLink = false
  try {
    const link = lstatSync(path, { bigint: true, throwIfNoEntry: false })
    if (!link) return null
    isLink = link.isSymbolicLink()
    // An App Execution Alias can be started, but not followed: stat fails on it.
    if (machine.platform === 'win32' && APP_ALIAS.test(path) && !link.isDirectory()) return { path, fileId: path }
    const file = isLink ? statSync(path, { bigint: true }) : link
    if (file.isDirectory()) return { path, reason: 'a folder, not a program' }
    if (!file.isFile()) return { path, reason: 'not a regular file' }
    if (machine.platform === 'win32' && !STARTABLE.includes(extname(path).toLowerCase())) {
      return { path, reason: 'Windows cannot start a file that is not .exe, .com, .cmd or .bat' }
    }
    // Given a whole path, `which` judges that file alone. Given a name, it would also search the current folder.
    if (!which.sync(path, { nothrow: true, pathExt: STARTABLE.join(';'), delimiter: ';' })) {
      return { path, reason: 'no permission to execute it' }
    }
    const environment = /[\\/]py(?:thon|py)[^\\/]*$/i.test(path) ? environmentOf(path) : ''
    return { path, fileId: file.ino ? `${file.dev}:${file.ino}${environment}` : path }
  } catch (error) {
    const reason = describeFailure(error, isLink)
    return reason === null ? null : { path, reason }
  }
}

/** What stands at an absolute path and, on Windows, at that path with each extension of PATHEXT. */
export function examine(path: string, machine: Machine): Examined[] {
  const bare = machine.platform === 'win32' && !STARTABLE.includes(extname(path).toLowerCase())
  const paths = bare ? [...extensions(machine).map((extension) => path + extension), path] : [path]
  return paths.flatMap((each) => examineFile(each, machine) ?? [])
}
