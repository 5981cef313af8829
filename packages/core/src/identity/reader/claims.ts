import { isKin, type OwnNames, SELF } from './names.ts'
import { BLANK, type Figure, figuresIn } from './numbers.ts'
import { ALARM, BYSTANDER, DEPENDENCY, FILLER, NOT_A_PROGRAM, OFFERED, VERSION_WORD } from './vocabulary.ts'

/**
 * Whose version a line says a number is.
 * - `own`: the program's, by name ("git version 2.39.5").
 * - `suite`: that of something named beside the program or like it ("lsblk from util-linux 2.38", "libprotoc 3.21").
 * - `label`: nobody's, but it is called a version ("Version: 1.2"). `bare`: it stands alone.
 * - `product`: that of some other name, which may be the program's title ("Apache Maven 3.8.7").
 * - `bystander`: that of a well-known runtime, library or system.
 */
export type Owner = 'own' | 'suite' | 'label' | 'bare' | 'product' | 'bystander'

export interface Claim {
  version: string
  owner: Owner
  dotted: boolean
  /** It has a `v` or the word "version". */
  labelled: boolean
  bracketed: boolean
}

const CLOSED_BRACKETS = /\([^()]*\)|\[[^[\]]*\]|<[^<>]*>/g
const WORD = /[a-z\d\u00c0-\u1fff\u3040-\ud7ff\ue000\ue001][\w+'.\u00c0-\u1fff\u3040-\ud7ff\ue000-]*/gi
const MAX_FIGURES = 12

/** What one line, with the program's name marked and impostors blanked out, says of versions. */
export function claimsIn(line: string, names: OwnNames): Claim[] {
  const claims: Claim[] = []
  let clauseStart = 0
  for (const figure of figuresIn(line).slice(0, MAX_FIGURES)) {
    const before = withoutAsides(line.slice(0, figure.start))
    const after = line.slice(figure.end)
    const opening = Math.max(before.lastIndexOf('('), before.lastIndexOf('['))
    const clause = withoutAsides(line.slice(clauseStart, figure.start))
    const first = clauseStart === 0
    if (figure.dotted && opening < 0) clauseStart = figure.end
    if (isAlarm(before) || OFFERED.test(after) || /(?:[<>]=?|[~^]|[-=]>|→) *$/.test(before)) continue

    const subject = opening < 0 ? subjectOf(clause, names) : subjectInBrackets(before, opening, names)
    // Past a line's first version come those of its parts, unless the program names itself only then.
    if (!subject || (!first && subject.owner !== 'own')) continue
    const labelled = subject.labelled || figure.marked
    const claim = {
      version: figure.version,
      owner: subject.owner,
      dotted: figure.dotted,
      labelled,
      bracketed: opening >= 0,
    }
    if (fitsItsPlace(claim, figure, before, after)) claims.push(claim)
  }
  return claims
}

/** A program may describe itself with any words, as long as it ends on "version": "foo - finds errors, version 2". */
function isAlarm(before: string): boolean {
  return ALARM.test(before) && !/^\ue000(?:,| -+) .*[,.] +version:? *$/i.test(before)
}

function withoutAsides(text: string): string {
  return text.replace(CLOSED_BRACKETS, ' ').replace(CLOSED_BRACKETS, ' ')
}

interface Subject {
  owner: Owner
  labelled: boolean
}

function subjectOf(clause: string, names: OwnNames): Subject | null {
  const words = wordsOf(clause)
  let labelled = false
  for (
    let last = words.at(-1);
    last !== undefined && (VERSION_WORD.test(last) || FILLER.test(last));
    last = words.at(-1)
  ) {
    labelled ||= VERSION_WORD.test(last)
    words.pop()
  }
  const last = words.at(-1)
  if (last === undefined) return { owner: labelled ? 'label' : 'bare', labelled }
  const named = clause.includes(SELF)
  // "bzip2, a block-sorting file compressor.  Version 1.0.8": the label refers back to the line's subject.
  const detached = labelled && /(?:[,.;]| -) +\S+ *$/.test(clause) && !/licen[cs]e|gpl/i.test(clause)
  if (detached && words[0] === SELF && !BYSTANDER.test(last)) return { owner: 'own', labelled }
  if (last === SELF) return DEPENDENCY.test(clause) ? null : { owner: 'own', labelled }
  if (DEPENDENCY.test(clause)) return null
  // "Foo for Linux 1.2" is Foo's.
  const port = /^(.+) for \S+$/.exec(words.join(' '))?.[1]
  if (port && labelled && !port.includes(' for ')) return subjectOf(`${port} version`, names)
  if (NOT_A_PROGRAM.test(last) || last === BLANK || words.length > 10) return null
  if (/^build$/i.test(last)) return labelled && words.length === 1 ? { owner: 'label', labelled } : null
  if (isKin(last, names)) return { owner: 'suite', labelled }
  if (BYSTANDER.test(last) && !(words.length > 1 && /^compiler$/i.test(last))) {
    return named || /^lib/i.test(last) ? null : { owner: 'bystander', labelled }
  }
  return { owner: named ? 'suite' : 'product', labelled }
}

/** "Mercurial Distributed SCM (version 6.3.2)" and "ansible [core 2.14.3]", but not "foo (Debian 12.1)". */
function subjectInBrackets(before: string, opening: number, names: OwnNames): Subject | null {
  const inner = subjectOf(before.slice(opening + 1), names)
  if (inner?.owner === 'own') return inner
  if (inner?.owner !== 'label' && inner?.owner !== 'bare') return null
  const outer = subjectOf(before.slice(0, opening), names)
  if (!outer && !before.startsWith(SELF)) return null
  if (!outer && DEPENDENCY.test(before)) return null
  return { owner: outer?.owner ?? 'suite', labelled: inner.labelled || Boolean(outer?.labelled) }
}

function wordsOf(text: string): string[] {
  const spaced = text.replace(/(?<=[a-z])(?=Version\b)|[-_](?=version\b)|(?=版本|バージョン)/g, ' ')
  return (spaced.match(WORD) ?? []).map((word) => word.replace(/(?:'s|[-._']+)$/, ''))
}

function fitsItsPlace(claim: Claim, figure: Figure, before: string, after: string): boolean {
  const glued = /\S$/.test(before)
  // `lib/python3.11/site.py`, `python3.11: no such option`
  if (glued && /^[/:]/.test(after)) return false
  // A sentence or a numbered heading that starts with a number.
  if (claim.owner === 'bare' && !claim.labelled && /^\.? +[a-z]+ +[a-z]+ +[a-z]/i.test(after))
    return !/^\d+(?:\.\d+)?$/.test(claim.version)
  if (figure.dotted) return true

  const endsThere = /^(?:$|[,;)\]"]|\.(?: |$)| +[-([<\ue001])/.test(after)
  const year = /^(?:19|20)\d\d$/.test(claim.version)
  if (claim.owner === 'bystander' || /^0\d*$/.test(claim.version)) return false
  if (claim.labelled) return endsThere || (claim.owner === 'own' && !year)
  if (claim.owner === 'bare') return after === '' && before.trim() === '' && !year && !isPacked(claim.version)
  // `dash: 0: Illegal option`, and the manual section in `ls(1)`.
  if (year || !endsThere || /[:=] *$|[-_]$/.test(before) || claim.bracketed || isPacked(claim.version)) return false
  return claim.owner === 'own' || /^20\d{6}$/.test(claim.version)
}

/** Five to seven digits are too many for a count of releases and too few for a date: 20914 may mean 2.9.14. */
function isPacked(version: string): boolean {
  return /^\d{5,7}$/.test(version)
}
