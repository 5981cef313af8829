import type { Config, ProgramSpec } from '../../model/config.ts'
import type { LibrarySpec } from '../../model/library.ts'
import { severityOf } from '../../model/report.ts'
import type { DeclaredSetting } from '../../model/settings.ts'
import { commandsOf, looksLikeSubcommand } from '../../programs/requirements/names.ts'

const ABSENT = 'installed: false; ok: false; path: null; version: null'
const FOLDERS = ['incDir', 'libDir', 'soLibDir']

function literal(text: string): string {
  return JSON.stringify(text).replace(
    /[\u0085\u2028\u2029]/g,
    (end) => `\\u${end.charCodeAt(0).toString(16).padStart(4, '0')}`,
  )
}

function specsOf<Spec>(declared: Readonly<Record<string, string | Spec>> = {}): [string, Spec][] {
  return Object.entries(declared).map(([key, spec]) => [
    key,
    typeof spec === 'string' ? ({ version: spec } as Spec) : spec,
  ])
}

function isBounded(range: string | false | undefined): boolean {
  return typeof range === 'string' && range.trim() !== '*'
}

function union(members: readonly (string | false)[]): string {
  return members.map((member) => (member ? `\n      | { ${member} }` : '')).join('')
}

/** Whether an entry that is ok must have a version. */
function isVersioned(spec: ProgramSpec): boolean {
  const types = specsOf(spec.types).map(([, type]) => type)
  const alternatives = specsOf(spec.anyOf).map(([name, each]) => ({
    ...each,
    pins: [...(each.pins ?? []), ...(spec.pins ?? []).filter(({ choice }) => choice === name)],
    version: isBounded(each.version) ? each.version : spec.version,
  }))
  if (spec.allowUnknownVersion || spec.version === false) return false
  if (alternatives.length > 0) return alternatives.every(isVersioned)
  return (
    [spec, ...(spec.neededBy ?? [])].some(({ version }) => isBounded(version)) ||
    (spec.pins ?? []).some(({ version, os }) => isBounded(version) && !os) ||
    (types.length > 0 && types.every(({ version }) => isBounded(version)))
  )
}

function argsField(key: string, spec: ProgramSpec): string {
  const commands = commandsOf(key, spec)
  if (spec.anyOf || commands.some(looksLikeSubcommand)) return '; args: string[]'
  return commands.some((command) => /\s/.test(command)) ? '; args?: string[]' : ''
}

function detailsField(key: string, spec: ProgramSpec, config: Config, core: string): string {
  if (!spec.details) return ''
  const own = config.inspectors?.some((each) => [each.key, each.aliases, each.synonyms].flat().includes(key))
  return `; details: import(${literal(core)}).${own ? 'PackageInfo' : `InfoOf<${literal(key)}>`}`
}

function entryTypes(key: string, spec: ProgramSpec, config: Config, core: string): (string | false)[] {
  const alternatives = specsOf(spec.anyOf)
  const namesOf = (parts: readonly [string, unknown][]) => parts.map(([name]) => literal(name)).join(' | ')
  const named = namesOf(specsOf(spec.types)) || 'string | null'
  const unasked = spec.version === false && !spec.neededBy?.some(({ version }) => isBounded(version))
  const version = isVersioned(spec) ? 'string' : unasked ? 'null' : 'string | null'
  const always = argsField(key, spec) + detailsField(key, spec, config, core)
  const choice = (type: string) => (spec.anyOf ? `; choice: ${type}` : '')
  const found = `${choice(namesOf(alternatives))}${always}; package?: { installer: string; name: string; version: string }`
  // One file serves every system, so a program that some systems do without may be absent.
  const somewhere = spec.os !== undefined || (alternatives.length > 0 && alternatives.every(([, each]) => each.os))
  const guaranteed = severityOf(spec, config) === 'error'
  return [
    `installed: true; ok: true; path: string; version: ${version}; type: ${named}${found}`,
    // Even a guaranteed program is not ok when a person has insisted on a copy that fails.
    `installed: true; ok: false; path: string; version: string | null; type: ${guaranteed ? named : 'string | null'}${found}`,
    (!guaranteed || somewhere) && `${ABSENT}; type: null${choice('null')}${always}`,
  ]
}

