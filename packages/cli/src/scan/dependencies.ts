// The programs that a project's dependencies start.
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import {
  CONFIG_FILES,
  ConfigError,
  isRecord,
  type ProgramSpec,
  packageFolder,
  readJsonFile,
  realPath,
  wayTo,
} from '#core'
import { keyOf, walk } from './code/module.ts'
import { parseCode } from './code/parse.ts'
import { KNOWN_DEPENDENCIES } from './known-dependencies.ts'
import { declaresPrograms, type Manifest } from './manifest.ts'
import { UNKNOWN } from './partial-text.ts'
import { platformSet } from './platforms.ts'
import { type Start, start, type Use } from './use.ts'

export type Specs = Record<string, string | ProgramSpec>

/** A dependency that has a config of its own. */
export interface DeclaringDependency {
  name: string
  folder: string
  programs: Specs
  extendsOthers: boolean
}

/** Whether a package is one of the project's own, and not an installed one. */
export function isInside(folder: string, root: string): boolean {
  return !/^\.\.|node_modules/.test(wayTo(realPath(root), folder))
}

type Declaration = Pick<DeclaringDependency, 'programs' | 'extendsOthers'>

/** Of its programs, the keys alone: a scan runs no code of a dependency. */
function declarationInCode(file: string): Declaration {
  const parsed = parseCode(file, readFileSync(file, 'utf8'))
  const declaration: Declaration = { programs: {}, extendsOthers: false }
  if (typeof parsed === 'string') return declaration
  walk(parsed.result.program, (node) => {
    if (node.type !== 'Property') return
    if (keyOf(node) === 'extends') declaration.extendsOthers = true
    if (keyOf(node) === 'programs' && node.value.type === 'ObjectExpression')
      for (const key of node.value.properties.map(keyOf)) if (key) declaration.programs[key] = '*'
  })
  return declaration
}

/** `null` for a package that has no config. */
function declarationIn(folder: string): Declaration | null {
  const config = CONFIG_FILES.map((name) => join(folder, name)).find(existsSync)
  const manifest = join(folder, 'package.json')
  if (!config && !declaresPrograms(manifest)) return null
  if (config && !config.endsWith('.json')) return declarationInCode(config)
  try {
    const value = readJsonFile(config ?? manifest, config ? undefined : 'programs')?.value
    if (!isRecord(value)) return null
    return { programs: isRecord(value.programs) ? (value.programs as Specs) : {}, extendsOthers: 'extends' in value }
  } catch (error) {
    if (error instanceof ConfigError) return null
    throw error
  }
}

/** `ignored` names dependencies to pass over. */
export function dependencyUses(
  root: string,
  manifests: readonly Manifest[],
  ignored: readonly string[],
  isDeclared: (start: Start) => boolean,
): { uses: Use[]; declaring: DeclaringDependency[] } {
  const all = [...new Set(manifests.flatMap(({ dependencies }) => dependencies.map(({ name }) => name)))]
  const declaring = new Map<string, DeclaringDependency | null>([[realPath(root), null]])
  const startsOf = (names: readonly string[]) => names.map((name) => start(name, 'dependency', [UNKNOWN]))

  function startedBy(name: string, from: string): Start[] {
    const folder = packageFolder(name, from)
    // One package of the project needs another, which answers for its own programs.
    if (folder && from !== root && isInside(folder, root) && declarationIn(folder)) return []
    if (folder && !declaring.has(folder)) {
      const declaration = declarationIn(folder)
      const isEmpty = !declaration || (!declaration.extendsOthers && Object.keys(declaration.programs).length === 0)
      declaring.set(folder, isEmpty ? null : { name, folder, ...declaration })
    }
    const declared = folder && declaring.get(folder)?.programs
    if (declared) return startsOf(Object.keys(declared))
    const known = Object.hasOwn(KNOWN_DEPENDENCIES, name) ? KNOWN_DEPENDENCIES[name] : undefined
    if (!known || all.some((other) => known.unless?.test(other))) return []
    const [usual, instead] = [startsOf(known.programs), startsOf(known.or ?? []).find(isDeclared)]
    const starts = instead && !usual.every(isDeclared) ? [instead] : usual
    return starts.map((each) => (known.os ? { ...each, platforms: platformSet(...known.os) } : each))
  }

  const uses = manifests.flatMap(({ file, folder, dependencies }) =>
    dependencies
      .filter(({ name }) => !ignored.includes(name))
      .flatMap(({ name, line }) =>
        startedBy(name, folder === '.' ? root : join(root, folder)).map((each) => ({
          ...each,
          file,
          line,
          dependency: name,
        })),
      ),
  )
  return { uses, declaring: [...declaring.values()].filter((each) => each !== null) }
}
