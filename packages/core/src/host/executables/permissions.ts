import { lstatSync, realpathSync } from 'node:fs'
import { dirname } from 'node:path'
import { type Machine, variable } from '../../base/machine.ts'

const WRITABLE_BY_ALL = 0o002
const STICKY = 0o1000

/** The nearest file or folder on the way to a path that any user could have made or replaced. */
function openPart(path: string): string | null {
  let owner: number | undefined
  for (let part = path, last = ''; part !== last; last = part, part = dirname(part)) {
    const stats = lstatSync(part)
    // In a sticky folder such as /tmp, only its owner can replace an entry.
    const kept = stats.mode & STICKY && (owner === 0 || owner === process.getuid?.())
    if (stats.mode & WRITABLE_BY_ALL && !stats.isSymbolicLink() && !kept) return part
    owner = stats.uid
  }
  return null
}

/** Node cannot read Windows' access lists. Of the usual places, only ProgramData is open to all users by default. */
function openOnWindows(path: string, machine: Machine): string | null {
  const shared = /^[a-z]:\\ProgramData(?=\\)/i.exec(path)?.[0] ?? null
  // An installer that sets its variable has also locked its folder.
  const installed = ['ChocolateyInstall', 'SCOOP_GLOBAL'].some((name) => {
    const folder = variable(machine, name)
    return folder && path.toLowerCase().startsWith(folder.toLowerCase())
  })
  return installed ? null : shared
}

/** Why another user of this machine could have put this file here; `null` if none could. */
export function whyOpenToOthers(path: string, machine: Machine): string | null {
  try {
    const open =
      process.platform === 'win32' ? openOnWindows(path, machine) : (openPart(path) ?? openPart(realpathSync(path)))
    return open && `any user can write to ${open}`
  } catch {
    // An App Execution Alias cannot be followed. Any other such file will fail to start.
    return null
  }
}
