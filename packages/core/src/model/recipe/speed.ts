import * as is from '../../base/input/checks.ts'
import type { Machine } from '../../base/machine.ts'

/** A version that is known without starting the program. */
export interface VersionFromFiles {
  version: string
  /** What states it: a file's path, or "the running Node". */
  by: string
  /** The implementation, for a recipe that has `types`. */
  type?: string | undefined
  /**
   * Set when the files cannot show that it starts, as on a Node that it does not declare. It is then run, until it has
   * been seen to tell this version while this text, which describes the circumstances, was the same.
   */
  unproven?: string | undefined
}

/** Where the program would be run. */
export interface WatchContext extends Machine {
  /** Its working folder. */
  root: string
  /** The file that a script would start by this name; `null` if there is none, or if that is in doubt. */
  which(name: string): string | null
  /** Every file of this name on PATH, in order; `null` in doubt. */
  whichAll(name: string): string[] | null
}

export interface VersionSourceContext extends WatchContext {
  /** The version of an interpreter, which is asked as the command `name` is. `null` unless it prints `banner`. */
  versionOf(name: string, path: string, banner: RegExp): Promise<string | null>
}

/** Tells a file's version from something that provably belongs to it. In any doubt it gives `null`, or throws. */
export type VersionSource = (
  path: string,
  surroundings: VersionSourceContext,
) => VersionFromFiles | null | Promise<VersionFromFiles | null>

/** All that can change what a script or a shim prints, besides its own file. */
export interface Watched {
  /**
   * Files and folders, present or not. A name may start with `~` or `$VARIABLE`, and `*` stands for any part of one
   * name. A relative name is watched in the project root and in each folder above it.
   */
  files?: readonly string[] | undefined
  /** The native programs that it starts, each by path or by its name on PATH. Their shared libraries are watched too. */
  programs?: readonly string[] | undefined
  /** What the names of its variables start with. Default: every variable counts. */
  variables?: readonly string[] | undefined
  /** The only answer that may be kept. Any other comes from a copy that it has handed over to. */
  answer?: string | undefined
}

/** Gives `null`, or throws, for a file that it does not know. */
export type Watcher = (path: string, context: WatchContext) => Watched | null

/** When a program need not be started. */
export interface Speed {
  versionFromFiles?: VersionSource | undefined
  /** @deprecated The earlier name of `versionFromFiles`. */
  stated?: VersionSource | undefined
  /** Has the program run once, and its version remembered while these stay the same. */
  watch?: Watched | Watcher | undefined
  /**
   * `false` for a native file that picks a toolchain by the project's files, or reports on another program. A pattern
   * allows the cache for the answers that it matches, and a function for the files that it accepts.
   */
  cacheable?: false | RegExp | string | ((real: string, machine: Machine) => boolean) | undefined
  /** Names of the folders that hold its shims. No answer from a file in one is kept. */
  shimFolders?: readonly string[] | undefined
  /** It starts a JVM, a large interpreter or hundreds of libraries, so it is started first. */
  slow?: boolean | undefined
}

const watched = is.fields({ files: is.names, programs: is.names, variables: is.names, answer: is.text })

export const speedChecks: Record<keyof Speed, is.Check> = {
  versionFromFiles: is.callable,
  stated: is.callable,
  watch: (value, place) => typeof value === 'function' || watched(value, place),
  cacheable: (value, place) => value === false || typeof value === 'function' || is.regExp(value, place),
  shimFolders: is.names,
  slow: is.flag,
}
