import { programName } from '#core'
import { isPartial } from '../partial-text.ts'
import { type Start, start, unnamedStart } from '../use.ts'
import { wrappedBy } from './wrappers.ts'

const NAME = /^(?=.*[a-z])[a-z\d][\w.+-]*$/i
const OWN_FILE = /^\.\.?(?:$|[\\/])|node_modules[\\/]|\.(?:[cm]?[jt]s|sh|bash|py|rb|ps1)$|(?:gradlew|mvnw)(?:\.\w+)?$/
const ABSOLUTE = /^(?:[\\/~%]|[a-z]:)/i
const SYSTEM_FOLDER = /^(?:\/(?:usr|s?bin|opt|snap|Applications|System|Library)\/|[a-z]:[\\/])/i
const INSTALLED = /^\/System\/|\/(?:s?bin|libexec|MacOS|program)\/[^/]+$|\.exe$/i
const POWERSHELL_CMDLET = /^[A-Z][a-z]+(?:[A-Z][a-z]+)?-[A-Z]/

/** What the first word of a command stands for; `null` if that is no outside program. */
function startOf(word: string, args: string[]): Start | null {
  if (OWN_FILE.test(word) || POWERSHELL_CMDLET.test(word) || word === '[' || word === ':') return null
  const isPath = /[\\/]/.test(word)
  if (isPath && !ABSOLUTE.test(word) && !isPartial(word.charAt(0))) return null
  const name = programName(word)
  if (!NAME.test(name) || (isPath && !(SYSTEM_FOLDER.test(word) && INSTALLED.test(word)))) return unnamedStart(word)
  // Windows and macOS ignore case, and `REG` is `reg`.
  const ignoresCase = /^[A-Z]{3,}$/.test(name) || word.includes('/MacOS/')
  return start(ignoresCase ? name.toLowerCase() : name, isPath ? 'path' : 'name', args)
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
