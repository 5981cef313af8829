import { ConfigError } from '../error.ts'

export type KeyPath = readonly (string | number)[]

/** Where a config came from. A JSON file can also say on which line, and how, a value was written. */
export interface Source {
  name: string
  locate?(path: KeyPath): { line: number; text: string } | undefined
}

/** One value in a config, for the messages about it. */
export interface Place {
  source: Source
  path: KeyPath
}

/** Tells in which file a value of a joined config was written. */
export type Locate = (path: KeyPath) => Place

export function inside(place: Place, key: string | number): Place {
  return { source: place.source, path: [...place.path, key] }
}

function spell(path: KeyPath): string {
  const steps = path.map((key) => (/^[a-z_$][\w$-]*$/i.test(String(key)) ? `.${key}` : `[${JSON.stringify(key)}]`))
  return steps.join('').replace(/^\./, '')
}

/** Throws a ConfigError that names the file, the line if it is known, and the key. */
export function throwConfigError({ source, path }: Place, problem: string): never {
  const line = source.locate?.(path)?.line
  const where = [line ? `${source.name}:${line}` : source.name, spell(path)].filter(Boolean).join(': ')
  throw new ConfigError(`${where}: ${problem}${/[.?]$/.test(problem) ? '' : '.'}`)
}
