import { programName } from '../../base/files/names.ts'
import type { ProgramSpec } from '../../model/config.ts'

export function specOf(given: string | ProgramSpec): ProgramSpec {
  return typeof given === 'string' ? { version: given } : given
}

/** The names or paths that a spec gives, else its key. */
export function commandsOf(key: string, { command }: ProgramSpec): string[] {
  return [command ?? key.trim()].flat()
}

/** Each way to read a command as a program and the words of a subcommand. A path may hold spaces, so the longest is first. The 18 of `node 18` is no subcommand. */
export function splitsOf(command: string): { program: string; words: string[] }[] {
  const text = command.trim()
  return [...text.matchAll(/\s+/g)]
    .map(({ index }) => ({ program: text.slice(0, index), words: text.slice(index).trim().split(/\s+/) }))
    .filter(({ words }) => !/^\d/.test(words[0] ?? ''))
    .reverse()
}

/** Whether a command reads as `git lfs` does, and not as a path with a space in it. */
export function looksLikeSubcommand(command: string): boolean {
  return /^[^\s\\/]+\s+[^\s\d]/.test(command.trim())
}

/** Every name that this spec may look up in the catalog. */
export function namedRecipes(key: string, given: string | ProgramSpec): string[] {
  const spec = specOf(given)
  const elsewhere = Object.values(spec.bySystem ?? {}).flatMap((each) => namedRecipes(key, each))
  if (spec.anyOf)
    return [...Object.entries(spec.anyOf).flatMap(([name, each]) => namedRecipes(name, each)), ...elsewhere]
  const commands = [...commandsOf(key, spec), key.trim()]
  const programs = commands.flatMap((command) => [command, ...splitsOf(command).map(({ program }) => program)])
  return [...new Set([...programs.map(programName), ...elsewhere])]
}
