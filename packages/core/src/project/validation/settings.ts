import * as is from '../../base/input/checks.ts'
import { inside, throwConfigError } from '../../base/input/place.ts'
import { RESERVED_NAMES, SETTING_TYPES } from '../../model/settings.ts'

export function whyBadName(name: string): string | null {
  if (RESERVED_NAMES.includes(name))
    return `"${name}" cannot name a setting, because --${name} is a flag of programs configure`
  return name.trim() === '' ? 'a setting needs a name' : null
}

const type = is.oneOf(...SETTING_TYPES)
const declarationFields = is.fields({ type, default: () => {}, help: is.anyText })

const declaration: is.Check = (value, place) => {
  declarationFields(value, place)
  type((value as { type?: unknown }).type, inside(place, 'type'))
  const why = whyBadName(String(place.path.at(-1)))
  if (why) throwConfigError(place, why)
}

export const checkSettings: is.Check = (value, place) =>
  (typeof value === 'string' ? is.text : is.mapOf(declaration))(value, place)
