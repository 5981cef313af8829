import { type Dirent, existsSync, readdirSync, readFileSync, statSync } from 'node:fs'
import { dirname, join, relative, sep } from 'node:path'
import { programName } from '../base/files/names.ts'
import { textOrEmpty } from '../base/input/text-file.ts'
import { SAVED_FILE } from '../project/saved/format.ts'

/** What a package has, in its folder and in those up to the workspace root, that other packages may not. */
export interface Surroundings {
  /** The same for packages in which a version manager's shim, run there, must start the same program. */
  pins: string
  /** The search may find something here that it finds in no other package: an environment, a wrapper, a saved answer. */
  searched: boolean
  /** The commands in node_modules/.bin. */
  commands: ReadonlySet<string>
}

// No list of pin files could be complete, so it is the files that are known to pin nothing that are listed.
const SOURCE_FILE =
  /\.(?:[cm]?[jt]sx?|vue|svelte|astro|html|s?css|less|mdx?|map|log|tsbuildinfo|png|jpe?g|svg|ico|proto|graphql|sql|go|rs|c|h|cpp)$/
const TOOL_FILE =
  /^(?:[tj]sconfig.*\.json|(?:.+\.config|turbo|project|biome|typedoc|vercel)\.jsonc?|licen[cs]e.*|readme.*|dockerfile.*|\.(?:.*ignore|env(?:\..+)?|(?:eslint|prettier|babel|swc|stylelint|browserslist)rc.*|editorconfig|git.*|DS_Store))$/i
const TOOL_FOLDER = /^\.(?:turbo|nx|next|nuxt|output|svelte-kit|astro|vite|cache|storybook|vscode|idea|git.*)$/
const PROGRAMS_FOLDER = /^(?:\..*|venv|vendor|mise|gradle)$/
/** Corepack, Volta, pnpm and proto read these. */
const PINNING_FIELDS = ['packageManager', 'devEngines', 'engines', 'volta', 'pnpm']
const LARGEST_PIN = 2 ** 16

const NOTHING: Surroundings = { pins: '', searched: false, commands: new Set() }

function pinsInManifest(file: string): string {
  const text = readFileSync(file, 'utf8')
  if (!PINNING_FIELDS.some((field) => text.includes(`"${field}"`))) return ''
  const manifest = JSON.parse(text)
  const fields = PINNING_FIELDS.map((field) => manifest[field])
  // What Volta extends is a path from this folder.
  return fields.some(Boolean)
    ? JSON.stringify([fields, manifest.volta?.extends && join(dirname(file), manifest.volta.extends)])
    : ''
}

/** Files with the same name and text pin the same. Anything that cannot be compared is this folder's alone. */
function pinsIn(folder: string, entry: Dirent): string {
  const { name } = entry
  if (entry.isDirectory()) return PROGRAMS_FOLDER.test(name) && !TOOL_FOLDER.test(name) ? join(folder, name) : ''
  if (name === SAVED_FILE || name === 'node_modules' || SOURCE_FILE.test(name) || TOOL_FILE.test(name)) return ''
  const file = join(folder, name)
  try {
    if (name === 'package.json') return pinsInManifest(file)
    const stats = statSync(file)
    if (!stats.isFile() || stats.size > LARGEST_PIN) return file
    const text = readFileSync(file, 'utf8')
    return /\.[\\/]|path:/.test(text) ? file : JSON.stringify([name, text])
  } catch {
    return file
  }
}

function commandsIn(folder: string): string[] {
  try {
    return readdirSync(join(folder, 'node_modules', '.bin')).map(programName)
  } catch {
    return []
  }
}

function look(folder: string, above: Surroundings): Surroundings {
  let entries: Dirent[]
  try {
    entries = readdirSync(folder, { withFileTypes: true })
  } catch {
    return { ...above, pins: folder, searched: true }
  }
  let { pins, searched, commands } = above
  for (const entry of entries) {
    const { name } = entry
    const pin = pinsIn(folder, entry)
    if (pin) pins += `${pin}\0`
    searched ||= name === SAVED_FILE || (pin !== '' && name !== 'package.json' && !(name[0] === '.' && entry.isFile()))
    if (name === 'node_modules') commands = new Set([...commands, ...commandsIn(folder)])
  }
  return { pins, searched, commands }
}

/** Makes a function that tells a package's surroundings. What is in the workspace root surrounds all of them alike. */
export function surroundingsIn(workspace: string): (folder: string) => Surroundings {
  const known = new Map([[workspace, NOTHING]])
  function of(folder: string): Surroundings {
    const inside = folder.startsWith(workspace.endsWith(sep) ? workspace : workspace + sep)
    const found =
      known.get(folder) ??
      (inside ? look(folder, of(dirname(folder))) : { ...NOTHING, pins: relative(workspace, folder), searched: true })
    known.set(folder, found)
    return found
  }
  // Volta alone stops at the nearest package.json, so its pins in the root do not hold for the packages.
  const hasVolta = textOrEmpty(join(workspace, 'package.json')).includes('"volta"')
  return (folder) => (folder === workspace && hasVolta ? { ...NOTHING, pins: workspace } : of(folder))
}

/** Whether a probe's argument names a file or a command that this package has, as in `node version.js` or `npx tsc`. */
export function namesOwn(argument: string, root: string, { commands }: Surroundings): boolean {
  return commands.has(argument) || (/^[\w.]/.test(argument) && existsSync(join(root, argument)))
}
