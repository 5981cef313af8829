import { isSameFamily, type OwnNames, SELF } from './names.ts'
import { BLANK } from './numbers.ts'
import { DEPENDENCY, FILLER, NOT_A_PROGRAM, OTHER_SOFTWARE, VERSION_WORD } from './vocabulary.ts'

/**
 * Whose version the words before a number say it is.
 * - `own`: the program's, by name ("git version 2.39.5").
 * - `suite`: that of something named beside the program or like it ("lsblk from util-linux 2.38", "libprotoc 3.21").
 * - `label`: nobody's, but it is called a version ("Version: 1.2"). `bare`: it stands alone.
 * - `product`: that of some other name, which may be the program's title ("Apache Maven 3.8.7").
 * - `other software`: that of a well-known runtime, library or system.
 */
export type Owner = 'own' | 'suite' | 'label' | 'bare' | 'product' | 'other software'

export interface Ownership {
  owner: Owner
  /** The word "version" stands before the number. */
  labelled: boolean
}

const CLOSED_BRACKETS = /\([^()]*\)|\[[^[\]]*\]|<[^<>]*>/g
const WORD = /[A-Za-z\d\u00c0-\u1fff\u3040-\ud7ff\x81\x82][\w+'.\u00c0-\u1fff\u3040-\ud7ff\x81-]*/g
const MAX_TITLE_WORDS = 10

/** Text without its closed brackets, save for the name in "Concurrent Versions System (CVS)". */
export function withoutBrackets(text: string): string {
  return text.replaceAll(`(${SELF})`, SELF).replace(CLOSED_BRACKETS, ' ').replace(CLOSED_BRACKETS, ' ')
}

/** `null`: the number is no program's version. */
export function ownershipOf(clause: string, names: OwnNames): Ownership | null {
  const words = wordsOf(clause)
  let labelled = false
  while (words.length > 0 && (VERSION_WORD.test(words.at(-1) ?? '') || FILLER.test(words.at(-1) ?? ''))) {
    labelled = VERSION_WORD.test(words.pop() ?? '') || labelled
  }
  // "tool 2024-03-01 version 1.2", "tool build 4521 version 1.2"
  if (labelled && words[0] === SELF)
    words.splice(
      1,
      words.length,
      ...wordsOf(
        words
          .slice(1)
          .join(' ')
          .replace(/(?:\x82|build \d+)$/i, ''),
      ),
    )
  // "Kerberos 5 version 1.20.1"
  if (labelled && words.length > 1 && /[^\d\s,] \d\d? [a-z]+:? *$/i.test(clause)) words.pop()
  // "2024/03/01 10:22:01 version 1.2"
  if (words.length === 2 && words.every((word) => word === BLANK) && labelled) words.length = 0
  // "version: flite-2.2"
  if (words.length === 2 && words[1] === SELF) labelled ||= VERSION_WORD.test(words[0] ?? '')
  const last = words.at(-1)
  if (last === undefined) return { owner: labelled ? 'label' : 'bare', labelled }
  const as = (owner: Owner): Ownership => ({ owner, labelled })
  const phrase = words.join(' ')
  if (/\x81(?: from| runtime)?$/.test(phrase))
    return /\b(?:with|like|against|than|based on|supported|supports|compatible) \x81$/i.test(phrase) ? null : as('own')
  if (DEPENDENCY.test(clause) || words.length > MAX_TITLE_WORDS) return null

  const named = clause.includes(SELF)
  // "Foo for Linux version 1.2" is Foo's.
  const ported = /^(.+?) for \S+$/.exec(phrase)?.[1]
  if (ported && labelled) return ownershipOf(`${ported} version`, names)
  // In "The Glasgow Haskell Compilation System, version 9.4" the label refers to the whole title.
  const titled =
    (labelled && words.length > 2 && /, +\S+ *$/.test(clause) && !/gpl|\d,/i.test(clause)) ||
    /^(?:(?!Operating)[A-Z]\w+ ){3,}System$/.test(phrase)
  if ((NOT_A_PROGRAM.test(last) && !titled && !/^GNU \S+$/.test(phrase)) || last === BLANK) return null
  if (/^build$/i.test(last) && !/build tool/i.test(clause))
    return labelled && /^(?:\x81 )?build$/i.test(phrase) ? as('label') : null
  if (isSameFamily(last, names)) return as('suite')
  const field = /[:=] *$/.test(clause) ? words.length < 3 : /: *go$/.test(clause)
  if (/^server$/i.test(phrase)) return as('other software')
  if (OTHER_SOFTWARE.test(last) && !(words.length > 1 && /^compiler$/i.test(last))) {
    return named || field || /^lib(?!re)/i.test(last) ? null : as('other software')
  }
  // "Elapsed: 0.42" is a field, and no title. "Angular CLI:" and "Framework Core:" are titles.
  if (field && !labelled && !named && !/ (?:CLI|Core): *$/.test(clause) && !VERSION_WORD.test(words[0] ?? ''))
    return null
  return as(named ? 'suite' : 'product')
}

/** "Distributed SCM (version 6.3.2)" and "texi2dvi (GNU Texinfo 6.8)" are the program's; "foo (Debian 12.1)" is not. */
export function ownershipInBrackets(outside: string, inside: string, names: OwnNames): Ownership | null {
  const inner = ownershipOf(inside, names)
  if (!inner || inner.owner === 'other software' || DEPENDENCY.test(outside)) return null
  if (inner.owner === 'own') return inner
  if (inner.owner === 'suite' || inner.owner === 'product') {
    return outside.trim() === SELF ? { ...inner, owner: 'suite' } : null
  }
  // "This is perl 5, version 36, subversion 0 (v5.36.0)": the title ends where the numbers start.
  const outer = ownershipOf(outside.replace(/ \d+(?:,.*| *)$/, ''), names)
  if (!outer && !outside.startsWith(SELF)) return null
  return { owner: outer?.owner ?? 'suite', labelled: inner.labelled || Boolean(outer?.labelled) }
}

export function wordsOf(text: string): string[] {
  const spaced = text
    .replace(/\bBuild Tag\b|(?<=\x81 )(?:nightly|dev|development|snapshot) build\b/, 'version')
    .replace(/(?<=[a-z])(?<!\b[Gg]it)(?=Version\b)|[-_](?=version\b)|(?<=\x81)_(?=VERSION\b)|(?=版本|バージョン)/g, ' ')
  return (spaced.match(WORD) ?? []).map((word) => word.replace(/(?:'s|[-._']{1,3})$/, ''))
}
