import { type OwnNames, SELF } from './names.ts'
import { BLANK, type NumberInLine, numbersIn } from './numbers.ts'
import { type Ownership, ownershipInBrackets, ownershipOf, withoutBrackets, wordsOf } from './subject.ts'
import { NOT_A_PROGRAM, OFFERED, OTHER_SOFTWARE, WARNING_WORDS } from './vocabulary.ts'

/** A number that its line presents as somebody's version. */
export interface VersionMatch extends Ownership {
  version: string
  dotted: boolean
  bracketed: boolean
  /** The line opens with the program's name, as a banner does and a sentence about it seldom does. */
  leading: boolean
  /** It is a library's, which speaks for the program only on the first line: `libprotoc`, but not sassc's `libsass`. */
  library: boolean
  /** What is joined to the program's name, where the number is that of a part: `core` in "jupyter_core: 5.3.0". */
  part: string | undefined
  /** A colon stands before it, as in a row of a table. */
  field: boolean
  /** A verb follows it: "Tool 7.2 has expired". */
  inSentence: boolean
  /** Where a command starts another copy: the `launcher`, the `front` that may be one, the project's `local` copy. */
  role: 'launcher' | 'front' | 'local' | 'whole' | undefined
}

const MAX_NUMBERS = 8
/** A word that makes the number before it an adjective, as in "YAML 1.2 files". Those that banners use do not. */
const NOUN =
  /^\.? +(?!(?:on|of|by|for|from|with|at|using|based|built|build|compiled|rev|revision|git|release|stable|patch|linux|darwin|windows)\b)[a-z]+\b/

