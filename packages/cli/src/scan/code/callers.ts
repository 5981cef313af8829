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
const CALLED_ON = new WeakMap<FunctionNode, Platforms>()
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

/** The platforms on which a function is called, if all its calls are in its own file. */
function platformsCalling(owner: FunctionNode, evaluation: Evaluation): Platforms {
  const module = moduleOf(owner)
  const name = nameOf(owner) ?? ''
  if (module.exports.has(name) || (owner.parent && 'key' in owner.parent)) return EVERYWHERE
  const calls = callsIn(module, owner, [name], evaluation.sources)
  // If its name stands anywhere else, it may be handed to something that calls it on any platform.
  if (calls.length === 0 || module.text.split(wordPattern(name)).length !== calls.length + 2) return EVERYWHERE
  return calls.reduce((set, call) => set | platformsReaching(call, evaluation), 0)
}

/** The platforms on which a node is reached, also where only the calls of its function stand behind a test. */
export function platformsReaching(node: Node, evaluation: Evaluation): Platforms {
  const own = platformsAt(node, evaluation)
  const owner = closest(node, (each) => isFunction(each) && nameOf(each) !== undefined)
  if (!isFunction(owner) || evaluation.budget.steps-- <= 0) return own
  if (!CALLED_ON.has(owner)) {
    CALLED_ON.set(owner, EVERYWHERE)
    CALLED_ON.set(owner, platformsCalling(owner, evaluation))
  }
  return own & (CALLED_ON.get(owner) ?? EVERYWHERE) || own
}
