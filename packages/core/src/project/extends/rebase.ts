import { isAbsolute, posix } from 'node:path'
import { mapValues } from '../../base/records.ts'
import { splitWords } from '../../base/text/words.ts'
import type { PluginOptions, ProgramSpec } from '../../model/config.ts'
import { SEARCH_OPTIONS, type Search } from '../../model/library.ts'
import type { SettingDeclaration } from '../../model/settings.ts'

/** A name stays a name. In `node ./tool.js` the path is an argument, and programs are run in the project root. */
function rebaseCommand(command: string, base: string): string {
  if (/^[^\\/]*\s\.\.?[\\/]/.test(command))
    return command.replace(/(?<=\s)\.\.?[\\/]\S*/g, (word) => rebasePath(word, base))
  return /[\\/]/.test(command) ? rebasePath(command, base) : command
}

/** `true` becomes the config's own folder, unless the search from the project passes through that anyway. */
function rebasePinned(pinned: true | string | readonly string[], base: string): ProgramSpec['pinned'] {
  if (pinned !== true) return [pinned].flat().map((path) => rebasePath(path, base))
  return /^\.\.(?:\/\.\.)*$/.test(base) || [rebasePath('.', base)]
}

function rebaseProgram(given: string | ProgramSpec, key: string, base: string): string | ProgramSpec {
  const spec: ProgramSpec = typeof given === 'string' ? { version: given } : given
  const { dirs, anyOf, pinned, command = anyOf || rebaseCommand(key, base) === key ? undefined : key } = spec
  if (!dirs && !anyOf && !command && !pinned) return given
  return {
    ...spec,
    ...(dirs && { dirs: [dirs].flat().map((dir) => rebasePath(dir, base)) }),
    ...(command && { command: [command].flat().map((each) => rebaseCommand(each, base)) }),
    ...(pinned && { pinned: rebasePinned(pinned, base) }),
    ...(anyOf && { anyOf: mapValues(anyOf, (each, name) => rebaseProgram(each, name, base)) }),
  }
}

function rebaseSearch<Spec extends Search>(spec: Spec, base: string): Spec {
  const folders = SEARCH_OPTIONS.filter((option) => option.endsWith('Dirs') && spec[option])
  const moved = folders.map((option) => [option, [spec[option] ?? []].flat().map((dir) => rebasePath(dir, base))])
  return { ...spec, ...Object.fromEntries(moved) }
}

function rebaseSetting(setting: SettingDeclaration, base: string): SettingDeclaration {
  const { type, default: given } = setting
  if (!/^(?:dir|file)/.test(type) || !given) return setting
  const move = (path: string | number) => (typeof path === 'string' && path !== '' ? rebasePath(path, base) : path)
  if (typeof given === 'object') return { ...setting, default: given.map(move) }
  return { ...setting, default: type.endsWith('s') ? splitWords(String(given)).map(move) : move(given) }
}

/** A config whose relative paths start from `base`, rewritten to mean the same from the project root. */
export function rebase(config: PluginOptions, base: string): PluginOptions {
  if (base === '') return config
  const { programs, libraries, inspectors, settings, dts } = config
  return {
    ...config,
    ...(programs && { programs: mapValues(programs, (spec, key) => rebaseProgram(spec, key, base)) }),
    ...(libraries && {
      libraries: mapValues(libraries, (spec) => (typeof spec === 'string' ? spec : rebaseSearch(spec, base))),
    }),
    ...(inspectors && {
      inspectors: inspectors.map((each) => (each.search ? { ...each, search: rebaseSearch(each.search, base) } : each)),
    }),
    ...(typeof settings === 'string' && { settings: rebasePath(settings, base), settingsFolder: base }),
    ...(typeof settings === 'object' && { settings: mapValues(settings, (each) => rebaseSetting(each, base)) }),
    ...(dts && { dts: rebasePath(dts, base) }),
  }
}

/** A path that starts from `base`, as one that starts from the project root. It stays relative, so that it can be shipped. */
export function rebasePath(path: string, base: string): string {
  if (base === '' || isAbsolute(path) || /^(?:~|[a-z]:)(?:$|[\\/])/i.test(path)) return path
  const joined = posix.join(base, path.replace(/(?<=^[.\\]*\.)\\/g, '/'))
  return isAbsolute(joined) || /^\.\.?(?:$|\/)/.test(joined) ? joined : `./${joined}`
}
