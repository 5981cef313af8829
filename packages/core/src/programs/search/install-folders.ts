import { join } from 'node:path'
import { textOrEmpty } from '../../base/input/text-file.ts'
import type { Machine } from '../../base/machine.ts'
import { HOMEBREW_PREFIXES, programFiles, SBIN } from '../../catalog/folders.ts'
import type { Context } from '../../host/context.ts'
import { existingFolders, expandPlace, folderVariable } from './places.ts'

/** Folders that a full PATH would hold. With `shims`, a file there may stand for a program that is not installed. */
export type UsualFolders = readonly { folder: string; shims: boolean }[]

/** The parents that most places share, as places. Each installer's own variable moves its folder. */
function parentsOn(machine: Machine) {
  const or = (name: string, fallback: string) => (folderVariable(machine, name) ? `$${name}` : fallback)
  const windows = machine.platform === 'win32'
  // Not `~`: an environment that names no home has no user's folders.
  const home = windows ? or('USERPROFILE', '$HOME') : '$HOME'
  const local = or('LOCALAPPDATA', `${home}/AppData/Local`)
  const roaming = or('APPDATA', `${home}/AppData/Roaming`)
  return { or, windows, home, local, roaming, data: or('XDG_DATA_HOME', windows ? local : `${home}/.local/share`) }
}

/** What `scoop config` has saved stands in for Scoop's variables. */
function withScoopSettings(machine: Machine): Machine {
  const { or, windows, home } = parentsOn(machine)
  if (!windows) return machine
  try {
    const [file = ''] = expandPlace(`${or('XDG_CONFIG_HOME', `${home}/.config`)}/scoop/config.json`, machine)
    const saved = JSON.parse(textOrEmpty(file))
    const setting = (name: string, key: string) => ({ [name]: folderVariable(machine, name) ?? saved[key]?.trim() })
    const env = { ...machine.env, ...setting('SCOOP', 'root_path'), ...setting('SCOOP_GLOBAL', 'global_path') }
    return { ...machine, env }
  } catch {
    return machine
  }
}

function shimPlaces(machine: Machine): string[] {
  const { or, windows, home, local, data } = parentsOn(machine)
  return [
    or('MISE_SHIMS_DIR', `${or('MISE_DATA_DIR', `${data}/mise`)}/shims`),
    `${or('ASDF_DATA_DIR', `${home}/.asdf`)}/shims`,
    `${or('VOLTA_HOME', windows ? `${local}/Volta` : `${home}/.volta`)}/bin`,
    `${or('PROTO_HOME', `${home}/.proto`)}/shims`,
    `${or('AQUA_ROOT_DIR', `${data}/aquaproj-aqua`)}/bin`,
    ...['pyenv', 'rbenv', 'nodenv', 'goenv', 'jenv', 'plenv', 'phpenv'].map(
      (name) => `${or(`${name.toUpperCase()}_ROOT`, `${home}/.${name}`)}/shims`,
    ),
    ...(windows ? [`${home}/.pyenv/pyenv-win/shims`, '%ProgramFiles%/Volta'] : []),
  ]
}

const MOST_ALIASES = 10

