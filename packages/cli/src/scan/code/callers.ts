import type { Node } from 'oxc-parser'
import { EVERYWHERE, type Platforms } from '../platforms.ts'
import { calleeOf, calleeValues, functionsOf } from './call-results.ts'
import { platformsAt } from './guards.ts'
import {
  append,
  type Call,
  closest,
  declarationOf,
  type FunctionNode,
  isFunction,
  keyOf,
  type Module,
  moduleOf,
} from './module.ts'
import { type Sources, wordPattern } from './sources.ts'
import { type Evaluation, quickEvaluation, type Value } from './values.ts'

const CALLS_BY_NAME = new WeakMap<Module, Map<string, Call[]>>()
const CALLEES = new WeakMap<Call, Value[]>()

export function calleesOf(call: Call, sources: Sources): Value[] {
  const callees = CALLEES.get(call) ?? calleeValues(call, quickEvaluation(sources))
  CALLEES.set(call, callees)
  return callees
}

/** The name that a callee has here, and the one that it had before an import or a variable renamed it. */
export function namesOfCallee(callee: Node, module: Module): string[] {
  if (callee.type === 'SequenceExpression') return namesOfCallee(callee.expressions.at(-1) as Node, module)
  const parent = callee.type === 'Identifier' ? declarationOf(callee, module)?.parent : undefined
  const init = parent?.type === 'VariableDeclarator' ? parent.init : undefined
  const source = init?.type === 'CallExpression' ? init.arguments[0] : init
  const isDefault = parent?.type === 'ImportDefaultSpecifier' || source?.type === 'Literal'
  const former = parent?.type === 'ImportSpecifier' ? parent.imported : parent?.type === 'Property' ? parent : source
  const own = callee.type === 'Super' ? 'constructor' : keyOf(callee)
  return [...new Set([own, isDefault ? 'default' : former && keyOf(former)])].filter((name) => typeof name === 'string')
}

/** The calls in one file that enter a function. Only those under one of its names are evaluated. */
function callsIn(module: Module, node: FunctionNode, names: Iterable<string>, sources: Sources): Call[] {
  const byName = CALLS_BY_NAME.get(module) ?? new Map<string, Call[]>()
  if (!CALLS_BY_NAME.has(module))
    for (const call of module.calls)
      for (const name of namesOfCallee(calleeOf(call), module)) append(byName, name, call)
  CALLS_BY_NAME.set(module, byName)
  const named = new Set([...names].flatMap((name) => byName.get(name) ?? []))
  return [...named].filter((call) => functionsOf(calleesOf(call, sources), quickEvaluation(sources)).includes(node))
}

/** The name by which a function is called; for a constructor, its class's. */
function nameOf(node: Node): string | undefined {
  const { parent } = node
  if ('id' in node && node.id) return keyOf(node.id)
  if (parent?.type === 'MethodDefinition' && parent.kind === 'constructor')
    return nameOf(parent.parent?.parent ?? parent)
  if (parent?.type === 'VariableDeclarator') return keyOf(parent.id)
  if (parent?.type === 'AssignmentExpression') return keyOf(parent.left)
  return parent && 'key' in parent ? keyOf(parent) : undefined
}

/** The calls of a function, in its own file and in the wanted ones. */
export function callersOf(node: FunctionNode, sources: Sources, isWanted: (file: string) => boolean): Call[] {
  const module = moduleOf(node)
  const name = nameOf(node)
  const exportedAs = [...module.exports].flatMap(([exported, value]) => {
    const local = value.type === 'ExportSpecifier' ? value.local : value
    return value === node || (name !== undefined && keyOf(local) === name) ? [exported] : []
  })
  const isMember = node.parent && 'key' in node.parent
  const names = new Set([...exportedAs, ...(isMember && name ? [name] : [])])
  const files = [...names].flatMap((each) => sources.usersOf(module.file, each === 'default' ? undefined : each))
  return [...new Set([module.file, ...files.filter(isWanted)])].flatMap((file) => {
    const user = sources.load(file)
    return (user && callsIn(user, node, [...names, name ?? '', ...(isMember ? ['constructor'] : [])], sources)) || []
  })
}

/** The platforms on which a node is reached, also where only the calls of its function stand behind a test. */
export function platformsReaching(node: Node, evaluation: Evaluation, depth = 0): Platforms {
  const own = platformsAt(node, evaluation)
  const owner = closest(node, (each) => isFunction(each) && nameOf(each) !== undefined) as FunctionNode | undefined
  if (!owner || depth > 2) return own
  const module = moduleOf(node)
  const name = nameOf(owner) ?? ''
  const calls = callsIn(module, owner, [name], evaluation.sources)
  if (calls.length === 0 || calls.length > 8 || module.exports.has(name) || (owner.parent && 'key' in owner.parent))
    return own
  // If its name stands anywhere else, it may be handed to something that calls it on any platform.
  const mentions = module.text.split(wordPattern(name)).length - 1
  if (mentions !== calls.length + 1) return own
  return own & calls.reduce((set, call) => set | platformsReaching(call, evaluation, depth + 1), 0) || EVERYWHERE
}