/** What one line, with the program's name marked and dates, paths and the like blanked out, says of versions. */
export function matchesIn(line: string, names: OwnNames): VersionMatch[] {
  const matches: VersionMatch[] = []
  const leading = wordsOf(withoutBrackets(line))
    .slice(0, 3)
    .some((word) => word.includes(SELF))
  let clauseStart = 0
  for (const found of numbersIn(line).slice(0, MAX_NUMBERS)) {
    const before = withoutBrackets(line.slice(0, found.start))
    const after = line.slice(found.end)
    if (isPartOfName(before, after)) continue
    const opening = Math.max(before.lastIndexOf('('), before.lastIndexOf('['))
    const clause = withoutBrackets(line.slice(clauseStart, found.start))
    const first = clauseStart === 0
    if (found.dotted && opening < 0) clauseStart = found.end
    if (OFFERED.test(after) || /(?:[<>]=?|[~^]|[-=]>|→) *$|<.*=["']$|^> \S+@$/.test(before)) continue

    let ownership: Ownership | null = null
    if (endsDescription(before, found) && matches.length === 0) ownership = { owner: 'own', labelled: true }
    else if (WARNING_WORDS.test(before)) continue
    // lsof has only a "revision". One of RCS's has two numbers, and is a source file's.
    else if (/^ *revision:? *$/i.test(before) && /\..*\./.test(found.version))
      ownership = { owner: 'label', labelled: true }
    // LaTeX's order: "pdfcrop 2020/06/06 v1.40".
    else if (found.marked && before === `${SELF} ${BLANK} `) ownership = { owner: 'own', labelled: true }
    else if (opening < 0) ownership = ownershipOf(clause, names)
    else ownership = ownershipInBrackets(before.slice(0, opening), before.slice(opening + 1), names)
    // Past a line's first version come those of its parts, unless the program's own is still to come.
    if (!first && opening >= 0 && !before.slice(opening).includes(SELF)) continue
    if (!first && ownership?.owner === 'label' && matches.length === 0 && line.startsWith(SELF)) ownership.owner = 'own'
    if (!ownership || (!first && ownership.owner !== 'own')) continue

    const match: VersionMatch = {
      version: found.version,
      owner: ownership.owner,
      labelled: ownership.labelled || found.marked,
      dotted: found.dotted,
      bracketed: opening >= 0,
      leading,
      library: /\blib\S+ *$/.test(before),
      part: /^\W*\x81[-_/]([a-z][\w-]*)(?: version)?[ :=]*$/i.exec(before)?.[1],
      field: /: *$/.test(before),
      inSentence:
        /^["'`]? (?:is(?! free| an? | distributed)|was|has|had|does|did|will|won't|c(?:an|ould)(?:not|n?'t)?|must|only|no longer)\b/.test(
          after,
        ),
      role: roleOf(before),
    }
    if (match.dotted ? fitsDotted(match, before, after) : fitsWhole(match, line.slice(0, found.start), after))
      matches.push(match)
  }
  return matches
}

function roleOf(before: string): VersionMatch['role'] {
  const title =
    /^[\W]*?(?:\x81[- ])?(launcher|wrapper|shim|(?<=\x81 )(?:runner|script)|global|cli|local|\x81)(?: (?:version|cli))?:? +$/i.exec(
      before,
    )?.[1]
  if (title === undefined) return undefined
  if (title === SELF) return /cli/i.test(before) ? 'front' : 'whole'
  return /cli/i.test(title) ? 'front' : /local/i.test(title) ? 'local' : 'launcher'
}

/** `lib/python3.11/site.py`, `python3.11: no such option`, `ccache-swig4.0, a compiler cache`, `gcc-4.2 (GCC) 4.2.1`. */
function isPartOfName(before: string, after: string): boolean {
  return (
    (/\S$/.test(before) && /^[/:]|^ (?:\([^()]*\)|version) v?\d+\.\d/.test(after)) ||
    (before.endsWith(SELF) && after.startsWith(','))
  )
}

/** A program may describe itself in any words: "bzip2, a block-sorting file compressor.  Version 1.0.8". */
function endsDescription(before: string, { marked, dotted }: NumberInLine): boolean {
  const description = /^\x81[\d.]*(?:,|:| -+| is) +(?:an?|the) (?!new|latest|update)(.*)/i.exec(before)?.[1]
  if (description === undefined || !dotted || /licen[cs]e|gpl/i.test(description)) return false
  if (/[,.] +(?:version:?|vs) *$/i.test(description)) return true
  const last = wordsOf(description).at(-1) ?? ''
  return marked && !OTHER_SOFTWARE.test(last) && !NOT_A_PROGRAM.test(last)
}

function fitsDotted({ owner, labelled, version }: VersionMatch, before: string, after: string): boolean {
  if (owner !== 'own' && /^["']? (?:is|was|has|does)\b/.test(after)) return false
  // "Version 2.4 of libfoo"
  if (owner === 'label' && OTHER_SOFTWARE.test(/^ of (?:the )?(\S+)/.exec(after)?.[1] ?? '')) return false
  // A measurement, such as the seconds since 1970.
  if (owner === 'bare' && /^(?:\d{9,}\.\d+|\d+\.\d{9,})$/.test(version)) return false
  if (labelled) return true
  if (/\busage\b/i.test(before)) return false
  if (owner === 'own') return true
  // Prose and diagnostics: "a USB 3.0 flasher", "tool: timeout 2.5", "GPLv3+, Apache 2.0".
  if (/\b(?:an? |for |L?GPL(?! [A-Z\x81])|MIT\b)/.test(before)) return false
  return version.split('.').length === 3 || !(NOUN.test(after) || /^\x81: +[a-z]+ /.test(before))
}

/** A number without a dot can be anything, so its place must leave no doubt. */
function fitsWhole({ owner, labelled, bracketed, version }: VersionMatch, before: string, after: string): boolean {
  // Five digits are too many for a count of releases. Unless it is a date, it is packed (20914) or a commit's hash.
  if (/^0|^(?!(?:19|20)\d{6})\d{5}/.test(version)) return false
  const ends = /^"?(?:$|[,;)\]]|\.(?: |$)| +[-([<\x82]| 20\d{6}$)/.test(after)
  const year = /^(?:19|20)\d\d$/.test(version)
  if (labelled) return owner === 'own' && !year ? !/^:/.test(after) : ends
  if (year || !ends || /^(?:32|64)$/.test(version)) return false
  if (owner === 'bare') return /^(?: \([\da-f]{7,}\))?$/.test(after) && before.trim() === ''
  // `XTerm(379)`, but not the manual section in `ls(1)`.
  if (bracketed) return before === `${SELF}(` && after === ')' && version.length > 1
  // `tool-590`, where `gcc-12` would be a name.
  if (before === `${SELF}-` && after === '') return version.length > 2
  // `dash: 0: Illegal option`
  if (/[:=] *$|[-_]$/.test(before)) return false
  return owner === 'own' || (owner !== 'other software' && /^20\d{6}$/.test(version))
}
