// Ranges as text, each with its meaning as a function of a version's numbers. Nothing here uses semver or the product.
import fc from 'fast-check'

export type Numbers = number[]
export interface Written {
  text: string
  holds(version: Numbers): boolean
}

// Few enough that bounds and versions often meet, and 9 and 10 sort otherwise as text.
const number = fc.constantFrom(1, 2, 9, 10, 0)
export const numbers = (minLength: number, maxLength: number) => fc.array(number, { minLength, maxLength })

/** Negative, zero or positive, by as many numbers as the bound has. */
const against = (version: Numbers, bound: Numbers) =>
  bound.map((part, index) => (version[index] ?? 0) - part).find(Boolean) ?? 0
const from = (version: Numbers, bound: Numbers, fixed: number) =>
  against(version, bound) >= 0 && against(version, bound.slice(0, fixed)) === 0

const atLeast = (version, bound) => against(version, bound) >= 0
const atMost = (version, bound) => against(version, bound) <= 0
const equal = (version, bound) => against(version, bound) === 0
const tilde = (version, bound) => from(version, bound, 2)

/** How a comparison is written, with # for its version, and what it means. */
const OPERATORS = {
  '>=#': atLeast,
  '>= #': atLeast,
  '≥#': atLeast,
  '>#': (version, bound) => against(version, bound) > 0,
  '<#': (version, bound) => against(version, bound) < 0,
  '<= #': atMost,
  '=#': equal,
  '==#': equal,
  '~#': tilde,
  '~> #': tilde,
  '~=#': tilde,
  '^#': (version, bound) => from(version, bound, bound.findIndex(Boolean) + 1 || 3),
  '!=#.*': (version, bound) => !equal(version, bound),
}
/** These cannot follow a comma. */
const OPENERS = { '#': equal, 'v#': equal, '#.x': equal, '#+': atLeast, '# or later': atLeast }

function comparison(forms: object): fc.Arbitrary<Written> {
  return fc.tuple(fc.constantFrom(...Object.keys(forms)), numbers(1, 3)).map(([form, bound]) => ({
    text: form.replace(bound.length === 3 ? /#(?:\.[x*])?/ : '#', bound.join('.')),
    holds: (version) => forms[form](version, bound),
  }))
}

const span = fc.tuple(numbers(1, 3), numbers(1, 3)).map((bounds): Written => {
  const [low, high] = bounds.toSorted(against)
  return {
    text: `${low.join('.')} - ${high.join('.')}`,
    holds: (version) => atLeast(version, low) && atMost(version, high),
  }
})

const joined = (parts: Written[], between: string, which: 'every' | 'some'): Written => ({
  text: parts.map(({ text }) => text).join(between),
  holds: (version) => parts[which](({ holds }) => holds(version)),
})

const both = fc
  .tuple(
    comparison({ ...OPERATORS, ...OPENERS }),
    comparison(OPERATORS),
    fc.constantFrom(' ', ',', ', ', ' && ', ' and '),
  )
  .map(([first, second, between]) => joined([first, second], between, 'every'))

const AXIS = [0, 1, 2, 3, 9, 10, 11]
const EVERY_VERSION = AXIS.flatMap((major) => AXIS.flatMap((minor) => AXIS.map((patch) => [major, minor, patch])))

/** `empty` says that one of its alternatives holds for no version. */
export const npmRange = fc
  .tuple(
    fc.array(
      fc.oneof(
        { arbitrary: comparison({ ...OPERATORS, ...OPENERS }), weight: 4 },
        { arbitrary: both, weight: 2 },
        span,
      ),
      { minLength: 1, maxLength: 2 },
    ),
    fc.constantFrom(' || ', '||', ' or '),
  )
  .map(([sides, between]) => ({
    ...joined(sides, between, 'some'),
    empty: sides.some(({ holds }) => !EVERY_VERSION.some(holds)),
  }))

/** In an interval, the version that runs out first is the lower. */
const order = (a: Numbers, b: Numbers) => against(a.slice(0, b.length), b.slice(0, a.length)) || a.length - b.length

const interval = fc
  .tuple(
    numbers(1, 4),
    numbers(1, 4),
    fc.constantFrom('[]', '[)', '(]', '()'),
    fc.constantFrom(-1, -1, 0, 1),
    fc.constantFrom('', ' '),
  )
  .map(([one, other, brackets, openEnd, space]): Written => {
    const [low, high] = [one, other].sort(order).map((bound, index) => (index === openEnd ? null : bound))
    const [open, close] = order(one, other) === 0 ? '[]' : brackets
    return {
      text: `${open}${low?.join('.') ?? ''},${space}${high?.join('.') ?? ''}${close}`,
      holds: (version) =>
        (!low || order(version, low) >= Number(open === '(')) &&
        (!high || order(high, version) >= Number(close === ')')),
    }
  })

export const intervals = fc
  .tuple(fc.array(interval, { minLength: 1, maxLength: 3 }), fc.constantFrom(' ', ',', ' || ', ' or '))
  .map(([parts, between]) => joined(parts, between, 'some'))
