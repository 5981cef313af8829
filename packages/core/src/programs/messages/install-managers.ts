// Which package managers a machine has.
import { dirname } from 'node:path'
import { textOrEmpty } from '../../base/input/text-file.ts'
import type { Machine } from '../../base/machine.ts'
import { onPath } from '../../host/executables/lookup.ts'
import { pathFolders } from '../../host/executables/path-folders.ts'
import type { Manager } from '../../model/recipe/advice.ts'

/** A Linux's own manager: its commands, and the ids in os-release of the systems that have it. */
const NATIVE: readonly [Manager | null, string[], RegExp][] = [
  ['apt', ['apt-get', 'apt'], /debian|ubuntu/],
  ['dnf', ['dnf', 'microdnf', 'yum'], /fedora|rhel/],
  ['apk', ['apk'], /alpine/],
  ['pacman', ['pacman'], /\barch\b/],
  // No recipe has names for these, but they show that the others' would be wrong.
  [null, ['zypper', 'emerge', 'xbps-install'], /suse|gentoo|void/],
]

export interface Managers {
  /** Those that can be used here, the most fitting first. */
  usable: Manager[]
  /** Those that could be had. */
  absent: Manager[]
  /** The one that owns /usr, on Linux. */
  native: Manager | null
  /** The ids and code name in os-release, if they describe a system with that manager. */
  system: string
  has(command: string): boolean
}

export function managersOf(machine: Machine): Managers {
  const path = pathFolders(machine)
  const rank = (commands: readonly string[]) => {
    const found = onPath(commands, { machine, path })
    return found ? path.folders.indexOf(dirname(found.path)) : Number.MAX_SAFE_INTEGER
  }
  const has = (command: string) => rank([command]) < path.folders.length
  // npm comes with Node.
  const usable = (managers: Manager[], assumed: Manager[]) => [...managers.filter(has), ...assumed, 'npm' as const]
  const told = (systems: Manager[], others: Manager[], native: Manager | null = null, system = ''): Managers => {
    const languages: Manager[] = ['pipx', 'cargo', 'gem']
    return { usable: [...systems, ...languages.filter(has)], absent: [...others, ...languages], native, system, has }
  }
  if (machine.platform === 'win32') return told(usable(['winget', 'scoop', 'choco'], ['winget']), ['scoop', 'choco'])
  if (machine.platform === 'darwin') return told(['xcode', ...usable(['brew', 'nix'], ['brew'])], [])
  if (machine.platform !== 'linux') return told(['npm'], [])

  const ids =
    textOrEmpty('/etc/os-release')
      .match(/^(?:ID|ID_LIKE|VERSION_CODENAME)=.*/gm)
      ?.join(' ') ?? ''
  // PATH counts first. Debian has packages of dnf and pacman, so within one folder the system's name decides.
  const [first] = NATIVE.map(([manager, commands, system]) => ({ manager, at: rank(commands), own: system.test(ids) }))
    .filter(({ at, own }) => own || at < path.folders.length)
    .sort((a, b) => a.at - b.at || Number(b.own) - Number(a.own))
  const native = first?.manager ?? null
  // Whoever has put Homebrew or Nix ahead of the system installs with it.
  const added = (['brew', 'nix'] as const).filter(has)
  const ahead = added.filter((manager) => !first || rank([manager]) < first.at)
  const systems = [...ahead, ...(native ? [native] : []), ...added, ...usable(['snap'], [])]
  return told(systems, [], native, first?.own ? ids : '')
}
