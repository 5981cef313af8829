import { programName } from '#core'
import { isPartial, OVERRIDE, UNKNOWN } from '../partial-text.ts'
import { type Start, start } from '../use.ts'
import { wrappedBy } from './wrappers.ts'

const NAME = /^(?=.*[a-z])\w[\w.+-]*$/i
const OWN_FILE = /^\.\.?(?:$|[\\/])|node_modules[\\/]|\.(?:[cm]?[jt]s|sh|bash|py|rb|ps1)$|(?:gradlew|mvnw)(?:\.\w+)?$/
const ABSOLUTE = /^(?:[\\/~%]|[a-z]:)/i
const SYSTEM_FOLDER = /^(?:\/(?:usr|s?bin|opt|snap|Applications|System|Library)\/|[a-z]:[\\/])/i
const POWERSHELL_CMDLET = /^[A-Z][a-z]+(?:[A-Z][a-z]+)?-[A-Z]/

/** What the first word of a command stands for; `null` if that is no outside program. */
function startOf(word: string, args: string[]): Start | null {
  if (word.includes(OVERRIDE) && !word.includes(UNKNOWN)) return start(null, 'override')
  if (OWN_FILE.test(word) || POWERSHELL_CMDLET.test(word) || word === '[' || word === ':') return null
  const name = programName(word)
  if (!/[\\/]/.test(word)) return start(NAME.test(name) ? name : null, 'name', args)
  if (!ABSOLUTE.test(word) && !isPartial(word.charAt(0))) return null
  return start(SYSTEM_FOLDER.test(word) && NAME.test(name) ? name : null, 'path', args)
}

export function lookupOf(word: string): Start[] {
  const found = startOf(word, [])
  return found ? [found.name ? { ...found, how: 'lookup' } : found] : []
}

/** The programs that these words start, through any wrappers. `readLine` reads a line that is handed to a shell. */
export function startsOfWords([word, ...args]: readonly string[], readLine: (line: string) => Start[]): Start[] {
  if (!word) return []
  const first = startOf(word, args)
  const { commands = [], lines = [], lookups = [] } = wrappedBy(programName(word), args)
  const wrapped = commands.flatMap((command) => startsOfWords(command, readLine))
  return [
    ...(first ? [first] : []),
    // Under `programs exec`, a bare name starts the copy that was checked.
    ...(first?.name === 'programs'
      ? wrapped.map((each) => (each.how === 'name' ? { ...each, how: 'path' as const } : each))
      : wrapped),
    ...lines.flatMap((line) => readLine(line)),
    ...lookups.flatMap(lookupOf),
  ]
}
