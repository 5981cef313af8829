import type { Platform } from '../base/machine.ts'
import type { Handlers } from './events.ts'
import type { Asking } from './identity.ts'
import type { Inspector } from './inspector.ts'
import type { LibrarySpec } from './library.ts'
import type { Recipe } from './recipe/recipe.ts'
import type { SettingDeclaration } from './settings.ts'

/** `'warn'` reports an unmet requirement, and uses what was found anyway. */
export type OnFail = 'error' | 'warn'

/** One implementation that will do. */
export interface TypeSpec extends Asking {
  /** A range, in that implementation's own numbers; default `'*'`. */
  version?: string | undefined
  /** Written by `extends`, as for a program. */
  neededBy?: readonly Need[] | undefined
}

/** A command that must succeed, such as `docker info`. */
export interface CheckSpec {
  /** The words after the program, such as `['info']`. */
  args: readonly string[]
  /** What its output must also match. */
  pattern?: RegExp | string | undefined
  /** What to do when it fails. */
  hint?: string | undefined
}

/** One config's part in a requirement that `extends` has put together from several. */
export interface Need {
  /** Who needs it: a package's name, or a path. */
  by: string
  /** That config's range. */
  version?: string | undefined
  /** The features that it needs. */
  has?: ProgramSpec['has']
  /** That config lists `types`, so its range does not speak of the main implementation alone. */
  typed?: boolean | undefined
  /** For a library: that config can bear a failure, so its range gives no more than a warning. */
  tolerated?: boolean | undefined
}

/** The range that one line of a pin file sets. */
export interface Pin {
  /** The file and its line, from the project root: `.nvmrc:1`. */
  by: string
  /** An npm range, in the numbers that the program prints. */
  version: string
  /** The systems on which it holds; default: all. */
  os?: readonly Platform[] | undefined
  /** For `pinned` beside `anyOf`: the alternative that it speaks of. */
  choice?: string | undefined
  /** A sentence that names another pin, if no version meets both. */
  contradiction?: string | undefined
}

/** What a project needs of one program. */
export interface ProgramSpec extends Asking {
  /** An npm range or intervals; default `'*'`. `false` means that the program is never run. */
  version?: string | false | undefined
  /** Takes ranges from the project's pin files, such as .nvmrc: `true` for all that name the program, or their paths. */
  pinned?: boolean | string | readonly string[] | undefined
  /** A name, a path or a list of them; default: the recipe's names, else the key. */
  command?: string | readonly string[] | undefined
  /** Folders searched before PATH, relative to the project root. */
  dirs?: string | readonly string[] | undefined
  /** This program's own override name, such as `FFMPEG_PATH`, or a list of them. */
  env?: string | readonly string[] | undefined
  /** Variables that name an installation, such as `JAVA_HOME`. It and its `bin` are searched before PATH. */
  home?: string | readonly string[] | undefined
  /** Another key. The folder of the copy taken for it is searched first. */
  beside?: string | undefined
  /** Values of `process.platform`. Elsewhere the program is not looked for. */
  os?: Platform | readonly Platform[] | undefined
  /** What it must be able to do: kind → names, as in `{ encoders: ['libx264'] }`. */
  has?: Readonly<Record<string, string | readonly string[]>> | undefined
  /** Commands of the program that must succeed. They are run every time. */
  check?: CheckSpec | readonly CheckSpec[] | undefined
  /** Alternatives, tried in the order written. The entry is the winner's. */
  anyOf?: Readonly<Record<string, string | ProgramSpec>> | undefined
  /** Written by `extends`. Each range must hold beside `version`, and a failure says whose it is. */
  neededBy?: readonly Need[] | undefined
  /** The implementations that will do. The first that recognises the program decides. */
  types?: Readonly<Record<string, string | TypeSpec>> | undefined
  /** Absence is no problem, and a wrong version is a warning. */
  optional?: boolean | undefined
  /** A working build that prints no release number passes, with a warning. */
  allowUnknownVersion?: boolean | undefined
  /** `'warn'` reports that it is not met, and goes on; default: the config's. */
  onFail?: OnFail | undefined
  /** Milliseconds for one probe. */
  timeout?: number | undefined
  /** Your own install advice, shown when the requirement is not met. */
  hint?: string | undefined
  /** Adds what `inspect` knows to the program's entry. */
  details?: boolean | undefined
  /** Starts it at every check, with no cache and no answer from files, and tries each feature that `has` names. */
  verify?: boolean | undefined
  /** Written for `pinned`: what the files said when they were last read. */
  pins?: readonly Pin[] | undefined
  /** Written by `extends`: what configs ask of the same copy that read its version otherwise, or can do without it. */
  others?: readonly ProgramSpec[] | undefined
  /** Written by `extends`: the spec in place of this one, on each system where other configs need the program. */
  bySystem?: Readonly<Partial<Record<Platform, ProgramSpec>>> | undefined
}

