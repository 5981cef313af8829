// Reads one project, and holds what it starts against what it declares.
import { dirname } from 'node:path'
import { type Config, catalogFor, type FileLayer, realPath } from '#core'
import { Sources } from './code/sources.ts'
import { usesInCode } from './code/uses.ts'
import { keyFinder } from './declared.ts'
import { type DeclaringDependency, dependencyUses } from './dependencies.ts'
import { type ProjectFiles, projectFilesIn } from './files.ts'
import { type Manifest, parseManifest } from './manifest.ts'
import { ownCommands } from './own-commands.ts'
import { usesInLefthook, usesInManifest, usesInShellFiles } from './scripts.ts'
import { isStandard } from './standard-commands.ts'
import type { Place, SkippedFile, Use } from './use.ts'

export interface UsedProgram {
  name: string
  /** The key that declares it. */
  key: string | null
  uses: Use[]
}

export interface Scan {
  used: UsedProgram[]
  /** The declared keys that something uses. */
  needed: Set<string>
  unresolved: Place[]
  skipped: SkippedFile[]
  /** The dependencies that declare programs, and that the config does not extend. */
  unextended: DeclaringDependency[]
  /** The folders that were left out because they have a config of their own. */
  projects: string[]
  /** The commands that were taken for those of a dependency which is not installed. */
  guessed: string[]
}

export interface ScanTarget {
  root: string
  config: Config
  layers?: readonly FileLayer[]
}

/** Sorted, with one for each line. */
function distinct<Item extends Place>(places: readonly Item[]): Item[] {
  const byLine = new Map(places.toReversed().map((each) => [`${each.file}:${each.line}`, each]))
  return [...byLine.values()].sort((a, b) => (a.file === b.file ? a.line - b.line : a.file < b.file ? -1 : 1))
}

export function placesOf({ uses }: UsedProgram): Use[] {
  return distinct(uses)
}

function usesInFiles({ files, skipped }: ProjectFiles, config: Config): { uses: Use[]; manifests: Manifest[] } {
  const ofKind = (wanted: string) => files.filter(({ kind }) => kind === wanted)
  const manifests = ofKind('manifest').flatMap(({ file, text }) => {
    const manifest = parseManifest(file, text)
    if (typeof manifest !== 'string') return [manifest]
    skipped.push({ file, reason: manifest })
    return []
  })
  const sources = new Sources(new Map(manifests.flatMap(({ name, folder }) => (name ? [[name, folder]] : []))))
  for (const { file, text } of ofKind('code')) {
    const reason = sources.add(file, text)
    if (reason) skipped.push({ file, reason })
  }
  const catalog = catalogFor(config)
  const uses = [
    ...usesInCode(sources).filter(({ name, doubtful }) => !doubtful || catalog.find(name ?? '')),
    ...manifests.flatMap(usesInManifest),
    ...usesInShellFiles(ofKind('shell'), skipped, (name) => catalog.find(name) !== undefined),
    ...ofKind('lefthook').flatMap((file) => usesInLefthook(file, skipped)),
  ]
  return { uses, manifests }
}

/** `others` names folders that are projects of their own, though no file of theirs shows it. */
export function scanProject({ root, config, layers = [] }: ScanTarget, others: readonly string[] = []): Scan {
  const { ignore = [], exclude = [] } = config.scan ?? {}
  const files = projectFilesIn(root, exclude, others)
  const { uses, manifests } = usesInFiles(files, config)
  const keysOf = keyFinder(config)
  const dependencies = dependencyUses(root, manifests, ignore, (start) => keysOf(start).declaring.length > 0)
  const own = ownCommands(root, manifests, catalogFor(config))

  const used = new Map<string, UsedProgram>()
  const [needed, guessed] = [new Set(ignore), new Set<string>()]
  const needsKey = ({ how }: Use, name: string) => {
    if (how === 'entry' || how === 'dependency') return !(name in Object.prototype)
    if (how === 'finder' || isStandard(name) || (how !== 'path' && own.commands.has(name))) return false
    const isGuessed = how !== 'path' && own.isLikely(name)
    if (isGuessed) guessed.add(name)
    return !isGuessed
  }
  for (const use of [...uses, ...dependencies.uses]) {
    const { name } = use
    if (name === null) continue
    const keys = keysOf(use)
    for (const key of keys.needed) needed.add(key)
    const [key = null] = keys.declaring
    if (ignore.includes(name) || (key === null && !needsKey(use, name))) continue
    const program = used.get(name) ?? { name, key, uses: [] }
    used.set(name, program)
    program.uses.push(use)
    if (key === null) program.key = null
  }

  const extended = layers.flatMap(({ file }) => (file ? realPath(dirname(file)) : []))
  return {
    used: [...used.values()].sort((a, b) => a.name.localeCompare(b.name, 'en')),
    needed,
    unresolved: distinct(uses.filter(({ name, how }) => name === null && how !== 'override')),
    skipped: files.skipped.sort((a, b) => (a.file < b.file ? -1 : 1)),
    unextended: dependencies.declaring.filter(({ folder }) => !extended.includes(folder)),
    projects: files.projects,
    guessed: [...guessed].sort(),
  }
}
