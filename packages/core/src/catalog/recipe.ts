import type { Asking } from '../identity/identity.ts'

/** One of the programs that go by a recipe's name. What it leaves out falls to the recipe. */
export interface RecipeType extends Asking {
  /** What only this implementation prints. Default: a match of `pattern`, else the type's name in the banner. */
  banner?: RegExp | string | undefined
}

export interface Packages {
  apt?: string | undefined
  /** A formula, or `--cask` and a cask. */
  brew?: string | undefined
  winget?: string | undefined
  /** Suggested only where the system's own package manager has no entry. */
  npm?: string | undefined
}

/** What is known of one program that its output cannot tell. */
export interface Recipe extends Asking {
  /** Its usual command. */
  name: string
  /** Other names of the same program, in order. `name` comes first unless it is listed. */
  commands?: readonly string[] | undefined
  /** Names that are tried before those on Windows, and nowhere else. */
  windowsCommands?: readonly string[] | undefined
  /** Keys that mean this program but are no command: `graphviz`, `ripgrep`. */
  keys?: readonly string[] | undefined
  /** Other commands of the package, which are asked in the same way. */
  siblings?: readonly string[] | undefined
  /** Where one name is several programs: each one's description, or just its `banner`. The first is the main type. */
  types?: Readonly<Record<string, RecipeType | RegExp | string>> | undefined
  /** Unrelated programs that share a name with this one: what each is → what it prints. */
  namesakes?: Readonly<Record<string, RegExp | string>> | undefined
  /** What the program always prints. A file that tells no version and does not print this is some other program. */
  banner?: RegExp | string | undefined
  /** Turns the number as printed into the version: libxml's `20914` into `2.9.14`. */
  decode?: ((printed: string) => string) | undefined
  /** When `args` or `pattern` give no version, go on as for an unknown program. Built-in recipes do by default. */
  fallback?: boolean | undefined
  /** Folders off PATH. They may hold `~`, `$NAME`, `%NAME%` and `*`. */
  places?: readonly string[] | undefined
  homeUrl?: string | undefined
  packages?: Packages | undefined
}
