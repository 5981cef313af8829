// The platforms on which a piece of code runs, as tests of `process.platform` around it say.
import type { IfStatement, Node, SwitchCase } from 'oxc-parser'
import { isPartial } from '../partial-text.ts'
import { EVERYWHERE, type Platforms, unionOf } from '../platforms.ts'
import { evaluate } from './evaluate.ts'
import { isFunction } from './module.ts'
import { derive, type Evaluation, only, quickEvaluation, unknown, type Value } from './values.ts'

const EARLY_EXITS = new WeakMap<Node, IfStatement[]>()
const TESTS = new WeakMap<Node, Value[]>()

/** The values of a condition. It is evaluated once, whoever calls its function, and on a small budget of its own. */
export function testValues(test: Node, { sources, active }: Evaluation): Value[] {
  if (!TESTS.has(test)) {
    TESTS.set(test, unknown())
    TESTS.set(test, evaluate(test, { ...quickEvaluation(sources), active }))
  }
  return TESTS.get(test) ?? []
}

/** The result of a test of two texts. It is known only where one of them depends on the platform. */
export function testOfPlatform(a: Value[], b: Value[], test: (a: string, b: string) => boolean): Value[] {
  if ([...a, ...b].every(({ platforms }) => platforms === EVERYWHERE)) return unknown()
  return derive(a, (one) =>
    derive(b, (other) =>
      one.kind === 'text' && other.kind === 'text' && !isPartial(one.text + other.text)
        ? only({ kind: 'boolean', truth: test(one.text, other.text) })
        : unknown(),
    ),
  )
}

/** The platforms on which these values may be truthy, or falsy. */
export function platformsWhere(values: readonly Value[], truth: boolean): Platforms {
  const byPlatform = values.filter((value) => value.kind === 'boolean' && value.platforms !== EVERYWHERE)
  if (byPlatform.length === 0) return EVERYWHERE
  const some = (wanted: (value: Value) => boolean) => unionOf(values.filter(wanted))
  const valueless = truth ? 0 : EVERYWHERE & ~some(() => true)
  return valueless | some((value) => value.kind !== 'boolean' || value.truth === truth)
}

function leaves(statement: Node | undefined): boolean {
  if (statement?.type === 'BlockStatement') return leaves(statement.body.at(-1))
  if (statement?.type !== 'ExpressionStatement')
    return /^(?:Return|Throw|Continue|Break)Statement$/.test(statement?.type ?? '')
  const callee = statement.expression.type === 'CallExpression' ? statement.expression.callee : null
  return callee?.type === 'MemberExpression' && callee.property.type === 'Identifier' && callee.property.name === 'exit'
}

function earlyExits(block: Node & { body: Node[] }): IfStatement[] {
  const exits =
    EARLY_EXITS.get(block) ??
    block.body.filter((each): each is IfStatement => each.type === 'IfStatement' && leaves(each.consequent))
  EARLY_EXITS.set(block, exits)
  return exits
}

function platformsOfCase(own: SwitchCase, evaluation: Evaluation): Platforms {
  if (own.parent?.type !== 'SwitchStatement') return EVERYWHERE
  const { cases, discriminant } = own.parent
  const subject = testValues(discriminant, evaluation)
  if (subject.every(({ platforms }) => platforms === EVERYWHERE)) return EVERYWHERE
  const where = (test: Node, truth: boolean) =>
    platformsWhere(
      testOfPlatform(subject, testValues(test, evaluation), (a, b) => a === b),
      truth,
    )
  const unmatched = () => cases.reduce((set, { test }) => (test ? set & where(test, false) : set), EVERYWHERE)
  const upToOwn = cases.slice(0, cases.indexOf(own) + 1)
  const fallingThrough = upToOwn.slice(
    upToOwn.findLastIndex((each) => each !== own && leaves(each.consequent.at(-1))) + 1,
  )
  return fallingThrough.reduce((set, { test }) => set | (test ? where(test, true) : unmatched()), 0)
}

/** The platforms on which `parent` goes on to `child`. */
function platformsOfStep(parent: Node, child: Node, evaluation: Evaluation): Platforms {
  const where = (test: Node, truth: boolean) => platformsWhere(testValues(test, evaluation), truth)
  switch (parent.type) {
    case 'IfStatement':
    case 'ConditionalExpression':
      return child === parent.test ? EVERYWHERE : where(parent.test, child === parent.consequent)
    case 'LogicalExpression':
      return child === parent.left || parent.operator === '??'
        ? EVERYWHERE
        : where(parent.left, parent.operator === '&&')
    case 'SwitchCase':
      return platformsOfCase(parent, evaluation)
    case 'Program':
    case 'BlockStatement':
      // A function may be called before the test, wherever it is written.
      if (child.type === 'FunctionDeclaration') return EVERYWHERE
      return earlyExits(parent).reduce(
        (set, { end, test }) => (end <= child.start ? set & where(test, false) : set),
        EVERYWHERE,
      )
    default:
      return EVERYWHERE
  }
}

/** The platforms on which a node is reached, from the start of `within` or of its file. */
export function platformsAt(node: Node, evaluation: Evaluation, within?: Node): Platforms {
  let platforms = EVERYWHERE
  for (let child = node; child.parent && child !== within; child = child.parent)
    platforms &= platformsOfStep(child.parent, child, evaluation)
  return platforms || EVERYWHERE
}

/** The platforms on which nothing but a test of the platform decides that a node is reached. */
export function platformsSureToReach(node: Node, evaluation: Evaluation): Platforms {
  let platforms = EVERYWHERE
  for (let child = node; child.parent && !isFunction(child); child = child.parent) {
    const { parent } = child
    if (parent.type === 'IfStatement')
      platforms &= ~platformsWhere(testValues(parent.test, evaluation), child !== parent.consequent)
    else if (parent.type === 'SwitchCase') platforms &= platformsOfCase(parent, evaluation)
    else if (parent.type === 'TryStatement') return 0
  }
  return platforms
}
