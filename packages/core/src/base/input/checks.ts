import { messageOf } from '../error.ts'
import { parseRange } from '../ranges/range.ts'
import { suggestName } from '../text/nearest.ts'
import { inside, type Place, throwConfigError } from './place.ts'

/** Returns if the value is good, and throws a ConfigError about its place if not. */
export type Check = (value: unknown, place: Place) => void

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value) && !(value instanceof RegExp)
}

function describe(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}…` : value)
  if (typeof value === 'function') return 'a function'
  if (Array.isArray(value)) return value.length > 0 ? 'a list' : 'an empty list'
  return isRecord(value) ? 'an object' : String(value)
}

export function expecting(wanted: string, test: (value: unknown) => boolean): Check {
  return (value, place) => {
    if (!test(value)) throwConfigError(place, `expected ${wanted}, but found ${describe(value)}`)
  }
}

export const anyText: Check = expecting('text', (value) => typeof value === 'string')
export const text: Check = expecting(
  'text that is not empty',
  (value) => typeof value === 'string' && value.trim() !== '' && !value.includes('\0'),
)
export const flag: Check = expecting('true or false', (value) => typeof value === 'boolean')
export const callable: Check = expecting('a function', (value) => typeof value === 'function')
const record: Check = expecting('an object', isRecord)

export function oneOf(...choices: string[]): Check {
  return (value, place) => {
    if (choices.includes(value as string)) return
    if (value === undefined) throwConfigError(place, `this field is required. Choose from: ${choices.join(', ')}`)
    throwConfigError(place, `${describe(value)} is not allowed. ${suggestName(String(value), choices)}`)
  }
}

export function listOf(item: Check): Check {
  return (value, place) => {
    expecting('a list', Array.isArray)(value, place)
    for (const [index, member] of (value as unknown[]).entries()) item(member, inside(place, index))
  }
}

export const names: Check = listOf(text)

export function oneOrMore(item: Check): Check {
  return (value, place) => (Array.isArray(value) ? listOf(item) : item)(value, place)
}

/** An object with keys of the user's choosing. */
export function mapOf(item: Check): Check {
  return (value, place) => {
    record(value, place)
    for (const [key, member] of Object.entries(value as object)) item(member, inside(place, key))
  }
}

/** An object with these fields, each optional. An unknown one gets the nearest right name. */
export function fields(known: Readonly<Record<string, Check>>): Check {
  return mapOf((value, place) => {
    const name = String(place.path.at(-1))
    if (!Object.hasOwn(known, name))
      throwConfigError(place, `there is no such field. ${suggestName(name, Object.keys(known))}`)
    if (value !== undefined) known[name]?.(value, place)
  })
}

export const range: Check = (value, place) => {
  if (typeof value === 'number') {
    const written = place.source.locate?.(place.path)?.text ?? String(value)
    const remedy = `Write it as text: "${written}", or ">=${written}" for that or later`
    throwConfigError(place, `the version is the number ${written}, and a number cannot tell 1.10 from 1.1. ${remedy}`)
  }
  expecting('a range as text, such as ">=5" or "*"', () => typeof value === 'string')(value, place)
  try {
    parseRange(value as string)
  } catch (error) {
    throwConfigError(place, messageOf(error))
  }
}

/** A range alone, or an object that this check accepts. */
export function rangeOr(spec: Check): Check {
  return (value, place) => (isRecord(value) ? spec : range)(value, place)
}

export const onFail: Check = oneOf('error', 'warn')

function countGroups(value: unknown, place: Place): number {
  expecting('a RegExp or its source', () => typeof value === 'string' || value instanceof RegExp)(value, place)
  const { source, flags } = value instanceof RegExp ? value : { source: value as string, flags: '' }
  try {
    // The empty alternative always matches, which shows how many groups there are.
    return (new RegExp(`${new RegExp(source, flags).source}|`, flags).exec('')?.length ?? 1) - 1
  } catch (error) {
    return throwConfigError(place, messageOf(error))
  }
}

export const regExp: Check = (value, place) => void countGroups(value, place)

const pattern: Check = (value, place) => {
  if (countGroups(value, place) > 0) return
  throwConfigError(place, 'the pattern has no group; put round brackets around the part that is the version')
}

/** The fields that say how a version is asked for and read. */
export const asking: Record<'args' | 'pattern' | 'fetch', Check> = { args: listOf(anyText), pattern, fetch: callable }
