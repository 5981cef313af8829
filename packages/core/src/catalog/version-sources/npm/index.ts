// What recipes name as `stated`. The code is loaded when such a program is found, and shipped only with such a recipe.
import type { VersionSource } from '../../../model/recipe/speed.ts'
import type { NpmCommand } from './command.ts'

/** For a command that prints the version in its package.json. */
export function npmPackage(name: string, quirks: Omit<NpmCommand, 'name'> = {}): VersionSource {
  return async (path, around) => (await import('./command.ts')).npmCommand({ name, ...quirks }, path, around)
}
