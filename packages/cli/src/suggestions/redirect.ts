import { type BigIntStats, fstatSync, readdirSync, rmSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { ConfigError, isTerminal } from '#core'
import type { Call } from '../command.ts'
import { isOverride } from '../targets.ts'

/** What `>=99`, `>3.9` and `>= 99` leave of a range, as a file's name. */
const RANGE_AS_NAME = /^(?:=(?:v?\d.*)?|v?\d{1,3}(?:\.[\dx]+)*)$/
/** How long a launcher such as npx may take to start us. */
const LAUNCH_MS = 5000

interface Redirect {
  file: string
  name: string
}

function redirectsIn(folder: string, output: BigIntStats | null): Redirect[] {
  try {
    return readdirSync(folder)
      .filter((name) => RANGE_AS_NAME.test(name))
      .map((name) => ({ name, file: join(folder, name) }))
      .filter(({ name, file }) => {
        const { ino, dev, size, mtimeMs } = statSync(file, { bigint: true })
        if (output?.isFile() && ino === output.ino && dev === output.dev) return true
        // In `node>=99 >log`, the later redirect has taken stdout, and the first has left an empty file.
        return name.startsWith('=') && size === 0n && performance.timeOrigin - Number(mtimeMs) < LAUNCH_MS
      })
  } catch {
    return []
  }
}

function redirectedOutput(): BigIntStats | null {
  try {
    const output = fstatSync(1, { bigint: true })
    return output.isFile() || (output.isCharacterDevice() && !isTerminal('stdout')) ? output : null
  } catch {
    return null
  }
}

/** The shell has emptied it already, and a name that starts with = is a nuisance to remove. */
function removeLitter({ name, file }: Redirect): boolean {
  try {
    if (!name.startsWith('=') || statSync(file).size > 0) return false
    rmSync(file)
    return true
  } catch {
    return false
  }
}

/** Unquoted, `programs check node>=99` checks plain `node` and prints into a file named `=99`. That must not pass. */
export function refuseRedirect({ rest }: Call): void {
  const bare = rest.filter((word) => !isOverride(word) && !/.@[^/\\]+$/.test(word))
  const output = bare.length > 0 ? redirectedOutput() : null
  if (!output) return
  // A package manager's script runs in the package's folder, and the shell that was typed in may stand elsewhere.
  const folders = new Set([process.cwd(), process.env.INIT_CWD || process.cwd()])
  const redirects = [...folders].flatMap((folder) => redirectsIn(folder, output))
  const [first] = redirects
  if (!first) return

  const numbers = bare.filter((word) => /^v?\d[\d.]*$/.test(word))
  const range = `>${first.name}${first.name === '=' ? (numbers[0] ?? '1') : ''}`
  const names = bare.filter((word) => !numbers.includes(word))
  const cut = names.filter((word) => word.endsWith('@'))
  // cmd.exe knows only double quotes.
  const quote = process.platform === 'win32' ? '"' : "'"
  const forms = (cut.length > 0 ? cut : names).map((word) => `${quote}${word.replace(/@?$/, '@')}${range}${quote}`)
  const removed = redirects.map(removeLitter).every(Boolean)
  throw new ConfigError(
    [
      `The shell took "${range}" for a redirect into a file named "${first.name}".`,
      `Nothing was checked${removed ? ', and the empty file has been removed' : ''}.`,
      `Put an @ before the range, and quotes around both: ${forms.join(' or ')}`,
    ].join('\n'),
  )
}
