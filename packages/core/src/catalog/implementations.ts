import type { RecipeType } from '../model/recipe/probing.ts'
import type { Recipe } from '../model/recipe/recipe.ts'

type Types = NonNullable<Recipe['types']>

export const GNU: RegExp = /^(?:\S+ \(GNU |GNU )|^Copyright .*Free Software Foundation/m

/** Its applets have no version of their own. Most print BusyBox's above their usage text. */
export const BUSYBOX: RecipeType = { banner: /\bbusybox\b|This is not GNU/i, pattern: /busybox\)? v?(\d+(?:\.\d+)+)/i }

/** Most BSD tools know no `--version`, and are told by how they refuse it. The other families write "Usage". */
export const BSD: RegExp = /BSD|Apple|bsdtar|illegal option -- |^usage: /m

export const UNIX_TOOL: Types = { GNU, BusyBox: BUSYBOX, uutils: /uutils/, toybox: /toybox/i, BSD }

/** Apple numbers its clang after Xcode, so 15 there is not LLVM's 15. */
const APPLE_CLANG = { pattern: /^Apple (?:clang|LLVM) version (\d+(?:\.\d+)+)/m }
const CLANG = /^(?!Apple ).*\bclang version/m

export const GCC_FIRST: Types = {
  GCC: /Free Software Foundation|^gcc version|\(GCC\)/m,
  clang: CLANG,
  'Apple clang': APPLE_CLANG,
}
export const CLANG_FIRST: Types = { clang: CLANG, 'Apple clang': APPLE_CLANG }
