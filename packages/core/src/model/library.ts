import type { Need, OnFail } from './config.ts'

export const SEARCH_OPTIONS = [
  'exeNames',
  'binDirs',
  'libNames',
  'soLibNames',
  'libDirs',
  'incNames',
  'incDirs',
] as const

/** Those that only an inspector has a use for. */
export const CONF_OPTIONS = ['confNames', 'confDirs'] as const

type Names = string | readonly string[]
type ListOption = (typeof SEARCH_OPTIONS)[number] | (typeof CONF_OPTIONS)[number]

/** Names and folders to try before the defaults. Relative folders start from the project root. */
export type Search = { readonly [Option in ListOption]?: Names | undefined } & {
  /** One of the package's tools → the names or paths that it has here, as in `{ apxs: 'apxs-2.4' }`. */
  readonly toolNames?: Readonly<Record<string, Names>> | undefined
}

export type SearchLists = Record<ListOption, string[]> & { toolNames: Record<string, string[]> }

export interface LibrarySpec extends Pick<Search, (typeof SEARCH_OPTIONS)[number]> {
  /** An npm range or intervals; default `'*'`. */
  version?: string | undefined
  /** Written by `extends`. Each range must hold beside `version`, and a failure says whose it is. */
  neededBy?: readonly Pick<Need, 'by' | 'version' | 'tolerated'>[] | undefined
  optional?: boolean | undefined
  onFail?: OnFail | undefined
  hint?: string | undefined
  /** It has no file to link, so that its header is enough. */
  headerOnly?: boolean | undefined
  /** Its pkg-config name, where the key is not; `false` leaves pkg-config out. */
  pkgConfig?: string | false | undefined
  /** The header's macro that holds the version as text, or those that hold its numbers. */
  versionMacros?: string | readonly string[] | undefined
}

/** One copy of a library. */
export interface LibraryCopy {
  path: string | null
  version: string | null
  incDir: string | null
  libDir: string | null
  soLibDir: string | null
}