/** The `bin` of the Node that nvm gives a new shell. Its other versions are installed, but not chosen. */
function nvmDefault(folder: string, machine: Machine): string[] {
  // `default` may say `lts/*`, which says `lts/jod`, which says `v22.11.0`.
  let name = 'default'
  for (let steps = 0; steps < MOST_ALIASES; steps++) {
    const next = /^[ \t]*([^#\s]+)/m.exec(textOrEmpty(join(folder, 'alias', name)))?.[1]
    if (next === undefined) break
    name = next
  }
  const number = /^v?(\d+(?:\.\d+){0,2})\.?$/.exec(name)?.[1]
  if (number === undefined && name !== 'node' && name !== 'stable') return []
  const versions = existingFolders([`${folder}/versions/node/v*`], machine)
  const newest = versions.find((version) => !number || `${version}.`.includes(`/versions/node/v${number}.`))
  return newest ? [join(newest, 'bin')] : []
}

/** The version that each manager gives a new shell, and none of the others that it keeps. */
function defaultInstalls(machine: Machine): string[] {
  const { or, windows, home, roaming, data } = parentsOn(machine)
  if (windows) return ['$NVM_SYMLINK', `${or('FNM_DIR', `${roaming}/fnm`)}/aliases/default`]
  const nvm = existingFolders([or('NVM_DIR', `${home}/.nvm`), or('NVM_DIR', '$XDG_CONFIG_HOME/nvm')], machine)
  return [
    '$NVM_BIN',
    ...nvm.flatMap((folder) => nvmDefault(folder, machine)),
    ...[`${data}/fnm`, `${home}/.fnm`, `${home}/Library/Application Support/fnm`].map(
      (folder) => `${or('FNM_DIR', folder)}/aliases/default/bin`,
    ),
    `${or('N_PREFIX', `${home}/n`)}/bin`,
    `${or('SDKMAN_DIR', `${home}/.sdkman`)}/candidates/*/current/bin`,
    `${home}/.rvm/rubies/default/bin`,
  ]
}

/** Where `cargo install`, `go install`, pipx, `npm install --global` and their like put commands. */
function installerPlaces(machine: Machine): string[] {
  const { or, windows, home, local, roaming, data } = parentsOn(machine)
  const pnpm = or('PNPM_HOME', machine.platform === 'darwin' ? `${home}/Library/pnpm` : `${data}/pnpm`)
  const npm = or('NPM_CONFIG_PREFIX', or('npm_config_prefix', windows ? `${roaming}/npm` : `${home}/.npm-global`))
  const everywhere = [
    ...['$XDG_BIN_HOME', '$PIPX_BIN_DIR', `${home}/.local/bin`, `${home}/bin`],
    `${or('CARGO_HOME', `${home}/.cargo`)}/bin`,
    or('GOBIN', `${folderVariable(machine, 'GOPATH')?.split(windows ? ';' : ':')[0] ?? `${home}/go`}/bin`),
    `${or('DENO_INSTALL', `${home}/.deno`)}/bin`,
    `${or('BUN_INSTALL', `${home}/.bun`)}/bin`,
    `${or('PIXI_HOME', `${home}/.pixi`)}/bin`,
    // Only conda's own commands: its base environment holds copies of much else.
    ...['miniforge3', 'miniconda3', 'anaconda3'].map((name) => `${home}/${name}/condabin`),
    ...[pnpm, `${pnpm}/bin`, windows ? npm : `${npm}/bin`, `${home}/.dotnet/tools`],
  ]
  if (windows) {
    return [
      ...everywhere,
      ...[`${local}/Yarn/bin`, `${local}/Pub/Cache/bin`, `${local}/Microsoft/WinGet/Links`],
      ...[`${roaming}/Composer/vendor/bin`, `${roaming}/Python/Python*/Scripts`],
      `${or('SCOOP', `${home}/scoop`)}/shims`,
    ]
  }
  return [
    ...everywhere,
    ...[
      ...['.yarn', '.pub-cache', '.ghcup', '.cabal', '.composer/vendor', '.config/composer/vendor'],
      ...['.gem/ruby/*', '.local/share/gem/ruby/*', 'Library/Python/*', '.linuxbrew', '.nix-profile'],
    ].map((prefix) => `${home}/${prefix}/bin`),
    `${or('XDG_STATE_HOME', `${home}/.local/state`)}/nix/profile/bin`,
    '/etc/profiles/per-user/$USER/bin',
  ]
}

function packageManagerPlaces({ machine, path }: Context): string[] {
  const { or, windows } = parentsOn(machine)
  if (windows) {
    return [
      `${or('SCOOP_GLOBAL', '%ProgramData%/scoop')}/shims`,
      `${or('ChocolateyInstall', '%ProgramData%/chocolatey')}/bin`,
      ...programFiles('WinGet/Links'),
    ]
  }
  const mac = machine.platform === 'darwin'
  // Elsewhere /usr/local is the system's own, and a PATH without even /usr/bin leaves the system out on purpose.
  const system = mac || path.folders.includes('/usr/bin') || path.folders.includes('/bin')
  const homebrew = HOMEBREW_PREFIXES.filter((prefix) => system || prefix !== '/usr/local')
  return [
    ...['$HOMEBREW_PREFIX', ...homebrew, '/opt/local'].flatMap((prefix) => [`${prefix}/bin`, `${prefix}/sbin`]),
    ...['/nix/var/nix/profiles/default/bin', '/run/current-system/sw/bin', '/snap/bin', '/var/lib/snapd/snap/bin'],
    ...(system && !mac ? SBIN : []),
    // Installer packages list their folders here, for path_helper to add in a login shell.
    ...(mac ? expandPlace('/etc/paths.d/*', machine).flatMap((file) => textOrEmpty(file).split('\n')) : []),
  ]
}

/** An install script often gives its program a folder of its own: ~/.fly/bin, ~/.pulumi/bin, ~/.pyenv/bin. */
export function ownFolders(names: readonly string[], machine: Machine): UsualFolders {
  const places = names
    .filter((name) => /^\w[\w-]*$/.test(name))
    .map((name) => `${parentsOn(machine).home}/.${name}/bin`)
  return existingFolders(places, machine).map((folder) => ({ folder, shims: false }))
}

/** Lists the folders once in a run, when its first program is missed on PATH. */
function listing(lists: (context: Context) => [places: string[], shims: boolean][]) {
  const known = new WeakMap<Context, UsualFolders>()
  return (context: Context): UsualFolders => {
    const listed = known.get(context)
    if (listed) return listed
    const machine = withScoopSettings(context.machine)
    const folders = lists({ ...context, machine }).flatMap(([places, shims]) =>
      existingFolders(places, machine).map((folder) => ({ folder, shims })),
    )
    known.set(context, folders)
    return folders
  }
}

export const userFolders: (context: Context) => UsualFolders = listing(({ machine }) => [
  [shimPlaces(machine), true],
  [[...defaultInstalls(machine), ...installerPlaces(machine)], false],
])

export const machineFolders: (context: Context) => UsualFolders = listing((context) => [
  [packageManagerPlaces(context), false],
  // The Store's aliases include a python that only offers to install one.
  [context.machine.platform === 'win32' ? [`${parentsOn(context.machine).local}/Microsoft/WindowsApps`] : [], true],
])
