// One pass over a file's syntax tree, which notes all that is looked up later.
import {
  type ArrowFunctionExpression,
  type CallExpression,
  type Function as FunctionDeclaration,
  type MemberExpression,
  type NewExpression,
  type Node,
  type TaggedTemplateExpression,
  visitorKeys,
} from 'oxc-parser'
import { lineFinder } from '../use.ts'
import type { Parsed } from './parse.ts'

export type FunctionNode = FunctionDeclaration | ArrowFunctionExpression
export type Call = CallExpression | NewExpression | TaggedTemplateExpression

export interface Module {
  file: string
  text: string
  lineAt(offset: number): number
  calls: Call[]
  /** `a.b`, and the `b` of `const { b } = a` or `import { b }`. */
  reads: Node[]
  /** For each scope, the identifiers that declare its names. */
  scopes: Map<Node, Map<string, Node>>
  /** The identifiers that are assigned to, by name. */
  assigned: Map<string, Node[]>
  /** The `a.b` of each `a.b = c`, by `b`. */
  assignedMembers: Map<string, MemberExpression[]>
  /** The names of the lists that are changed at their start. */
  prepended: Set<string | undefined>
  /** The expressions that each function returns. */
  returns: Map<Node | undefined, Node[]>
  /** What each exported name stands for. `module.exports` itself is `default`. */
  exports: Map<string, Node>
  /** The specifiers of `export * from`. */
  exportsAll: string[]
}

const MODULES = new WeakMap<Node, Module>()
const BLOCK = /^(?:Program|BlockStatement|StaticBlock|TSModuleBlock|For\w*Statement|SwitchStatement|CatchClause)$/

export function isFunction(node: Node | null | undefined): node is FunctionNode {
  return (
    node?.type === 'FunctionDeclaration' ||
    node?.type === 'FunctionExpression' ||
    node?.type === 'ArrowFunctionExpression'
  )
}

export function closest(node: Node, wanted: (node: Node) => boolean): Node | undefined {
  let above = node.parent
  while (above && !wanted(above)) above = above.parent
  return above ?? undefined
}

export function moduleOf(node: Node): Module {
  return MODULES.get(closest(node, ({ type }) => type === 'Program') ?? node) as Module
}

export function append<Key, Item>(map: Map<Key, Item[]>, key: Key, item: Item): void {
  if (!map.get(key)?.push(item)) map.set(key, [item])
}

/** The name of a property, a method or a member, if it is written out. */
export function keyOf(node: Node): string | undefined {
  const key = node.type === 'MemberExpression' ? node.property : 'key' in node ? node.key : node
  if (key?.type === 'Literal') return String(key.value)
  return key && 'name' in key && !('computed' in node && node.computed) ? String(key.name) : undefined
}

function identifiersIn(pattern: Node | null | undefined): (Node & { name: string })[] {
  switch (pattern?.type) {
    case 'Identifier':
      return [pattern]
    case 'ObjectPattern':
      return pattern.properties.flatMap((each) => identifiersIn(each.type === 'Property' ? each.value : each))
    case 'ArrayPattern':
      return pattern.elements.flatMap(identifiersIn)
    case 'AssignmentPattern':
      return identifiersIn(pattern.left)
    case 'RestElement':
      return identifiersIn(pattern.argument)
    case 'TSParameterProperty':
      return identifiersIn(pattern.parameter)
    default:
      return []
  }
}

/** The identifier that declares the name which this one uses; `undefined` for a global. */
export function declarationOf(identifier: Node & { name: string }, { scopes }: Module): Node | undefined {
  const scope = closest(identifier, (each) => scopes.get(each)?.has(identifier.name) === true)
  return scope && scopes.get(scope)?.get(identifier.name)
}

function declare(node: Node, pattern: Node | null | undefined, module: Module, scope?: Node): void {
  const hoisted = node.type === 'VariableDeclaration' && node.kind === 'var'
  const owner =
    scope ?? closest(node, (each) => (hoisted ? isFunction(each) || each.type === 'Program' : BLOCK.test(each.type)))
  if (!owner) return
  const names = module.scopes.get(owner) ?? new Map<string, Node>()
  module.scopes.set(owner, names)
  for (const identifier of identifiersIn(pattern)) {
    if (names.has(identifier.name)) append(module.assigned, identifier.name, identifier)
    else names.set(identifier.name, identifier)
    if (!scope && node.parent?.type === 'ExportNamedDeclaration') module.exports.set(identifier.name, identifier)
  }
}

