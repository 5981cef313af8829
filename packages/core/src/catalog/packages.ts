import type { Packages } from '../model/recipe/advice.ts'
import type { Recipe } from '../model/recipe/recipe.ts'
import type { NpmCommand } from './version-sources/npm/command.ts'
import { npmPackage } from './version-sources/npm/command.ts'

/** A package that these managers, given between spaces, all know by one name. `others` have names of their own for it. */
export function named(name: string, managers: string, others: Packages = {}): Packages {
  return { ...Object.fromEntries(managers.split(' ').map((manager) => [manager, name])), ...others }
}

/**
 * The recipe of a command from npm whose real `--version` was seen to print the version in its package.json, so that
 * it need not be started. The package has the command's name, unless `command` gives another.
 */
export function fromNpm(name: string, homeUrl: string, command: Partial<NpmCommand> = {}): Recipe {
  const npm = command.name ?? name
  return { name, slow: true, versionFromFiles: npmPackage(npm, command), homeUrl, packages: { npm } }
}
