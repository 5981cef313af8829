import type { Platform } from '../base/machine.ts'
import type { Recipe } from '../model/recipe/recipe.ts'
import { builtInRecipe } from './built-in.ts'
import { isCommand, recipeNamed } from './matching.ts'

const VERSION_SUFFIX = /(?<=[a-z+]{2})-?\d+(?:\.\d+)*$/i
const TARGET_PREFIX =
  /^(?:x86_64|i[3-6]86|aarch64|arm|thumb|riscv|mips|powerpc|ppc|s390|sparc|loongarch|wasm|xtensa|avr|m68k|msp430)\w*-/

/** The recipe for a key or a command's base name. The project's own recipes come first. */
export function findRecipe(name: string, own: readonly Recipe[]): Recipe | undefined {
  const exact = named(name, own) ?? named(name.toLowerCase(), own)
  if (exact) return exact
  for (const plain of plainNames(name)) {
    const recipe = named(plain, own)
    // The family's package need not hold this member: `apt install python3` brings no python2.
    if (recipe) return { ...recipe, packages: undefined }
  }
  return undefined
}

/** The names to search for when the user wrote `name`. */
export function commandNames(recipe: Recipe, name: string, platform: Platform): string[] {
  const listed = recipe.commands ?? []
  const usual = [
    ...(platform === 'win32' ? (recipe.windowsCommands ?? []) : []),
    ...(listed.includes(recipe.name) ? listed : [recipe.name, ...listed]),
  ]
  if (name === recipe.name || recipe.keys?.includes(name.toLowerCase())) return [...new Set(usual)]
  if (isCommand(recipe, name) || isCommand(recipe, name.toLowerCase())) return [...new Set([name, ...usual])]
  return [name]
}

export function typeNames(recipe: Recipe): string[] {
  return Object.keys(recipe.types ?? {})
}

/** The implementation that a bare range speaks of. */
export function mainType(recipe: Recipe): string | null {
  return typeNames(recipe)[0] ?? null
}

function named(name: string, own: readonly Recipe[]): Recipe | undefined {
  const ours = recipeNamed(own, name)
  if (ours) return ours
  const builtIn = builtInRecipe(name)
  return builtIn && { fallback: true, ...builtIn }
}

/** `x86_64-linux-gnu-gcc-12` → `x86_64-linux-gnu-gcc`, `linux-gnu-gcc`, `gnu-gcc`, `gcc`. */
function plainNames(name: string): string[] {
  const unversioned = name.replace(VERSION_SUFFIX, '')
  if (!TARGET_PREFIX.test(unversioned)) return unversioned === name ? [] : [unversioned]
  const parts = unversioned.split('-')
  return parts.slice(0, 5).map((_, index) => parts.slice(index).join('-'))
}
