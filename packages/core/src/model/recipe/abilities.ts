import * as is from '../../base/input/checks.ts'
import { throwConfigError } from '../../base/input/place.ts'
import type { Environment } from '../../base/machine.ts'
import type { Asking } from '../identity.ts'
import type { Run } from '../run.ts'
import { type Advice, adviceChecks, type Packages } from './advice.ts'

/** The names of a kind that a copy has; `null` if it could not tell. `wanted` are those that the config asks for; with none, give all. */
export type Lister = (
  path: string,
  tools: { run: Run; wanted: readonly string[] },
) => readonly string[] | null | Promise<readonly string[] | null>

/** A copy that lacks a feature. */
export interface LackingCopy {
  path: string
  platform: string
  env: Environment
  /** The names of that kind that it has. */
  listed: readonly string[]
  /** The name for which the missing one seems to be a slip. */
  meant: string | null
}

/** Why a feature that is listed does not work, in the program's own words, and what would mend it. */
export interface FeatureFailure {
  error: string
  remedy?: string | undefined
}

/** `null`: the feature works. `undefined`: it was not tried. */
type Trial = FeatureFailure | null | undefined

/** How to list one kind of feature, such as ffmpeg's encoders. */
export interface FeatureKind {
  /** The arguments that make the program print the list. */
  args?: readonly string[] | undefined
  /** Its first group is the part of the output that holds the list. Default: all of stdout, after a run that succeeded. */
  section?: RegExp | string | undefined
  /** The first group of each match is a name, or several between commas or spaces. Default: every word is a name. */
  pattern?: RegExp | string | undefined
  /** In place of those three, for a list that no command prints. */
  list?: Lister | undefined
  /** As `pattern`, for names that the program takes in place of those that it lists. */
  aliases?: RegExp | string | undefined
  ignoreCase?: boolean | undefined
  /** Names that are suggested for a slip even where the copy lacks them, and that are never taken for one. */
  wellKnown?: readonly string[] | undefined
  /** Tries a name that is listed, under `verify`. `text` is what the list was read from. */
  verify?: ((name: string, tools: { run: Run; path: string; text: string }) => Trial | Promise<Trial>) | undefined
  /** Whether a name is listed even without the device that it needs. Until it is tried, a check says so. */
  needsHardware?: ((name: string, text: string) => boolean) | undefined
  /** The list is compiled into the program, so it may be cached as its version is. */
  compiledIn?: boolean | undefined
  /** How to get the names that are missing. In text, `{name}` stands for one of them. */
  install?: string | ((name: string, copy: LackingCopy) => string | null) | undefined
  /** The packages that hold one name, for `programs install`; `null` if none is known. */
  packages?: ((name: string) => Packages | null) | undefined
}

/** A subcommand that is installed apart from its program. Its `args` follow its own words. */
export interface Subcommand extends Asking, Advice {
  /** How to add it to this copy of the program, where that is not by `packages`. */
  install?: string | ((path: string, machine?: Pick<LackingCopy, 'platform' | 'env'>) => string | null) | undefined
}

/** What a program can do beyond telling its version. */
export interface Abilities {
  /** The kinds that a spec's `has` may name. */
  has?: Readonly<Record<string, FeatureKind>> | undefined
  /** By their words: `lfs`, `-m pip`. One that is not listed is asked in a general way. */
  subcommands?: Readonly<Record<string, Subcommand>> | undefined
  /** What makes any subcommand print its usage, where `--help` does something else. */
  subcommandHelp?: string | undefined
}

const install: is.Check = (value, place) => typeof value === 'function' || is.text(value, place)

const kindFields = is.fields({
  args: is.asking.args,
  section: is.asking.pattern,
  pattern: is.asking.pattern,
  list: is.callable,
  aliases: is.asking.pattern,
  ignoreCase: is.flag,
  wellKnown: is.names,
  verify: is.callable,
  needsHardware: is.callable,
  compiledIn: is.flag,
  install,
  packages: is.callable,
} satisfies Record<keyof FeatureKind, is.Check>)

export const abilityChecks: Record<keyof Abilities, is.Check> = {
  has: is.mapOf((value, place) => {
    kindFields(value, place)
    const { args, list } = value as FeatureKind
    if (!args && !list) throwConfigError(place, 'say how to list this kind, with "args" or "list"')
  }),
  subcommands: is.mapOf(is.fields({ ...is.asking, ...adviceChecks, install })),
  subcommandHelp: is.text,
}
