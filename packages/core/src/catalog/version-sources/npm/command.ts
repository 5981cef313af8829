import { join } from 'node:path'
import { programName } from '../../../base/files/names.ts'
import { headOf, isSameFile } from '../../../base/files/read.ts'
import { variable } from '../../../base/machine.ts'
import { asAsync, type Task, wait } from '../../../base/task.ts'
import type { VersionFromFiles, VersionSource, VersionSourceContext } from '../../../model/recipe/speed.ts'
import { binariesOf, installedTree, packageFrom, satisfies } from './dependencies.ts'
import { hasItsFiles } from './entry.ts'
import { isLeftAlone, type Manager } from './managers.ts'
import { isInNodeModules, type NpmPackage, ownerOf } from './owner.ts'
import { launchOf } from './wrapper.ts'

/** A command whose `--version` was seen to print the version of its package. */
export interface NpmCommand {
  name: string
  /** It starts the project's own copy of this package, where there is one. */
  handsOverTo?: string
  /** Variables that make it start something else. */
  variables?: readonly string[]
  /** It is a package manager, which a project's files can switch or stop. */
  manager?: Manager
  type?: string
}

const NODE_SCRIPT = /^#! ?(?:\/usr\/bin\/env node|(\/\S+\/node(?:js)?)) *\n/
// Any other option may load code, or be one that this Node refuses.
const HARMLESS_OPTION =
  /^(?:--max[-_]old[-_]space[-_]size=\d{3,}|--no-(?:warnings|deprecation)|--enable-source-maps|--trace-(?:warnings|deprecation))?$/
// A package that names no `engines` is taken to run on the Nodes that are still in use.
const OLDEST_NODE = 20

function names({ manifest: { name = '', bin } }: NpmPackage, command: string): boolean {
  return typeof bin === 'string' ? programName(name) === command : Object.hasOwn(bin ?? {}, command)
}

function handsOver({ handsOverTo }: NpmCommand, owner: NpmPackage, root: string): boolean {
  if (!handsOverTo) return false
  const local = packageFrom(root, handsOverTo)
  return local !== null && local.folder !== packageFrom(owner.folder, handsOverTo)?.folder
}

function isSureToStart(tree: readonly NpmPackage[], node: string, version: string): boolean {
  if (!tree[0]?.manifest.engines?.node && Number.parseInt(version, 10) < OLDEST_NODE) return false
  // Another Node may be built for another processor, as under Rosetta.
  if (!isSameFile(node, process.execPath) && tree.some(({ manifest }) => binariesOf(manifest).length > 0)) return false
  return tree.every(({ manifest }) => satisfies(version, manifest.engines?.node))
}

export function* npmCommand(
  command: NpmCommand,
  path: string,
  around: VersionSourceContext,
): Task<VersionFromFiles | null> {
  const options = (variable(around, 'NODE_OPTIONS') ?? '').split(' ')
  if (!options.every((option) => HARMLESS_OPTION.test(option))) return null
  if (command.variables?.some((name) => variable(around, name))) return null

  const launch = launchOf(path)
  const owner = launch && ownerOf(launch.script)
  if (!owner || owner.manifest.name !== command.name || !names(owner, programName(path))) return null
  // Only a plain release is sure to be read from the program's output just as it is written here.
  const { version = '' } = owner.manifest
  if (!/^\d+\.\d+\.\d+$/.test(version) || version === '0.0.0') return null
  if (handsOver(command, owner, around.root)) return null
  if (command.manager && !isLeftAlone(command.manager, version, around)) return null

  const shebang = NODE_SCRIPT.exec(headOf(launch.script, 256))
  const node = shebang && (launch.node ?? shebang[1] ?? around.which('node'))
  if (!node || !hasItsFiles(launch.script)) return null
  const tree = installedTree(owner, around.platform)
  const nodeVersion = tree && (yield* wait(around.versionOf('node', node, /^v(\d+\.\d+\.\d+)$/)))
  if (!nodeVersion) return null
  // A distribution builds its copy anew, and may leave another number in it: Debian's less 3.13.0 says 3.12.2.
  const asPublished = command.manager !== undefined || isInNodeModules(owner)
  const unproven =
    asPublished && isSureToStart(tree, node, nodeVersion)
      ? undefined
      : [node, nodeVersion, ...tree.map(({ folder, manifest }) => folder + manifest.version)].join()
  return { version, by: join(owner.folder, 'package.json'), type: command.type, unproven }
}

/** For a command that prints the version in its package.json. */
export function npmPackage(name: string, quirks: Omit<NpmCommand, 'name'> = {}): VersionSource {
  return asAsync((path, around) => npmCommand({ name, ...quirks }, path, around))
}
