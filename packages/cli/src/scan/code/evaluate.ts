import type { BinaryExpression, LogicalExpression, Node, TemplateLiteral } from 'oxc-parser'
import { ACCOUNTED_FOR, concatenations, isPartial, plainText, type Text } from '../partial-text.ts'
import { restrict } from '../platforms.ts'
import { identifierValues, thisValues } from './bindings.ts'
import { callValues } from './call-results.ts'
import { platformsWhere, testOfPlatform, testValues } from './guards.ts'
import { importedValues, memberValues } from './members.ts'
import { keyOf } from './module.ts'
import {
  derive,
  type Evaluation,
  external,
  merge,
  only,
  text,
  textsOf,
  unknown,
  type Value,
  withFallback,
} from './values.ts'

const MOST_DEPTH = 60
const MOST_LISTS = 16

export function joined(parts: readonly (readonly Text[])[], separator = ''): Value[] {
  return concatenations(parts, separator).map((each) => ({ kind: 'text', ...each }))
}

/** `fill` gives the text for the values of one `${}`. */
export function templateValues(
  { quasis, expressions }: TemplateLiteral,
  evaluation: Evaluation,
  fill: (values: Value[]) => Text[] = textsOf,
): Value[] {
  return joined(
    quasis.flatMap(({ value }, at) => {
      const written = [plainText(value.cooked ?? value.raw)]
      return expressions[at] ? [written, fill(evaluate(expressions[at], evaluation))] : [written]
    }),
  )
}

/** The lists that these items make, with each `...spread` filled in. */
export function listValues(nodes: readonly (Node | null)[], evaluation: Evaluation): Value[] {
  let lists = only({ kind: 'list', items: [] })
  for (const node of nodes) {
    const spread = node?.type === 'SpreadElement'
    const values = evaluate(spread ? node.argument : node, evaluation)
    const fits = values.length > 0 && lists.length * values.length <= MOST_LISTS
    const tails = spread ? (fits ? values : unknown()) : only({ kind: 'list', items: [values] })
    lists = derive(lists, (head) =>
      derive(tails, (tail) => {
        const items = [head, tail].flatMap((each) => (each.kind === 'list' ? each.items : [[each]]))
        return only({ kind: 'list', items })
      }),
    )
  }
  return lists
}

function binaryValues({ operator, left, right }: BinaryExpression, evaluation: Evaluation): Value[] {
  if (!/^(?:\+|[!=]==?)$/.test(operator)) return unknown()
  const [a, b] = [evaluate(left, evaluation), evaluate(right, evaluation)]
  if (operator === '+') return joined([textsOf(a), textsOf(b)])
  return testOfPlatform(a, b, (one, other) => (one === other) === operator.startsWith('='))
}

function logicalValues({ operator, left, right }: LogicalExpression, evaluation: Evaluation): Value[] {
  const [a, b] = [evaluate(left, evaluation), evaluate(right, evaluation)]
  if (operator === '&&')
    return merge([
      ...restrict(only({ kind: 'boolean', truth: false }), platformsWhere(a, false)),
      ...restrict(b, platformsWhere(a, true)),
    ])
  if (!a.some(({ kind }) => kind === 'boolean')) return withFallback(a, b)
  const truthy = a.filter((value) => value.kind !== 'boolean' || value.truth)
  return merge([...truthy, ...restrict(b, platformsWhere(a, false))])
}

function valuesOf(node: Node, evaluation: Evaluation): Value[] {
  const of = (inner: Node | null | undefined) => evaluate(inner, evaluation)
  const { callers } = evaluation
  switch (node.type) {
    case 'Literal':
      if (typeof node.value === 'boolean') return only({ kind: 'boolean', truth: node.value })
      return node.value === null ? [] : typeof node.value === 'object' ? unknown() : text(String(node.value))
    case 'TemplateLiteral':
      return templateValues(node, evaluation)
    case 'Identifier':
      return identifierValues(node, evaluation)
    case 'ThisExpression':
    case 'Super':
      return thisValues(node, evaluation)
    case 'MetaProperty':
      return external('import.meta')
    case 'ArrayExpression':
      return listValues(node.elements, evaluation)
    case 'ObjectExpression':
      return only({ kind: 'object', node, callers })
    case 'FunctionDeclaration':
    case 'FunctionExpression':
    case 'ArrowFunctionExpression':
      return only({ kind: 'function', node, callers })
    case 'ClassDeclaration':
    case 'ClassExpression':
      return only({ kind: 'class', node, callers })
    case 'MemberExpression': {
      const [objects, key] = [of(node.object), keyOf(node)]
      if (key !== undefined) return memberValues(objects, key, evaluation)
      return derive(of(node.property), (each) =>
        memberValues(objects, each.kind === 'text' && !isPartial(each.text) ? each.text : null, evaluation),
      )
    }
    case 'CallExpression':
    case 'NewExpression':
    case 'TaggedTemplateExpression':
      return node.type === 'NewExpression' && keyOf(node.callee) === 'URL'
        ? text(ACCOUNTED_FOR)
        : callValues(node, evaluation)
    case 'ImportExpression':
      return importedValues(of(node.source), node, evaluation)
    case 'ExportAllDeclaration':
      return importedValues(of(node.source), node, evaluation)
    case 'ExportSpecifier': {
      const source = node.parent?.type === 'ExportNamedDeclaration' && node.parent.source
      if (!source) return of(node.local)
      return memberValues(importedValues(of(source), node, evaluation), keyOf(node.local) ?? null, evaluation)
    }
    case 'BinaryExpression':
      return binaryValues(node as BinaryExpression, evaluation)
    case 'LogicalExpression':
      return logicalValues(node, evaluation)
    case 'UnaryExpression': {
      if (node.operator !== '!') return unknown()
      const values = of(node.argument)
      return [true, false].flatMap((truth) =>
        restrict(only({ kind: 'boolean', truth }), platformsWhere(values, !truth)),
      )
    }
    case 'ConditionalExpression': {
      const test = testValues(node.test, evaluation)
      const [holds, fails] = [platformsWhere(test, true), platformsWhere(test, false)]
      return merge([...restrict(of(node.consequent), holds), ...restrict(of(node.alternate), fails)])
    }
    case 'AssignmentExpression':
      return of(node.right)
    case 'SequenceExpression':
      return of(node.expressions.at(-1))
    case 'AwaitExpression':
      return of(node.argument)
    case 'ChainExpression':
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
    case 'TSNonNullExpression':
    case 'TSTypeAssertion':
    case 'TSInstantiationExpression':
      return of(node.expression)
    default:
      return unknown()
  }
}

/** All that an expression may stand for. */
export function evaluate(node: Node | null | undefined, evaluation: Evaluation): Value[] {
  if (!node) return []
  const { active, budget } = evaluation
  if (node.type === 'Literal') return valuesOf(node, evaluation)
  if (active.has(node) || active.size > MOST_DEPTH || budget.steps-- <= 0) return unknown()
  active.add(node)
  const values = valuesOf(node, evaluation)
  active.delete(node)
  return values
}
