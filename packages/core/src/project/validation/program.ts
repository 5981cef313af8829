import * as is from '../../base/input/checks.ts'
import { inside, throwConfigError } from '../../base/input/place.ts'
import { PLATFORMS } from '../../base/machine.ts'
import type { ProgramSpec } from '../../model/config.ts'

// Beyond this, setTimeout fires at once.
const LONGEST_TIMEOUT = 2 ** 31 - 1

export const timeout: is.Check = is.expecting(
  `a number of milliseconds from 1 to ${LONGEST_TIMEOUT}`,
  (value) => typeof value === 'number' && value >= 1 && value <= LONGEST_TIMEOUT,
)

const OS_NAMES = [
  [/^(?:mac|osx|os x|apple)/i, 'darwin'],
  [/^win/i, 'win32'],
] as const

/** What belongs to one program, and so to an alternative and not to the list of them. */
const ONE_PROGRAM = ['command', 'args', 'pattern', 'fetch', 'types'] as const
/** What belongs to the key as a whole. */
const WHOLE_KEY = ['anyOf', 'optional', 'onFail', 'details'] as const

const variables = (example: string) =>
  is.oneOrMore(
    is.expecting(
      `a variable's name such as ${example}`,
      (value) => typeof value === 'string' && /^[^\s=\0]+$/.test(value),
    ),
  )

const platform: is.Check = (value, place) => {
  const meant = OS_NAMES.find(([spelling]) => value !== 'win32' && spelling.test(String(value)))?.[1]
  if (meant) throwConfigError(place, `"${value}" is not a value of process.platform. Did you mean "${meant}"?`)
  is.oneOf(...PLATFORMS)(value, place)
}

const has = is.mapOf(is.oneOrMore(is.text))
const neededBy = is.listOf(is.fields({ by: is.text, version: is.range, has, typed: is.flag }))
const pin = is.fields({
  by: is.text,
  version: is.range,
  os: is.listOf(platform),
  choice: is.anyText,
  contradiction: is.text,
})
const path = is.expecting(
  'true, or the path of a pin file',
  (value) => typeof value === 'string' && value.trim() !== '' && !value.includes('\0'),
)
const checkFields = is.fields({ args: is.listOf(is.anyText), pattern: is.regExp, hint: is.anyText })

const check: is.Check = (value, place) => {
  checkFields(value, place)
  if (!(value as { args?: unknown }).args) throwConfigError(place, 'a check needs "args", as in { args: ["info"] }')
}

const programFields: is.Check = is.fields({
  version: (value, place) => value === false || is.range(value, place),
  pinned: (value, place) => typeof value === 'boolean' || is.oneOrMore(path)(value, place),
  command: is.oneOrMore(is.text),
  dirs: is.oneOrMore(is.text),
  env: variables('FFMPEG_PATH'),
  home: variables('JAVA_HOME'),
  beside: is.text,
  os: is.oneOrMore(platform),
  has,
  check: is.oneOrMore(check),
  anyOf: is.mapOf((value, place) => alternative(value, place)),
  neededBy,
  ...is.asking,
  types: is.mapOf(is.rangeOr(is.fields({ version: is.range, neededBy, ...is.asking }))),
  optional: is.flag,
  allowUnknownVersion: is.flag,
  onFail: is.onFail,
  timeout,
  hint: is.anyText,
  details: is.flag,
  verify: is.flag,
  pins: is.listOf(pin),
  others: is.listOf((value, place) => programFields(value, place)),
  bySystem: is.mapOf((value, place) => programFields(value, place)),
} satisfies Record<keyof ProgramSpec, is.Check>)

const program: is.Check = (value, place) => {
  is.rangeOr(programFields)(value, place)
  const spec = specOf(value)
  const { version, command, types, anyOf, os, pinned } = spec
  if (command?.length === 0) throwConfigError(inside(place, 'command'), 'the list is empty')
  if (command === undefined && String(place.path.at(-1)).trim() === '')
    throwConfigError(place, 'an empty key needs a "command"')
  if (types && Object.keys(types).length === 0) throwConfigError(inside(place, 'types'), 'name at least one type')
  if (types && version === false)
    throwConfigError(place, '"types" needs the program to be run, which "version: false" forbids')
  if (Array.isArray(pinned) && pinned.length === 0) throwConfigError(inside(place, 'pinned'), 'the list is empty')
  if (pinned && version === false)
    throwConfigError(place, '"pinned" needs the program to be run, which "version: false" forbids')
  if (os?.length === 0)
    throwConfigError(inside(place, 'os'), 'the list is empty, so the program would be needed nowhere')
  if (!anyOf) return
  if (Object.keys(anyOf).length === 0) throwConfigError(inside(place, 'anyOf'), 'name at least one alternative')
  const misplaced = ONE_PROGRAM.find((field) => spec[field] !== undefined)
  if (misplaced)
    throwConfigError(
      inside(place, misplaced),
      'this speaks of one program, so it goes inside an alternative of "anyOf"',
    )
}

const alternative: is.Check = (value, place) => {
  program(value, place)
  const misplaced = WHOLE_KEY.find((field) => specOf(value)[field] !== undefined)
  if (misplaced === 'anyOf')
    throwConfigError(inside(place, misplaced), 'alternatives do not nest; list them all in one "anyOf"')
  if (misplaced)
    throwConfigError(inside(place, misplaced), 'this speaks of all the alternatives, so it goes beside "anyOf"')
}

export const checkPrograms: is.Check = is.mapOf(program)

function specOf(value: unknown): ProgramSpec {
  return is.isRecord(value) ? value : {}
}
