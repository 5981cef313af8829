import type { ProgramEntry, Report } from '#core'
import { literal } from './literal.ts'
import { type Module, type Modules, named } from './print.ts'

export const MODULE_ID = 'virtual:programs'
/** All that holds a program's path. A bundler that drops an unused module also keeps its text out of the source map. */
export const PATHS_ID = 'virtual:programs/paths'
/** `find`, which needs no top-level await. */
export const LAZY_ID = 'virtual:programs/lazy'

/** The ids that users import. */
export const PUBLIC_IDS: readonly string[] = [MODULE_ID, LAZY_ID]

/** The module's `scripts` for a config without an INI file. */
export const NO_SCRIPTS: NonNullable<Report['scripts']> = { install: [], generate: {} }

/** What virtual:programs exports. */
export const EXPORTS: Module['exports'] = {
  ...named('programs', 'paths', 'versions', 'libraries', 'settings', 'scripts'),
  default: 'programs',
}

const FIND_IN_PROGRAMS = `async (key) => {
  if (Object.keys(programs).includes(key)) return programs[key];
  throw new Error('find: "' + String(key) + '" is not a key of programs.');
}`

export function reportModules({ programs, libraries, settings, scripts = NO_SCRIPTS }: Report): Modules {
  const column = (field: keyof ProgramEntry) =>
    literal(Object.fromEntries(Object.entries(programs).map(([key, entry]) => [key, entry[field]])))
  const withPaths = named('programs', 'paths', 'libraries')
  return {
    [MODULE_ID]: {
      imports: { [PATHS_ID]: withPaths },
      constants: { versions: column('version'), settings: literal(settings), scripts: literal(scripts) },
      exports: EXPORTS,
    },
    [LAZY_ID]: {
      imports: { [PATHS_ID]: named('programs') },
      constants: { find: FIND_IN_PROGRAMS },
      exports: named('find'),
    },
    [PATHS_ID]: {
      constants: { programs: literal(programs), paths: column('path'), libraries: literal(libraries) },
      exports: withPaths,
    },
  }
}

/** A module that ends in this statement. It has every export, so that a bundler which goes on finds no other error. */
export function throwingModule(ending: string): Module {
  const exports = Object.fromEntries([...Object.keys(EXPORTS), 'find'].map((name) => [name, 'nothing']))
  return { constants: { nothing: 'undefined' }, exports, ending }
}

export function failedModule(message: string): Module {
  return throwingModule(`throw new Error(${literal(message)});`)
}

/** `virtual:programs/lazy` is `programs.lazy`, as a file's name. */
export function stemOf(id: string): string {
  return `programs${id.slice(MODULE_ID.length).replaceAll('/', '.')}`
}
