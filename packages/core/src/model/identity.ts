import type { Catalog, Recipe } from './recipe/recipe.ts'
import type { Run } from './run.ts'

export type FetchedVersion = string | number | null | undefined

/** Reads a program's version. `null` or `undefined` means "not this program"; `0` is a version. */
export type Fetcher = (path: string, tools: { run: Run }) => FetchedVersion | Promise<FetchedVersion>

/** How to ask for a version and read the answer. What is left out falls to the recipe, then to the general reader. */
export interface Asking {
  /** The arguments that make it print its version, such as `['-v']`. */
  args?: readonly string[] | undefined
  /** A RegExp, or its source, whose first group is the version. */
  pattern?: RegExp | string | undefined
  fetch?: Fetcher | undefined
}

/** One file to identify, with what the config and the catalog say of it. */
export interface Subject extends Asking {
  path: string
  /** The name it was looked up by. An override's file may be called anything. */
  command: string
  recipe: Recipe | undefined
  /** A user named this file, by an override or an answer. */
  chosen?: boolean | undefined
  catalog: Catalog
  signal?: AbortSignal | undefined
  /** The implementations that the config names, in its order. */
  types: readonly (Asking & { name: string })[]
  /** How long a `fetch` may take to settle, in milliseconds. */
  timeout: number
}

/** Something to warn of, though the copy may be ok. */
export interface Doubt {
  code: 'version-unknown' | 'wrong-type'
  reason: string
  advice?: string | undefined
}

/** What a file turned out to be. A `reason` is a clause that follows the path in a message, and may quote the program. */
export type Identity =
  /** It is the program. `type` is in the config's spelling if the config names it, else in the recipe's. */
  | { kind: 'program'; version: string | null; type: string | null; whyNoVersion?: string; doubt?: Doubt }
  /** It ran and is something else: a `fetch` said so, none of the config's types fits, or it only shares the name. */
  | { kind: 'other'; version: string | null; type: string | null; reason: string }
  /** It started, but a `fetch` threw, or could make nothing of output that overflowed. */
  | { kind: 'unreadable'; reason: string }
  | { kind: 'timed-out'; reason: string }
  | { kind: 'not-runnable'; reason: string }