/** What `programs scan` leaves out. */
export interface ScanOptions {
  /** Names of programs that are never reported. */
  ignore?: readonly string[] | undefined
  /** Globs of files that are not read, from the project root. */
  exclude?: readonly string[] | undefined
}

/** The entry that a test gets for a program. */
export interface Stub {
  /** Relative to the project root. */
  path: string
  /** The entry's version; default: none. */
  version?: string | undefined
  /** The entry's implementation, such as `LibreSSL`; default: none. */
  type?: string | undefined
  /** The words that go before the caller's own arguments. */
  args?: readonly string[] | undefined
  /** With `anyOf`: the key of the alternative; default: the first. */
  choice?: string | undefined
}

/** The outside programs, libraries and settings that a project needs. */
export interface Config {
  /** Where an editor finds this file's JSON Schema. The check does not read it. */
  $schema?: string | undefined
  /** Other configs to lay under this one: dependencies by name, and folders or files by relative path. */
  extends?: string | readonly string[] | undefined
  /** The programs, by key: a range such as `'>=5'`, or a spec. A key is the command's name, unless the spec has `command`. */
  programs?: Readonly<Record<string, string | ProgramSpec>> | undefined
  /** C libraries, by name: a range, or a spec. */
  libraries?: Readonly<Record<string, string | LibrarySpec>> | undefined
  /** Declarations, or the path of an INI file that holds them. */
  settings?: Readonly<Record<string, SettingDeclaration>> | string | undefined
  /** Written by `extends`: where the relative defaults of an INI file start, if not at the project root. */
  settingsFolder?: string | undefined
  /** `'warn'` reports an unmet requirement, and uses what was found anyway; default `'error'`. */
  onFail?: OnFail | undefined
  /** Milliseconds for one probe; default 10,000. */
  timeout?: number | undefined
  /** `false` turns the probe cache off. */
  cache?: boolean | undefined
  /** Starts every program at every check, and tries each feature that `has` names. A spec's own `verify` comes first. */
  verify?: boolean | undefined
  /** Searches the project's environments, such as .venv, before PATH and not after it. */
  preferLocal?: boolean | undefined
  /** What `programs scan` leaves out. */
  scan?: ScanOptions | undefined
  /** Handlers for the events of a check. */
  on?: Handlers | undefined
  /** Tried before the built-in recipes. */
  recipes?: readonly Recipe[] | undefined
  /** Tried before the built-in inspectors. */
  inspectors?: readonly Inspector[] | undefined
}

/** What the plugin takes beyond a config. A config file may hold `dts` and `resolve` too. */
export interface PluginOptions extends Config {
  /** A config file to read in place of the project's own. */
  config?: string | undefined
  /** Where the declaration file goes, or `false` for none; default `virtual-programs.d.ts`, in `src/` if there is one. */
  dts?: string | false | undefined
  /** `'runtime'` resolves on the machine that loads the bundle; default `'build'`. */
  resolve?: 'build' | 'runtime' | undefined
  /** For tests: the entries of these keys, given without a search. `null` is an absent program. */
  stubs?: Readonly<Record<string, Stub | null>> | undefined
}

/** Gives a config file its types. */
export function defineConfig(config: Omit<PluginOptions, 'config'>): Omit<PluginOptions, 'config'> {
  return config
}
