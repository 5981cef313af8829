// The values of names: variables, imports and parameters.
import type { Node } from 'oxc-parser'
import { ACCOUNTED_FOR, FROM_PARAMETER, UNKNOWN } from '../partial-text.ts'
import { EVERYWHERE, restrict } from '../platforms.ts'
import { evaluate, listValues } from './evaluate.ts'
import { platformsAt, platformsSureToReach } from './guards.ts'
import { globalLauncher } from './launchers.ts'
import { importedValues, memberValues } from './members.ts'
import { closest, declarationOf, type FunctionNode, isFunction, keyOf, moduleOf } from './module.ts'
import {
  derive,
  type Evaluation,
  external,
  isUnknown,
  itemsOf,
  like,
  merge,
  only,
  text,
  unknown,
  type Value,
  withFallback,
} from './values.ts'

const GLOBALS = new Set(['process', 'require', 'Bun', 'Deno', 'globalThis', 'Object', 'String', 'Promise'])
const MOST_ASSIGNMENTS = 64
const ITERATES = /^(?:forEach|map|flatMap|filter|find|some|every)$/

/** The `index`th item of these lists; for a `...rest` pattern, the list from there on. */
function itemAt(lists: Value[], index: number, pattern: Node): Value[] {
  return derive(lists, (list) => {
    if (list.kind !== 'list') return like(list)
    if (pattern.type === 'RestElement') return only({ kind: 'list', items: list.items.slice(index) })
    // An unknown last item may be a spread of many.
    return list.items[index] ?? list.items.at(-1)?.filter(isUnknown) ?? []
  })
}

/** A class or a function that a type names, as in `runner: Runner` or `run: typeof execSync`. */
export function typeValues(node: Node, evaluation: Evaluation): Value[] {
  const type =
    'typeAnnotation' in node && node.typeAnnotation?.type === 'TSTypeAnnotation' && node.typeAnnotation.typeAnnotation
  if (!type) return []
  const name = type.type === 'TSTypeReference' ? type.typeName : type.type === 'TSTypeQuery' ? type.exprName : null
  return evaluate(name, evaluation).filter(
    ({ kind }) => kind === 'class' || (type.type === 'TSTypeQuery' && (kind === 'function' || kind === 'external')),
  )
}

function parameterValues(owner: FunctionNode, parameter: Node, evaluation: Evaluation): Value[] {
  const index = (owner.params as Node[]).indexOf(parameter)
  const call = evaluation.callers.get(owner)
  if (call && call.type !== 'TaggedTemplateExpression') {
    if (
      parameter.type === 'RestElement' ||
      call.arguments.slice(0, index + 1).some(({ type }) => type === 'SpreadElement')
    )
      return itemAt(listValues(call.arguments, evaluation), index, parameter)
    return evaluate(call.arguments[index], evaluation)
  }
  const callee = owner.parent?.type === 'CallExpression' ? owner.parent.callee : null
  if (callee?.type === 'MemberExpression' && index === 0) {
    if (ITERATES.test(keyOf(callee) ?? '')) return itemsOf(evaluate(callee.object, evaluation))
    if (keyOf(callee) === 'then') return evaluate(callee.object, evaluation)
  }
  evaluation.needed.add(owner)
  return [
    ...text(UNKNOWN + FROM_PARAMETER),
    ...typeValues(parameter.type === 'TSParameterProperty' ? parameter.parameter : parameter, evaluation),
  ]
}

