// What a package.json says: its scripts and hooks, its dependencies and its own commands.
import { posix } from 'node:path'
import { findNodeAtLocation, type Node, type ParseError, parseTree } from 'jsonc-parser'
import { isRecord, readJsonFile } from '#core'
import { lineFinder } from './use.ts'

export interface Manifest {
  file: string
  /** From the root; `.` for the root itself. */
  folder: string
  name: string | undefined
  packageManager: string | undefined
  commands: string[]
  dependencies: { name: string; line: number }[]
  scripts: { text: string; line: number }[]
}

const SCRIPTS = [['scripts'], ['simple-git-hooks'], ['gitHooks'], ['husky', 'hooks'], ['lint-staged'], ['nano-staged']]
const DEPENDENCIES = ['dependencies', 'devDependencies', 'optionalDependencies', 'peerDependencies']

export function declaresPrograms(manifest: string): boolean {
  try {
    const value = readJsonFile(manifest, 'programs')?.value
    return isRecord(value) && value.programs !== undefined
  } catch {
    return false
  }
}

function stringsIn(node: Node | undefined): Node[] {
  if (node?.type === 'string') return [node]
  return (node?.type === 'property' ? node.children?.slice(1) : node?.children)?.flatMap(stringsIn) ?? []
}

/** Gives the reason as text if the file does not parse. */
export function parseManifest(file: string, text: string): Manifest | string {
  const errors: ParseError[] = []
  const tree = parseTree(text, errors, { allowTrailingComma: true })
  const lineAt = lineFinder(text)
  if (!tree || errors[0]) return `line ${lineAt(errors[0]?.offset ?? 0)} is not valid JSON`
  const at = (...path: string[]) => findNodeAtLocation(tree, path)
  const properties = (node: Node | undefined) => (node?.type === 'object' ? (node.children ?? []) : [])
  const keyOf = (property: Node) => String(property.children?.[0]?.value)
  const name: string | undefined = stringsIn(at('name'))[0]?.value
  return {
    file,
    folder: posix.dirname(file),
    name,
    packageManager: stringsIn(at('packageManager'))[0]?.value,
    commands: at('bin')?.type === 'string' && name ? [posix.basename(name)] : properties(at('bin')).map(keyOf),
    dependencies: DEPENDENCIES.flatMap((field) => properties(at(field))).map((property) => ({
      name: keyOf(property),
      line: lineAt(property.offset),
    })),
    scripts: SCRIPTS.flatMap((path) => properties(at(...path)))
      // JSON has no comments, so people write them as scripts under such keys.
      .filter((property) => !/^(?:\/\/|#|[-=_]{2}|[_$]?comment|ignore$|preserveUnused$)/i.test(keyOf(property)))
      .flatMap(stringsIn)
      .map(({ value, offset }) => ({ text: value, line: lineAt(offset) })),
  }
}
