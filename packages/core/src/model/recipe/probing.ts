import * as is from '../../base/input/checks.ts'
import { throwConfigError } from '../../base/input/place.ts'
import type { Asking } from '../identity.ts'

/** One of the programs that go by a recipe's name. What it leaves out falls to the recipe. */
export interface RecipeType extends Asking {
  /** What only this implementation prints. Default: a match of `pattern`, else the type's name in the banner. */
  banner?: RegExp | string | undefined
}

/** How a program is asked, and how its answer is read. */
export interface Probing extends Asking {
  /** Where one name is several programs: each one's description, or just its `banner`. The first is the main type. */
  types?: Readonly<Record<string, RecipeType | RegExp | string>> | undefined
  /** Unrelated programs that share a name with this one: what each is → what it prints. */
  namesakes?: Readonly<Record<string, RegExp | string>> | undefined
  /** What the program always prints. A file that tells no version and does not print this is some other program. */
  banner?: RegExp | string | undefined
  /** It has no way to tell its version, so a failure of the question need not be a fault: ssh-add first wants its agent. */
  tellsNoVersion?: boolean | undefined
  /** Turns the number as printed into the version: libxml's `20914` into `2.9.14`. */
  decode?: ((printed: string) => string) | undefined
  /** When `args` or `pattern` give no version, go on as for an unknown program. Built-in recipes do by default. */
  fallback?: boolean | undefined
  /**
   * Variables that keep it from downloading, calling home or paging; `null` removes one. Every probe gets them, since
   * a shim or a script of any name may lead to this program. They must not change which version answers.
   */
  probeEnv?: Readonly<Record<string, string | null>> | undefined
  /** As `probeEnv`, for variables that mean something to others, such as `CI`. Only a file of this program's name gets them. */
  ownEnv?: Readonly<Record<string, string | null>> | undefined
  /** The least work that shows it to run, where telling its version does not. `verify` asks it, and wants status 0 and any `pattern`. */
  verifyWith?: { args: readonly string[]; pattern?: RegExp | string | undefined } | undefined
  /** It fetches the version that a project pins and has no variable against that, so it gets a proxy that leads nowhere. */
  downloads?: boolean | undefined
}

const describedType = is.fields({ ...is.asking, banner: is.regExp })
const variables = is.mapOf((value, place) => value === null || is.anyText(value, place))

export const probingChecks: Record<keyof Probing, is.Check> = {
  ...is.asking,
  types: is.mapOf((value, place) => (is.isRecord(value) ? describedType : is.regExp)(value, place)),
  namesakes: is.mapOf(is.regExp),
  banner: is.regExp,
  decode: is.callable,
  tellsNoVersion: is.flag,
  fallback: is.flag,
  probeEnv: variables,
  ownEnv: variables,
  verifyWith: (value, place) => {
    is.fields({ args: is.asking.args, pattern: is.regExp })(value, place)
    if (!(value as Asking).args) throwConfigError(place, 'say how to start it, with "args"')
  },
  downloads: is.flag,
}