/** What is put into an identifier or a pattern, where it is declared or assigned to. */
export function patternValues(pattern: Node, evaluation: Evaluation): Value[] {
  const { parent } = pattern
  if (isFunction(parent))
    return parent.id === pattern ? evaluate(parent, evaluation) : parameterValues(parent, pattern, evaluation)
  switch (parent?.type) {
    case 'VariableDeclarator': {
      const loop = parent.parent?.parent
      if (loop?.type === 'ForOfStatement' && loop.left === parent.parent)
        return itemsOf(evaluate(loop.right, evaluation))
      return loop?.type === 'ForInStatement' ? unknown() : evaluate(parent.init, evaluation)
    }
    case 'AssignmentExpression':
      return restrict(evaluate(parent.right, evaluation), platformsAt(parent, evaluation))
    case 'AssignmentPattern':
      return withFallback(patternValues(parent, evaluation), evaluate(parent.right, evaluation))
    case 'Property':
      return memberValues(patternValues(parent.parent as Node, evaluation), keyOf(parent) ?? null, evaluation)
    case 'ArrayPattern':
      return itemAt(patternValues(parent, evaluation), (parent.elements as Node[]).indexOf(pattern), pattern)
    case 'RestElement':
      return patternValues(parent.parent?.type === 'ObjectPattern' ? parent.parent : parent, evaluation)
    case 'TSParameterProperty':
      return patternValues(parent, evaluation)
    case 'ClassDeclaration':
      return evaluate(parent, evaluation)
    case 'TSEnumDeclaration':
      return only({ kind: 'object', node: parent.body, callers: evaluation.callers })
    case 'TSImportEqualsDeclaration': {
      const from = parent.moduleReference
      return from.type === 'TSExternalModuleReference'
        ? importedValues(text(from.expression.value), parent, evaluation)
        : unknown()
    }
    case 'ImportSpecifier':
    case 'ImportDefaultSpecifier':
    case 'ImportNamespaceSpecifier': {
      const source = parent.parent?.type === 'ImportDeclaration' ? parent.parent.source.value : ''
      const whole = importedValues(text(source), parent, evaluation)
      if (parent.type === 'ImportNamespaceSpecifier') return whole
      return memberValues(
        whole,
        parent.type === 'ImportSpecifier' ? (keyOf(parent.imported) ?? null) : 'default',
        evaluation,
      )
    }
    default:
      return unknown()
  }
}

export function identifierValues(identifier: Node & { name: string }, evaluation: Evaluation): Value[] {
  const { name } = identifier
  const module = moduleOf(identifier)
  const declaration = declarationOf(identifier, module)
  if (name === '__dirname' || name === '__filename') return text(ACCOUNTED_FOR)
  if (name === 'require') return external(name)
  if (!declaration) {
    if (name === 'undefined') return []
    const path = GLOBALS.has(name) ? [name] : globalLauncher(name, module.text)
    if (path) return external(...path)
  }
  const targets = (module.assigned.get(name) ?? []).filter(
    (target) => declarationOf(target as typeof identifier, module) === declaration,
  )
  const later = targets.slice(0, MOST_ASSIGNMENTS).flatMap((target) => patternValues(target, evaluation))
  const first = declaration ? patternValues(declaration, evaluation) : later.length > 0 ? [] : unknown()
  // After `let opener = 'xdg-open'; if (isMac) opener = 'open'`, the first value is for the other platforms.
  const replaced = targets
    .slice(0, MOST_ASSIGNMENTS)
    .reduce((set, target) => set | platformsSureToReach(target, evaluation), 0)
  const values = merge([...restrict(first, replaced === EVERYWHERE ? EVERYWHERE : ~replaced), ...later])
  if (!module.prepended.has(name)) return values
  return values.map((value) => (value.kind === 'list' ? { ...value, items: [unknown(), ...value.items] } : value))
}

export function thisValues(node: Node, evaluation: Evaluation): Value[] {
  const method = closest(
    node,
    (each) => each.type === 'PropertyDefinition' || (isFunction(each) && each.type !== 'ArrowFunctionExpression'),
  )
  const holder = (isFunction(method) ? method.parent : method)?.parent
  if (holder?.type === 'ObjectExpression') return evaluate(holder, evaluation)
  const owner = holder?.type === 'ClassBody' ? holder.parent : null
  if (!owner || !('superClass' in owner)) return unknown()
  return evaluate(node.type === 'Super' ? owner.superClass : owner, evaluation)
}
