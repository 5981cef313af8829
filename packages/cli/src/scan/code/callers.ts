import type { Node } from 'oxc-parser'
import { EVERYWHERE, type Platforms } from '../use.ts'
import { calleeValues, functionsOf } from './call-results.ts'
import { platformsAt } from './guards.ts'
import { append, type Call, closest, type FunctionNode, isFunction, keyOf, type Module, moduleOf } from './module.ts'
import type { Sources } from './sources.ts'
import { type Evaluation, newEvaluation, type Value } from './values.ts'

/** What the calls of one file enter. */
interface CallIndex {
  callees: Map<Call, Value[]>
  callers: Map<FunctionNode, Call[]>
}

const INDEXES = new WeakMap<Module, CallIndex>()

export function callIndexOf(module: Module, sources: Sources): CallIndex {
  const known = INDEXES.get(module)
  if (known) return known
  const index: CallIndex = { callees: new Map(), callers: new Map() }
  for (const call of module.calls) {
    const evaluation = newEvaluation(sources)
    const callees = calleeValues(call, evaluation)
    index.callees.set(call, callees)
    for (const entered of new Set(functionsOf(callees, evaluation))) append(index.callers, entered, call)
  }
  INDEXES.set(module, index)
  return index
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

/** The calls of a function, in all of the project. */
export function callersOf(node: FunctionNode, sources: Sources): Call[] {
  const module = moduleOf(node)
  const name = nameOf(node)
  const exportedAs = [...module.exports].flatMap(([exported, value]) => {
    const local = value.type === 'ExportSpecifier' ? value.local : value
    return value === node || (name !== undefined && keyOf(local) === name) ? [exported] : []
  })
  const isMember = node.parent && 'key' in node.parent
  const names = new Set([...exportedAs, ...(isMember && name ? [name] : [])])
  const files = [...names].flatMap((each) => sources.usersOf(module.file, each === 'default' ? undefined : each))
  return [...new Set([module.file, ...files])].flatMap((file) => {
    const user = sources.load(file)
    return (user && callIndexOf(user, sources).callers.get(node)) || []
  })
}

/** The platforms on which a node is reached, also where only the calls of its function stand behind a test. */
export function platformsReaching(node: Node, evaluation: Evaluation, depth = 0): Platforms {
  const own = platformsAt(node, evaluation)
  const owner = closest(node, (each) => isFunction(each) && nameOf(each) !== undefined) as FunctionNode | undefined
  if (!owner || depth > 2 || evaluation.callers.has(owner)) return own
  const module = moduleOf(node)
  const calls = callIndexOf(module, evaluation.sources).callers.get(owner) ?? []
  const name = nameOf(owner) ?? ''
  if (calls.length === 0 || calls.length > 8 || module.exports.has(name) || (owner.parent && 'key' in owner.parent))
    return own
  // If its name stands anywhere else, it may be handed to something that calls it on any platform.
  const mentions = module.text.split(new RegExp(`(?<![\\w$])${name.replace(/\W/g, '\\$&')}(?![\\w$])`)).length - 1
  if (mentions !== calls.length + 1) return own
  return own & calls.reduce((set, call) => set | platformsReaching(call, evaluation, depth + 1), 0) || EVERYWHERE
}
