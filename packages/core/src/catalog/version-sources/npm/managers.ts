import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { jsonOf, textOf, upFrom } from '../../../base/files/read.ts'
import { homeFolder, variable } from '../../../base/machine.ts'
import type { VersionSourceContext } from '../../../model/recipe/speed.ts'

export type Manager = 'npm' | 'pnpm' | 'yarn'

interface Pins {
  packageManager?: string
  devEngines?: { packageManager?: unknown }
}

/** Settings that choose another release or another Node, load code, or print something else for `--version`. */
const SWITCHES = /yarn[-_]?path|node[-_]?version|pnpmfile|config[-_]?dependencies|^\s*(?:usage|versions)\s*=|^\s*--/im
const ITEM = String.raw`(?:'[^'\n]*'|"[^"\\\n]*"|[\w^~./$](?:[^\s:#]|:(?=\S)| (?=[^\s#]))*)`
const YAML_LINE = new RegExp(`^( *)(?:- +${ITEM}|(${ITEM}):(?: +(${ITEM}|\\[\\]|\\{\\}))?)(?: +#.*| *)$`)

/** Whether this is plainly valid YAML, with `packages` a list. pnpm stops at any fault in its workspace file. */
function isPlainWorkspace(text: string): boolean {
  if (/^packages:(?!\s*(?:#.*\s*)*- | \[\])/m.test(text)) return false
  const open = [{ depth: 0, list: false, keys: new Set<string>() }]
  let opens = false
  for (const line of text.split(/\r?\n/).filter((each) => !/^\s*(?:#|$)/.test(each))) {
    const [, indent, key, value] = YAML_LINE.exec(line) ?? []
    if (indent === undefined) return false
    // A list may stand at its key's own depth.
    const [list, depth] = [key === undefined, indent.length + (key === undefined ? 0.5 : 0)]
    if (opens && depth > (open.at(-1)?.depth ?? 0)) open.push({ depth, list, keys: new Set() })
    while ((open.at(-1)?.depth ?? 0) > depth) open.pop()
    const level = open.at(-1)
    if (level?.depth !== depth || level.list !== list || (key !== undefined && level.keys.has(key))) return false
    if (key !== undefined) level.keys.add(key)
    opens = !list && value === undefined
  }
  return true
}

function hasPlainSettings(file: string, around: VersionSourceContext): boolean {
  const text = textOf(file)
  if (text === null) return true
  // Older releases stop at a variable that is not set.
  const unset = [...text.matchAll(/\$\{(\w+)\}/g)].some(([, name = '']) => variable(around, name) === undefined)
  return !unset && !SWITCHES.test(text) && (!file.endsWith('.yaml') || isPlainWorkspace(text))
}

function allows(folder: string, manager: Manager, version: string, around: VersionSourceContext): boolean {
  const plain = (name: string) => hasPlainSettings(join(folder, name), around)
  const lacks = (name: string) => !existsSync(join(folder, name))
  if (!plain('.npmrc')) return false
  if (manager === 'npm') return true
  const text = textOf(join(folder, 'package.json')) ?? ''
  const { packageManager, devEngines } = jsonOf<Pins>(join(folder, 'package.json')) ?? {}
  if (packageManager !== undefined && packageManager.split('+')[0] !== `${manager}@${version}`) return false
  if (manager === 'yarn') return lacks('.yarnrc.yml') && plain('.yarnrc')
  if (devEngines || text.includes('"configDependencies"')) return false
  return (
    ['.pnpmfile.cjs', '.pnpmfile.mjs', 'package.yaml', 'package.json5'].every(lacks) && plain('pnpm-workspace.yaml')
  )
}

/** Whether nothing in the project, above it, or among the user's settings makes this release give way or fail. */
export function isLeftAlone(manager: Manager, version: string, around: VersionSourceContext): boolean {
  const variables = Object.keys(around.env).filter((name) => /^(?:yarn|p?npm_config)_/i.test(name))
  if (variables.some((name) => SWITCHES.test(name) || /workspace_dir/i.test(name))) return false
  const home = homeFolder(around)
  const settings = [join(home, '.npmrc'), join(home, '.yarnrc'), join(home, '.yarnrc.yml')]
  return (
    settings.every((file) => hasPlainSettings(file, around)) &&
    [...upFrom(around.root)].every((folder) => allows(folder, manager, version, around))
  )
}
