import type { OwnNames } from './names.ts'
import { numbersIn } from './numbers.ts'

const VERSION_KEYS = 'version clientversion cliversion appversion gitversion semver versionstring client data'.split(
  ' ',
)
/** Objects that may hold the version. A string under one of these names is something else, such as a build's number. */
const SECTIONS = ['versioninfo', 'buildinfo', 'build', 'info', 'cli', 'app']
/** Where a version is given in pieces, the field that has it whole. */
const WHOLE_KEYS = ['full', 'string', 'number', 'raw']

/** The version in a JSON answer: `undefined` if the text is not JSON, `null` if it is and holds none. */
export function versionInJson(text: string, names: OwnNames): string | null | undefined {
  // A runtime's warning may come first.
  const start = text.slice(0, 2000).search(/^ {0,8}\[?\s{0,8}\{/m)
  if (start < 0) return undefined
  let answer: unknown
  try {
    answer = JSON.parse(text.slice(start))
  } catch {
    return undefined
  }
  if (Array.isArray(answer) && answer.length === 1) answer = answer[0]
  const own = names.all.map(squeezed)
  const keys = [...own.flatMap((name) => [`${name}version`, name, `${name}cli`]), ...VERSION_KEYS]
  return search(answer, keys, 0)
}

function search(value: unknown, keys: readonly string[], depth: number): string | null {
  if (typeof value === 'string') {
    const [found] = numbersIn(value.slice(0, 100))
    return found?.start === 0 && (found.dotted || found.end === value.length) ? found.version : null
  }
  // A JSON number is no use: 1.10 has become 1.1, and a whole one is most often the version of the format.
  if (typeof value !== 'object' || value === null || depth > 2) return null
  const fields = new Map(Object.entries(value).map(([key, field]) => [squeezed(key), field]))
  for (const key of [...keys, ...SECTIONS.filter((section) => typeof fields.get(section) === 'object')]) {
    const version = search(fields.get(key), key === 'version' ? [...keys, ...WHOLE_KEYS] : keys, depth + 1)
    if (version) return version
  }
  return null
}

function squeezed(key: string): string {
  return key.toLowerCase().replace(/[-_. ]/g, '')
}
