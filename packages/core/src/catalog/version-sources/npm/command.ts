import { isAbsolute, join } from 'node:path'
import { programName } from '../../../base/files/names.ts'
import { headOf, isSameFile } from '../../../base/files/read.ts'
import { variable } from '../../../base/machine.ts'
import { asAsync, type Task, wait } from '../../../base/task.ts'
import type {
  VersionFromFiles,
  VersionSource,
  VersionSourceContext,
  WatchContext,
} from '../../../model/recipe/speed.ts'
import { binariesOf, installedTree, packageFrom, satisfies } from './dependencies.ts'
import { hasItsFiles } from './entry.ts'
import { isInNodeModules, type NpmPackage, ownerOf } from './owner.ts'
import { launchOf } from './wrapper.ts'

/** A command whose `--version` was seen to print the version of its package. */
export interface NpmCommand {
  name: string
  /** It starts the project's own copy of this package, where there is one. */
  handsOverTo?: string
  /** Variables that make it start something else. */
  variables?: readonly string[]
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

/** The package's file that a command starts, and on which Node. `null` for any other command, or if more may be loaded. */
export function commandOf(
  name: string,
  path: string,
  context: WatchContext,
): { owner: NpmPackage; script: string; node: string } | null {
  const options = (variable(context, 'NODE_OPTIONS') ?? '').split(' ')
  const launch = options.every((option) => HARMLESS_OPTION.test(option)) ? launchOf(path) : null
  const owner = launch && ownerOf(launch.script)
  if (!owner || owner.manifest.name !== name || !names(owner, programName(path))) return null
  const shebang = NODE_SCRIPT.exec(headOf(launch.script, 256))
  const wanted = shebang && (launch.node ?? shebang[1] ?? 'node')
  const node = wanted && (isAbsolute(wanted) ? wanted : context.which(wanted))
  return node ? { owner, script: launch.script, node } : null
}

function* npmCommand(command: NpmCommand, path: string, context: VersionSourceContext): Task<VersionFromFiles | null> {
  const found = command.variables?.some((name) => variable(context, name))
    ? null
    : commandOf(command.name, path, context)
  if (!found) return null
  const { owner, script, node } = found
  // Only a plain release is sure to be read from the program's output just as it is written here.
  const { version = '' } = owner.manifest
  if (!/^\d+\.\d+\.\d+$/.test(version) || version === '0.0.0') return null
  if (handsOver(command, owner, context.root) || !hasItsFiles(script)) return null

  const tree = installedTree(owner, context.platform)
  const nodeVersion = tree && (yield* wait(context.versionOf('node', node, /^v(\d+\.\d+\.\d+)$/)))
  if (!nodeVersion) return null
  const { packages, doubts } = tree
  // A distribution builds its copy anew, and may leave another number in it: Debian's less 3.13.0 says 3.12.2.
  const sure = isInNodeModules(owner) && doubts.length === 0 && isSureToStart(packages, node, nodeVersion)
  const unproven = sure
    ? undefined
    : [node, nodeVersion, doubts, packages.map(({ folder, manifest }) => folder + manifest.version)].join()
  return { version, by: join(owner.folder, 'package.json'), type: command.type, unproven }
}

/** For a command that prints the version in its package.json. */
export function npmPackage(name: string, quirks: Omit<NpmCommand, 'name'> = {}): VersionSource {
  return asAsync((path, context) => npmCommand({ name, ...quirks }, path, context))
}
