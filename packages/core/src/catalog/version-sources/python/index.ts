import type { VersionSource } from '../../../model/recipe/speed.ts'

/** For a console script that prints the version in its package's metadata, or what `spell` makes of that. */
export function pythonPackage(name: string, spell?: (version: string) => string): VersionSource {
  return async (path, around) => {
    const stated = await (await import('./console-script.ts')).consoleScript(name, path, around)
    return stated && spell ? { ...stated, version: spell(stated.version) } : stated
  }
}