function programType(key: string, spec: ProgramSpec, config: Config, core: string): string {
  const specs = [spec, ...Object.values(spec.bySystem ?? {})]
  return union([...new Set(specs.flatMap((each) => entryTypes(key, each, config, core)))])
}

function libraryType(spec: LibrarySpec, config: Config): string {
  const folders = (type: string) => FOLDERS.map((name) => `${name}: ${type}`).join('; ')
  const found = (ok: boolean, version: string) =>
    `installed: true; ok: ${ok}; path: string | null; version: ${version}; ${folders('string | null')}`
  const open = severityOf(spec, config) === 'warning'
  return union([
    found(true, isBounded(spec.version) ? 'string' : 'string | null'),
    open && found(false, 'string | null'),
    open && `${ABSENT}; ${folders('null')}`,
  ])
}

function settingType({ type, default: fallback }: DeclaredSetting, config: Config): string {
  const scalar = /^(?:integer|float)/.test(type) ? 'number' : 'string'
  if (type.endsWith('s')) return `${scalar}[]`
  const mayFail = severityOf({}, config) === 'warning' && (type === 'dir' || type === 'file')
  return fallback === undefined || mayFail ? `${scalar} | null` : scalar
}

function constant(
  name: string,
  members: readonly (readonly [key: string, type: string, help?: string | undefined])[],
): string {
  const lines = members.map(([key, type, help]) => {
    const comment = help ? `    /** ${help.replaceAll('*/', '*\\/')} */\n` : ''
    return `${comment}    readonly ${literal(key)}:${type.startsWith('\n') ? '' : ' '}${type}\n`
  })
  return `  export const ${name}: ${lines.length > 0 ? `{\n${lines.join('')}  }` : 'Record<never, never>'}\n`
}

/** As namespaces, `Eager` and `Lazy`, the types stand wherever a file is and whatever its tsconfig includes. */
export type DeclarationForm = 'modules' | 'namespaces'

/** The declaration of `virtual:programs`. It follows from the config alone, and holds nothing about this machine. */
export function declarationText(
  config: Config,
  settings: readonly DeclaredSetting[],
  core: string,
  form: DeclarationForm,
): string {
  const ambient = form === 'modules'
  const programs = specsOf(config.programs)
  const field = (name: string) =>
    programs.map(([key]) => [key, `(typeof programs)[${literal(key)}]["${name}"]`] as const)
  return [
    ambient ? "// Written by unplugin-programs from the project's config. Commit it, and do not edit it.\n" : '',
    ambient ? 'declare module "virtual:programs" {\n' : 'declare namespace Eager {\n',
    constant(
      'programs',
      programs.map(([key, spec]) => [key, programType(key, spec, config, core)]),
    ),
    ambient ? '  export default programs\n' : '',
    constant('paths', field('path')),
    constant('versions', field('version')),
    constant(
      'libraries',
      specsOf(config.libraries).map(([key, spec]) => [key, libraryType(spec, config)]),
    ),
    constant(
      'settings',
      settings.map((setting) => [setting.name, settingType(setting, config), setting.help]),
    ),
    '  export const scripts: { install: string[]; generate: Record<string, string> }\n',
    '}\n',
    ambient ? 'declare module "virtual:programs/lazy" {\n' : 'declare namespace Lazy {\n',
    `  type Programs = (typeof ${ambient ? 'import("virtual:programs")' : 'Eager'})["programs"]\n`,
    '  export function find<Key extends keyof Programs>(key: Key): Promise<Programs[Key]>\n',
    '}\n',
  ].join('')
}
