// Which packages meet a wish, and whether their names are safe to pass on.
import { isFrom, type Manager, managersPackage, type Packages } from '#core'
import type { Answer, Session } from './installer.ts'
import type { Wish } from './needs.ts'

export type Source = Manager | 'conda'

// To apt, a dash at the end means "remove".
const PLAIN = /^[a-z\d](?:[\w.+-]*[\w+])?$/i
/** Installers take a name with such an ending for a file in the current folder. */
const FILE =
  /\.(?:u?deb|dsc|rpm|apk|zst|xz|gz|bz2|t[ag][rz]|zip|whl|gem|rb|json|nu(?:pkg|spec)|config|conda|ya?ml|txt|lock)$/i
/** What else is a name to one manager. */
const OWN_FORMS: Partial<Record<Source, RegExp>> = {
  conda: /^_[\w.-]+$/,
  dnf: /^\/usr\/s?bin\/\w[\w.+-]*$/,
  apk: /^cmd:\w[\w.+-]*$/,
  brew: /^\w[\w+-]*@[\d.]+$/,
  scoop: /^(?:main|extras|versions|java|php)\/\w[\w.-]*$/,
  npm: /^@\w[\w.-]*\/\w[\w.-]*$/,
}
/** brew clones a tap and runs its code, so only our own recipes may name one. */
const TAP = /^\w[\w-]*\/\w[\w-]*\/\w[\w@.-]*$/

function isName(name: string, source: Source, foreign: boolean): boolean {
  if (FILE.test(name)) return false
  return PLAIN.test(name) || OWN_FORMS[source]?.test(name) || (source === 'brew' && !foreign && TAP.test(name))
}

/** A cask keeps its flag, as one name: `--cask firefox`. */
function namesIn(packages: Packages | undefined, source: Source, session: Session): string[] {
  const machine = session.file ? session.machine : { platform: 'darwin' as const }
  const text = source === 'conda' ? packages?.conda : managersPackage(source, packages ?? {}, machine, session.managers)
  if (!text) return []
  return source === 'brew' && text.startsWith('--cask ') ? [text] : text.split(' ').filter(Boolean)
}

/** The packages of a wish, with no version yet. `addsOnly` says that the program stays, and features are added to it. */
export function packagesFor(
  wish: Wish,
  source: Source,
  session: Session,
): (Exclude<Answer, string | null> & { addsOnly: boolean }) | string | null {
  const { advice, host, copies, foreign } = wish
  const own = namesIn(advice.packages, source, session)
  const [main] = own
  // An environment stands alone, so it needs its own copy of a subcommand's program.
  const needsHost = host && (source === 'conda' || !host.found)
  const hosts = needsHost ? namesIn(host.advice.packages, source, session) : []
  if (main === undefined || (needsHost && hosts.length === 0)) return null
  const features = wish.features.map((each) => ({ ...each, names: namesIn(each.packages, source, session) }))
  if (features.some(({ missing, names }) => missing && names.length === 0)) return null

  const all = [...new Set([...own, ...hosts, ...features.flatMap(({ names }) => names)])]
  const unsafe = all.find((name) => !isName(source === 'brew' ? name.replace(/^--cask /, '') : name, source, foreign))
  if (unsafe !== undefined)
    return `its recipe gives ${JSON.stringify(unsafe)} for ${source}, which is refused: it is not a package's name`

  const theirs = copies.filter(({ code }) => code !== 'not-found')
  const copy =
    source === 'conda'
      ? undefined
      : theirs.find((each) => isFrom(each, source, main, session.machine, session.managers))
  const lacking = features.flatMap(({ missing, names }) => (missing ? names : []))
  if (copy?.code === 'missing-feature') return { wish, packages: [...new Set(lacking)], versions: [], addsOnly: true }
  if (copy?.code === 'not-runnable') return `${copy.path} is from ${source} already, and cannot be run`
  return { wish, packages: all, versions: [], upgrade: copy !== undefined, addsOnly: false }
}
