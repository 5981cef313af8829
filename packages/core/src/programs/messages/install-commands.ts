// How each package manager is told to install, upgrade or repair a package.
import { existsSync, readdirSync } from 'node:fs'
import { textOrEmpty } from '../../base/input/text-file.ts'
import { homeFolder, type Machine, variable } from '../../base/machine.ts'
import { shellCommand } from '../../base/text/quote.ts'
import type { Manager } from '../../model/recipe/advice.ts'
import type { Managers } from './install-managers.ts'

export type Action = 'install' | 'upgrade' | 'repair'

/** `#` stands for root's rights, and `%` for the package. A Linux's own manager has one version, and so no upgrade. */
const COMMANDS: Record<Manager, Partial<Record<Action, string>>> = {
  apt: { install: '#apt install %', repair: '#apt reinstall %' },
  dnf: { install: '#dnf install %', repair: '#dnf reinstall %' },
  pacman: { install: '#pacman -S %', upgrade: '#pacman -Syu', repair: '#pacman -Syu %' },
  apk: { install: '#apk add %', repair: '#apk fix %' },
  nix: { install: 'nix profile install nixpkgs#%' },
  snap: { install: '#snap install %', upgrade: '#snap refresh %' },
  brew: { install: 'brew install %', upgrade: 'brew upgrade %', repair: 'brew reinstall %' },
  xcode: { install: 'xcode-select --install' },
  winget: { install: 'winget install --exact --id %', upgrade: 'winget upgrade --exact --id %' },
  scoop: { install: 'scoop install %', upgrade: 'scoop update %' },
  choco: { install: 'choco install %', upgrade: 'choco upgrade %' },
  npm: { install: 'npm install --global %', upgrade: 'npm install --global %@latest' },
  pipx: { install: 'pipx install %', upgrade: 'pipx upgrade %', repair: 'pipx reinstall %' },
  cargo: { install: 'cargo install --locked %', upgrade: 'cargo install --locked %' },
  gem: { install: 'gem install --user-install %', upgrade: 'gem update --user-install %' },
}

function hasFlakes(machine: Machine): boolean {
  const settings = ['/etc', `${homeFolder(machine)}/.config`].map((folder) => textOrEmpty(`${folder}/nix/nix.conf`))
  return /^[^#\n]*experimental-features.*\bflakes/m.test([...settings, variable(machine, 'NIX_CONFIG')].join('\n'))
}

/** Container images come without their lists of packages. */
function lacksLists(folder: string, lists: string, name: RegExp): boolean {
  try {
    return !readdirSync(`${folder}/${lists}`).some((file) => name.test(file))
  } catch {
    return existsSync(folder)
  }
}

/** The command as it will work on this machine, in one line or two. */
export function commandOf(
  manager: Manager,
  action: Action,
  name: string,
  machine: Machine,
  here: Managers,
): string | null {
  const root = process.getuid?.() === 0 ? '' : here.has('doas') && !here.has('sudo') ? 'doas ' : 'sudo '
  const quoted = (text: string) => shellCommand(['_', ...text.split(' ')], machine).slice(2)
  const command = COMMANDS[manager][action]?.replace(/^#/, root).replace('%', () => quoted(name))
  if (command === undefined) return null
  switch (manager) {
    case 'apt':
      return lacksLists('/var/lib/apt', 'lists', /_Packages/) ? `${root}apt update && ${command}` : command
    case 'pacman':
      return lacksLists('/var/lib/pacman', 'sync', /\.db$/) ? command.replace('-S ', '-Syu ') : command
    case 'dnf':
      return command.replace('dnf', ['dnf', 'microdnf', 'yum'].find(here.has) ?? 'dnf')
    case 'nix':
      return hasFlakes(machine) ? command : `${command} --extra-experimental-features 'nix-command flakes'`
    case 'scoop':
      // cmd and Windows PowerShell have no separator in common.
      return action === 'install' && name.includes('/')
        ? `scoop bucket add ${quoted(name.replace(/\/.*/s, ''))}\n${command}`
        : command
    default:
      return command
  }
}
