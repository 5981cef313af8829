import * as is from '../../base/input/checks.ts'

/** What each package manager calls the package that holds a program. */
export interface Packages {
  /** Debian's name, which is taken for Ubuntu's too. */
  apt?: string | undefined
  /** These two give the name for apt on a system where it is not `apt`'s, or `false` if it has no such package. */
  debian12?: string | false | undefined
  ubuntu?: string | false | undefined
  /** Fedora's name, or the path of the command: `/usr/bin/ffmpeg`. */
  dnf?: string | undefined
  pacman?: string | undefined
  /** Alpine's name, or `cmd:` and the command. */
  apk?: string | undefined
  /** An attribute of nixpkgs. */
  nix?: string | undefined
  /** A snap, and `--classic` after it if it needs that. */
  snap?: string | undefined
  /** A formula, or `--cask` and a cask. */
  brew?: string | undefined
  /** Apple's developer tools hold it. They are suggested ahead of Homebrew, unless their copy was refused. */
  xcode?: boolean | undefined
  winget?: string | undefined
  /** An app of the main bucket, or a bucket and an app: `extras/inkscape`. */
  scoop?: string | undefined
  choco?: string | undefined
  /** This and the three below are suggested only where the system's own package managers have nothing to offer. */
  npm?: string | undefined
  pipx?: string | undefined
  cargo?: string | undefined
  gem?: string | undefined
  /** A package of conda-forge, which `programs install` puts into the project. */
  conda?: string | undefined
  /** What rustup adds to a toolchain: `target wasm32-wasip1`, `component clippy`. */
  rustup?: string | undefined
}

export type Manager = Exclude<keyof Packages, 'debian12' | 'ubuntu' | 'conda' | 'rustup'>

/** How to get a program. */
export interface Advice {
  homeUrl?: string | undefined
  packages?: Packages | undefined
  /** What is left to do after a manager's command. It is shown below that command. */
  afterInstall?: Readonly<Partial<Record<Manager | 'conda', string>>> | undefined
  /**
   * Where installers or pin files number a release otherwise than the program does: what the program prints for their
   * number. `source` is an installer, such as `conda` or `apt`, or `pin`. It gives `null` if that cannot be told.
   */
  printedVersion?: ((version: string, source: string) => string | null) | undefined
  /** Its native file from conda-forge needs the environment's PATH or variables: cargo starts rustc by name. */
  condaActivated?: boolean | undefined
  /** What version managers call the program, where that is none of its names: asdf's `nodejs` and `golang`. */
  pinNames?: readonly string[] | undefined
}

const textOrFalse: is.Check = (value, place) => value === false || is.text(value, place)

const packageChecks: Record<keyof Packages, is.Check> = {
  apt: is.text,
  debian12: textOrFalse,
  ubuntu: textOrFalse,
  dnf: is.text,
  pacman: is.text,
  apk: is.text,
  nix: is.text,
  snap: is.text,
  brew: is.text,
  xcode: is.flag,
  winget: is.text,
  scoop: is.text,
  choco: is.text,
  npm: is.text,
  pipx: is.text,
  cargo: is.text,
  gem: is.text,
  conda: is.text,
  rustup: is.text,
}

export const adviceChecks: Record<keyof Advice, is.Check> = {
  homeUrl: is.text,
  printedVersion: is.callable,
  pinNames: is.names,
  condaActivated: is.flag,
  packages: is.fields(packageChecks),
  afterInstall: is.fields(Object.fromEntries(Object.keys(packageChecks).map((manager) => [manager, is.text]))),
}