function noteDefaultExport(value: Node, { exports }: Module): void {
  exports.set('default', value)
  for (const each of value.type === 'ObjectExpression' ? value.properties : []) {
    const key = keyOf(each)
    if (key && each.type === 'Property' && each.kind === 'init' && !exports.has(key)) exports.set(key, each.value)
  }
}

function noteAssignment(target: Node, value: Node, module: Module): void {
  for (const identifier of identifiersIn(target)) append(module.assigned, identifier.name, identifier)
  const key = keyOf(target)
  if (target.type !== 'MemberExpression' || key === undefined) return
  append(module.assignedMembers, key, target)
  const owner = module.text.slice(target.object.start, target.object.end)
  if (owner === 'exports' || owner === 'module.exports') module.exports.set(key, value)
  if (owner === 'module' && key === 'exports') noteDefaultExport(value, module)
}

function note(node: Node, module: Module): void {
  if (isFunction(node)) for (const parameter of node.params) declare(node, parameter, module, node)
  switch (node.type) {
    case 'CallExpression':
    case 'NewExpression':
    case 'TaggedTemplateExpression':
      module.calls.push(node)
      break
    case 'MemberExpression':
      module.reads.push(node)
      if (keyOf(node) === 'unshift') module.prepended.add(keyOf(node.object))
      break
    case 'Property':
      if (node.parent?.type === 'ObjectPattern') module.reads.push(node)
      break
    case 'VariableDeclaration':
      // `declare const Bun` describes the global, and does not hide it.
      if (!node.declare) for (const { id } of node.declarations) declare(node, id, module)
      break
    case 'FunctionDeclaration':
    case 'ClassDeclaration':
    case 'TSEnumDeclaration':
    case 'TSImportEqualsDeclaration':
      declare(node, node.id, module)
      break
    case 'ImportSpecifier':
    case 'ImportDefaultSpecifier':
    case 'ImportNamespaceSpecifier':
      declare(node, node.local, module)
      break
    case 'ReturnStatement':
      if (node.argument) append(module.returns, closest(node, isFunction), node.argument)
      break
    case 'CatchClause':
      declare(node, node.param, module, node)
      break
    case 'AssignmentExpression':
      if (node.operator !== '+=') noteAssignment(node.left, node.right, module)
      break
    case 'ExportSpecifier':
      module.exports.set(keyOf(node.exported) ?? '', node)
      break
    case 'ExportDefaultDeclaration':
      noteDefaultExport(node.declaration, module)
      break
    case 'ExportAllDeclaration':
      if (node.exported) module.exports.set(keyOf(node.exported) ?? '', node)
      else module.exportsAll.push(node.source.value)
  }
}

/** Calls `visit` for a node and all below it, parents first. Below a node for which it gives `false`, nothing is visited. */
export function walk(root: Node, visit: (node: Node) => unknown): void {
  // A long chain of `+` is deeper than the call stack.
  const waiting = [root]
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    if (visit(node) === false) continue
    const keys = visitorKeys[node.type] ?? []
    for (let key = keys.length - 1; key >= 0; key--) {
      const value = node[keys[key] as keyof Node] as unknown as Node | (Node | null)[] | null | undefined
      const children = Array.isArray(value) ? value : [value]
      for (let at = children.length - 1; at >= 0; at--) {
        const child = children[at]
        if (!child) continue
        child.parent = node
        waiting.push(child)
      }
    }
  }
}

export function indexModule(file: string, { text, result: { program } }: Parsed): Module {
  const module: Module = {
    ...{ file, text, lineAt: lineFinder(text), calls: [], reads: [], exportsAll: [] },
    ...{
      scopes: new Map(),
      assigned: new Map(),
      assignedMembers: new Map(),
      prepended: new Set(),
      returns: new Map(),
      exports: new Map(),
    },
  }
  MODULES.set(program, module)
  walk(program, (node) => note(node, module))
  return module
}
