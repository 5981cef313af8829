// The installers, in the order in which they are asked, and which of them this machine has.
import { existsSync } from 'node:fs'
import {
  ConfigError,
  condaVariables,
  type Machine,
  type Manager,
  managersOf,
  nearestName,
  onPath,
  pathFolders,
  programName,
} from '#core'
import type { Installer, Session } from './installer.ts'
import { apt } from './installers/apt.ts'
import { condaInstaller } from './installers/conda.ts'
import { cargo, gem, npm, pipx, rustup } from './installers/languages.ts'
import { mise, pixi } from './installers/project-tools.ts'
import { apk, brew, choco, dnf, pacman, scoop, winget } from './installers/systems.ts'

export const CONDAS: readonly string[] = ['micromamba', 'mamba', 'conda']
const SYSTEMS = { apt, dnf, pacman, apk, brew, winget, scoop, choco }

const INSTALLERS = new Map<string, Installer>(
  Object.entries({
    // It only adds to a toolchain that is there, which is less than any other installer would do.
    rustup,
    mise,
    pixi,
    ...Object.fromEntries(CONDAS.map((name) => [name, condaInstaller(name)])),
    ...SYSTEMS,
    ...{ npm, pipx, cargo, gem },
  }),
)

export interface Choice {
  installer: Installer
  session: Session
  /** Why it cannot be used, though it was named or is here. */
  obstacle: string | null
}

export function checkInstallerName(name: string): void {
  if (INSTALLERS.has(name)) return
  const names = [...INSTALLERS.keys()]
  const meant = nearestName(name, names)
  throw new ConfigError(
    `There is no installer "${name}". ${meant ? `Did you mean ${meant}?` : `The installers are ${names.join(', ')}.`}`,
  )
}

function locate(commands: readonly string[], machine: Machine): string | null {
  const found = onPath(commands, { machine, path: pathFolders(machine) })?.path
  // In a shell these are functions, and the executable is in a variable.
  const named = condaVariables(machine).find((file) => commands.includes(programName(file)))
  const brews =
    machine.platform === 'darwin' && commands.includes('brew') ? ['/opt/homebrew/bin/brew', '/usr/local/bin/brew'] : []
  return found ?? [named, ...brews].find((file) => file && existsSync(file)) ?? null
}

/** What runs a command as root: nothing for root itself and on Windows, and `null` if there is no way. */
export function elevation(machine: Machine): string[] | null {
  if (machine.platform === 'win32' || process.getuid?.() === 0) return []
  const tool = locate(['sudo', 'doas'], machine)
  return tool ? [tool] : null
}

export function chooseInstallers(
  shared: Pick<Session, 'machine' | 'root' | 'all' | 'inUse'>,
  only: string | undefined,
  dryRun: boolean,
): Choice[] {
  const managers = managersOf(shared.machine)
  const choices = [...INSTALLERS].flatMap(([name, installer]): Choice[] => {
    // Debian has a package of dnf, which is not how Debian installs.
    const fits = only ? name === only : !(name in SYSTEMS) || managers.usable.includes(name as Manager)
    const file = fits ? locate(installer.commands, shared.machine) : null
    if (!fits || (!file && !only)) return []
    const rootless =
      installer.needsRoot && elevation(shared.machine) === null && `${name} needs root, and there is no sudo here`
    const obstacle = only && dryRun ? null : file ? rootless || null : `${name} is not on this machine`
    return [{ installer, session: { ...shared, managers, name, file }, obstacle }]
  })
  const conda = choices.find(({ session }) => CONDAS.includes(session.name))
  return choices.filter((choice) => choice === conda || !CONDAS.includes(choice.session.name))
}
