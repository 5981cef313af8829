/** On Apple silicon, on Intel Macs and on Linux. */
export const HOMEBREW_PREFIXES: readonly string[] = ['/opt/homebrew', '/usr/local', '/home/linuxbrew/.linuxbrew']

/** Servers and system tools: these folders are on root's PATH alone on Debian. */
export const SBIN: readonly string[] = ['/usr/local/sbin', '/usr/sbin', '/sbin', '/opt/homebrew/sbin']

/** A formula that Homebrew does not link into PATH, because macOS has its own copy or it is one of several versions. */
export function keg(formula: string, folder = 'bin'): string[] {
  return [...HOMEBREW_PREFIXES, '$HOMEBREW_PREFIX'].map((prefix) => `${prefix}/opt/${formula}/${folder}`)
}

export function application(name: string, folder = 'MacOS'): string[] {
  return ['/Applications', '~/Applications'].map((parent) => `${parent}/${name}.app/Contents/${folder}`)
}

/** The file by which Flatpak starts an app, for one user and for all. It is named after the app's id. */
export function flatpak(id: string): string[] {
  return ['$XDG_DATA_HOME', '~/.local/share', '/var/lib'].map((parent) => `${parent}/flatpak/exports/bin/${id}`)
}

export function programFiles(folder: string): string[] {
  // For a 32-bit Node, the first two are the same folder.
  const parents = ['%ProgramFiles%', '%ProgramFiles(x86)%', '%ProgramW6432%', '%LOCALAPPDATA%/Programs']
  return parents.map((parent) => `${parent}/${folder}`)
}

/** Where the docker command looks for a plugin, then where Docker Desktop and Homebrew keep theirs. */
export const DOCKER_PLUGINS: readonly string[] = [
  ...['$DOCKER_CONFIG', '~/.docker', '%ProgramFiles%/Docker', '/usr/local/lib/docker', '/usr/local/libexec/docker'],
  ...['/usr/lib/docker', '/usr/libexec/docker', '/opt/homebrew/lib/docker', '%ProgramFiles%/Docker/Docker/resources'],
  ...application('Docker', 'Resources'),
].map((parent) => `${parent}/cli-plugins`)

/** rustup's and `cargo install`'s folder reaches PATH only through a login shell's profile. */
export const CARGO_BIN: readonly string[] = ['$CARGO_HOME/bin', '~/.cargo/bin']

/** A folder in each edition of Visual Studio, its Build Tools and previews included. */
export function visualStudio(folder: string): string[] {
  // The 2026 release is in a folder named 18, and must come before 2022.
  const installs = ['1*', '2*'].flatMap((release) =>
    ['%ProgramW6432%', '%ProgramFiles%', '%ProgramFiles(x86)%'].map(
      (parent) => `${parent}/Microsoft Visual Studio/${release}/*`,
    ),
  )
  return ['%VSINSTALLDIR%', ...installs].map((install) => `${install}/${folder}`)
}
