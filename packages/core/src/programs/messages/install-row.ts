import type { Machine } from '../../base/machine.ts'
import type { Advice, Manager, Packages } from '../../model/recipe/advice.ts'
import { commandOf } from './install-commands.ts'
import { type Managers, managersOf } from './install-managers.ts'
import { isFrom, type Refused } from './install-origin.ts'
import { type Line, type Row, unbroken } from './layout.ts'

/** What a manager calls the package on this system. */
export function managersPackage(
  manager: Manager,
  packages: Packages,
  { platform }: Pick<Machine, 'platform'>,
  { system }: Managers,
): string | null {
  const forRelease = /ubuntu/.test(system) ? packages.ubuntu : /bookworm/.test(system) ? packages.debian12 : undefined
  const name = (manager === 'apt' ? forRelease : undefined) ?? packages[manager]
  // Casks are macOS applications.
  return !name || (platform !== 'darwin' && String(name).startsWith('--cask')) ? null : String(name)
}

/** How to get a copy that is none of those which were refused: a command that fits this machine, else the home page. */
export function installLines(known: Advice, machine: Machine, refused: readonly Refused[]): Line[] {
  const { packages = {}, homeUrl, afterInstall } = known
  const here = managersOf(machine)
  const offers = [...new Set([...here.usable, ...here.absent])].flatMap((manager) => {
    const name = managersPackage(manager, packages, machine, here)
    // A copy that runs shows that Apple's tools are installed, or that they are not what is lacking.
    if (name === null || (manager === 'xcode' && refused.some(({ code }) => code !== 'not-runnable'))) return []
    const copy = refused.find((each) => isFrom(each, manager, name, machine, here))
    return [{ manager, name, copy, usable: here.usable.includes(manager) }]
  })
  const see = (words: string) => (homeUrl ? [`${words} ${homeUrl}`] : [])
  const spent = offers.find(({ copy }) => copy)
  const fresh = offers.find(({ copy, usable }) => !copy && (usable || !spent))

  if (spent?.copy) {
    const action = spent.copy.code === 'not-runnable' ? 'repair' : 'upgrade'
    const command = commandOf(spent.manager, action, spent.name.replace(' --classic', ''), machine, here)
    if (command && action === 'repair') return [[unbroken(command)], ...see('or see')]
    if (command && spent.copy.code === 'version-mismatch') {
      return [['for a newer one: ', unbroken(command)], ...see('for other versions, see')]
    }
    const why = `${spent.manager} would only install ${spent.copy.path} again`
    if (!fresh) return [homeUrl ? `see ${homeUrl} (${why})` : `get it from elsewhere: ${why}`]
  }
  if (!fresh) return homeUrl ? [homeUrl] : []

  const { manager, name, usable } = fresh
  const commands = commandOf(manager, 'install', name, machine, here)?.split('\n') ?? []
  const after = afterInstall?.[manager]
  const lines = [...commands.map((command) => [unbroken(command)]), ...(after ? [after] : [])]
  // The package manager may have only the version that has just failed.
  if (refused.some(({ code }) => code === 'version-mismatch')) return [...lines, ...see('or, for other versions, see')]
  if (!usable) return [...lines, ...see(`or, without ${manager}, see`)]
  // Red Hat's and Amazon's systems have only a part of Fedora's packages.
  return manager === 'dnf' && /rhel|amzn|\bol\b/.test(here.system)
    ? [...lines, ...see('or, if it has none, see')]
    : lines
}

export function installRow(known: Advice | undefined, machine: Machine, refused: readonly Refused[]): Row<Line> {
  return ['install', known ? installLines(known, machine, refused) : []]
}
