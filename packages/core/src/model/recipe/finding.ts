import * as is from '../../base/input/checks.ts'
import type { Machine } from '../../base/machine.ts'
import type { RunResult } from '../run.ts'

/** The text values of a registry key and of each key below it, by its path from there. All names are in lower case. */
export type RegistryKeys = ReadonlyMap<string, ReadonlyMap<string, string>>

export interface LocatorContext extends Machine {
  /** The paths that exist, of those that a place stands for. `variables` are added to the machine's. */
  expand(place: string, variables?: Readonly<Record<string, string>>): string[]
  run(file: string, args: readonly string[]): Promise<RunResult>
  /** It is empty for a key that is absent, and on any system but Windows. */
  registry(key: string): Promise<RegistryKeys>
}

/** Asks a launcher or an installer where the program is. It gives files, or folders to search, best first. */
export type Locator = (context: LocatorContext) => readonly string[] | Promise<readonly string[]>

/** Reads which version a wrapper would download, and from which file. `broken` is why it could not start that version. */
export type Wrapper = (
  path: string,
  machine: Machine & { which(name: string): string | null },
) => { version: string | null; by: string; broken?: string | null | undefined }

/** What a program is called, and where it is put. */
export interface Finding {
  /** Other names of the same program, in order. `name` comes first unless it is listed. */
  commands?: readonly string[] | undefined
  /** Names that are tried before those on Windows, and nowhere else. */
  windowsCommands?: readonly string[] | undefined
  /** Keys that mean this program but are no command: `graphviz`, `ripgrep`. */
  keys?: readonly string[] | undefined
  /** Other commands of the package, which are asked in the same way. */
  siblings?: readonly string[] | undefined
  /** Folders off PATH. They may hold `~`, `$NAME`, `%NAME%` and `*`, or start with `<name>`: that command's folder. */
  places?: readonly string[] | undefined
  /** Paths off PATH at which the program has a name that is none of its commands. They are written as `places` are. */
  files?: readonly string[] | undefined
  /** It is called only when no other place has a copy that fits. */
  locate?: Locator | undefined
  /** Its subcommand `x` may be a program `<name>-x` that also runs alone. These places hold such, besides the usual ones. */
  plugins?: readonly string[] | undefined
  /** For a script in the project's root that downloads the real program. It is read, and never run. */
  wrapper?: Wrapper | undefined
  /** A copy whose path matches is tried after all others, unless the spec names it or its folder. */
  lastResort?: RegExp | string | undefined
  /** On Windows it opens a window whatever it is asked, so its version is read from its files. */
  windowed?: boolean | undefined
  /** macOS has a stand-in of this name in /usr/bin, which opens a dialog unless this is installed. */
  standIn?: 'developer tools' | 'JDK' | undefined
}

export const findingChecks: Record<keyof Finding, is.Check> = {
  commands: is.names,
  windowsCommands: is.names,
  keys: is.names,
  siblings: is.names,
  places: is.names,
  files: is.names,
  locate: is.callable,
  plugins: (value, place) => (Array.isArray(value) && value.length === 0) || is.names(value, place),
  wrapper: is.callable,
  lastResort: is.regExp,
  windowed: is.flag,
  standIn: is.oneOf('developer tools', 'JDK'),
}
