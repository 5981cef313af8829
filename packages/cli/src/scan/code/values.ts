// What an expression may stand for. The order of statements is not followed, so a variable has all the values that it is ever given.
import type { Class, Node, ObjectExpression, TSEnumBody } from 'oxc-parser'
import { FROM_PARAMETER, OVERRIDE, type Text, UNKNOWN } from '../partial-text.ts'
import { EVERYWHERE, type Platforms, restrict, unionOf } from '../platforms.ts'
import type { Call, FunctionNode, Module } from './module.ts'
import type { Sources } from './sources.ts'

/** The call through which each function was entered, which gives its parameters their values. */
export type Callers = ReadonlyMap<FunctionNode, Call>

type Shape =
  | { kind: 'text'; text: string }
  | { kind: 'boolean'; truth: boolean }
  | { kind: 'list'; items: Value[][] }
  | { kind: 'object'; node: ObjectExpression | TSEnumBody; callers: Callers }
  | { kind: 'function'; node: FunctionNode; callers: Callers }
  /** A class, or an instance of it. */
  | { kind: 'class'; node: Class; callers: Callers }
  | { kind: 'module'; module: Module }
  /** Something from outside the project, by its module or global and its members: `['child_process', 'exec']`. */
  | { kind: 'external'; path: readonly string[] }

/** One alternative, and the platforms on which it is taken. No alternatives at all stand for `undefined`. */
export type Value = Shape & { platforms: Platforms }

export interface Evaluation {
  sources: Sources
  callers: Callers
  /** Filled with the functions whose parameters were needed, and whose caller is not known. */
  needed: Set<FunctionNode>
  /** The nodes that are being evaluated, against a value that is defined by itself. */
  active: Set<Node>
  budget: { steps: number }
}

const MOST_VALUES = 64

export function newEvaluation(sources: Sources, callers: Callers = new Map()): Evaluation {
  return { sources, callers, needed: new Set(), active: new Set(), budget: { steps: 2000 } }
}

/** For the questions that are asked of many expressions, and whose answer is near if there is one. */
export function quickEvaluation(sources: Sources): Evaluation {
  return { ...newEvaluation(sources), budget: { steps: 60 } }
}

export function only(shape: Shape): Value[] {
  return [{ ...shape, platforms: EVERYWHERE }]
}

export function text(known: string): Value[] {
  return only({ kind: 'text', text: known })
}

export function unknown(): Value[] {
  return text(UNKNOWN)
}

/** An unknown that is made from this value, and so comes from a parameter if that does. */
export function like(value: Value, mark: string = UNKNOWN): Value[] {
  return text(value.kind === 'text' && value.text.includes(FROM_PARAMETER) ? mark + FROM_PARAMETER : mark)
}

export function external(...path: readonly string[]): Value[] {
  return only({ kind: 'external', path })
}

/** The values that `next` gives for each of these, on the platforms of that one. */
export function derive(values: readonly Value[], next: (value: Value) => Value[]): Value[] {
  return merge(values.flatMap((value) => restrict(next(value), value.platforms)))
}

function identityOf(value: Value): unknown {
  if (value.kind === 'text') return value.text
  if (value.kind === 'boolean') return value.truth
  if (value.kind === 'external') return `\0${value.path.join('.')}`
  return 'node' in value && value.callers.size === 0 ? value.node : value
}

/** Makes one alternative of equal ones. */
export function merge(values: Value[]): Value[] {
  if (values.length < 2) return values
  const merged = new Map<unknown, Value>()
  for (const value of values) {
    const key = identityOf(value)
    merged.set(key, { ...value, platforms: value.platforms | (merged.get(key)?.platforms ?? 0) })
  }
  const all = [...merged.values()]
  return all.length > MOST_VALUES ? [...all.slice(0, MOST_VALUES - 1), ...unknown()] : all
}

export function textsOf(values: readonly Value[]): Text[] {
  return values.map((value) => ({ text: value.kind === 'text' ? value.text : UNKNOWN, platforms: value.platforms }))
}

export function isUnknown(value: Value): boolean {
  return value.kind === 'text' && /^[\uE000\uE001]\uE003?$/.test(value.text)
}

/** `first ?? fallback`. */
export function withFallback(first: readonly Value[], fallback: readonly Value[]): Value[] {
  const isOpen = (value: Value) => isUnknown(value) || (value.kind === 'external' && value.path[0] === 'process')
  const chosen = derive(first, (value) => {
    if (value.kind === 'text' && value.text === '') return []
    return isOpen(value) && fallback.length > 0 ? like(value, OVERRIDE) : [value]
  })
  // `{ darwin: 'open' }[process.platform] ?? 'xdg-open'` has its fallback only where it has nothing else.
  const covered = first.some(isOpen) ? 0 : unionOf(chosen)
  return merge([...chosen, ...restrict(fallback, covered === EVERYWHERE ? EVERYWHERE : ~covered)])
}

/** The items of these lists, in no order. */
export function itemsOf(values: readonly Value[]): Value[] {
  return derive(values, (value) => (value.kind === 'list' ? value.items.flat() : like(value)))
}
