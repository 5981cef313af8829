import { SELF } from './names.ts'

/** A number in a line that has the form of a version. Whose it is, is decided later. */
export interface NumberInLine {
  /** As upstream wrote it: no leading `v`, no packager's suffix. */
  version: string
  dotted: boolean
  /** It had a `v` before it. */
  marked: boolean
  start: number
  /** Past any suffix. */
  end: number
}

const MONTH = '(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)(?:[a-z]{0,3}(?:ary|ber)|ch|il|e|y|ust|t)?\\b\\.?'
const NOT_VERSIONS = new RegExp(
  [
    // A program that ignores the question may print a document or a protocol's greeting.
    '^(?:<[?!]|%!|X-Powered-By:|TAP version ).*',
    // Places in a script, and in the file that a program took the question for.
    '(?<!command[- ])\\bline \\d+(?!\\.?\\d)',
    '(?<![\\w-])(?:--version|-V)[(:]\\d[\\d:,.]*',
    '\\b[a-z]{2,10}://[^\\s)>\\]]*',
    '\\bwww\\.\\S+|(?<![\\w.+-])[\\w.+-]{1,60}@[a-z][\\w-]*\\.[a-z]{2,}',
    '\\b20\\d\\d\\.\\d\\d\\.\\d\\d(?= \\d\\d:\\d\\d)',
    '\\b(?:19|20)\\d\\d([-/])\\d\\d?\\1\\d\\d?(?:T[\\d:.]+Z?)?(?!\\d)',
    '(?<![\\w.])\\d\\d?([-/])\\d\\d?\\2(?:19|20)?\\d\\d(?![\\w.])',
    '(?<![\\w.]|(?:version|\x81):? )[0-3]\\d\\.[01]\\d\\.(?:19|20)\\d\\d(?![\\w.])',
    '(?<![\\w.])\\d\\d?:\\d\\d(?::\\d\\d(?:[.,]\\d+)?)?(?![\\d.])',
    `(?<![\\w.])\\d\\d?(?:st|nd|rd|th)?[- ]${MONTH}[-, ]+\\d{2,4}\\b`,
    `\\b${MONTH} +\\d\\d?(?:st|nd|rd|th)?\\b(?!\\.\\d)(?:,? +\\d{4}\\b)?`,
    `\\b${MONTH},? +\\d{4}\\b(?!\\.\\d)`,
    '(?<![\\w.])(?:127\\.0\\.0\\.\\d+|0\\.0\\.0\\.0|192\\.168\\.\\d+\\.\\d+|\\d+\\.\\d+\\.\\d+\\.\\d+:\\d+)',
  ].join('|'),
  'gi',
)
/** What may stand between a name and its version. */
const PADDING = new RegExp(
  [
    '\\b(?:x86[-_]64|(?:16|32|64)[- ]?bits?)\\b',
    // A package's epoch: `7:4.1.11`.
    '(?<= )\\d\\d?:(?=\\d{1,3}\\.\\d{1,3}\\.\\d)',
    // The experiments of a Go toolchain: `go1.26.1-X:nodwarf5`.
    '(?<=\\d)[- ]X:[a-z][\\w,]*',
    // The client's own number in MySQL's "Ver 14.14 Distrib 5.7.44".
    '(?<=\\bVer )\\S+ Distrib\\b',
    // The tag in a packager's repository.
    '(?<=version )(?:debian|upstream)/(?=\\d)',
    // SDCC's list of targets.
    '(?<= )\\w+(?:/\\w+){4,}(?= )',
    // The TeX and e-TeX that an engine implements: `3.141592653-2.6-1.40.24`.
    '\\b3\\.1415\\d*-(?:\\d\\.\\d+-){0,2}(?=\\d+\\.\\d)',
    // A library that is the program's own suite: "Using libnetpbm from Netpbm Version: Netpbm 11.1.0".
    '\\bUsing lib(\\w{1,30}) from \\1(?= Version:)',
  ].join('|'),
  'gi',
)
/** The numbers of standards, which stand in titles as adjectives: "USB 3.0 Frob Utility 2.4.1". */
const STANDARD =
  /\b(usb|pdf|https?|ssh|tls|x?html|xml|oauth|bluetooth|open[gc]l|posix|for windows)[ /-]\d\d?\.\d(?!\.?\d)|\b802\.(?:1[156]?|3)[a-z]{0,2}\b(?!\.\d)/gi
const PATH = /(?<![^\s"'`(<[=,:])(?:[a-z]:[\\/]|~?\/|\.\.?[\\/]|\\\\)[^\s"'`)>\],:]+/gi

/** Stands in a line for a date, a time, an address or a path. */
export const BLANK = '\x82'

/** Blanks out what holds numbers that are never versions. A program that calls itself by its path keeps its name. */
export function maskNonVersions(line: string): string {
  return line.replace(PADDING, ' ').replace(NOT_VERSIONS, BLANK).replace(STANDARD, '$1').replace(PATH, nameInPath)
}

function nameInPath(path: string, offset: number): string {
  // Strokes of ASCII art.
  if (/^[_/\\|.-]+$/.test(path)) return ' '
  const name = path.split(/[\\/]/).at(-1) ?? ''
  return name === SELF || (offset === 0 && /^[a-z_\x81-]+(?:\.(?:py|js|exe))?$/i.test(name)) ? name : BLANK
}

const NUMBER = /(?<![a-z\d.$#%+])(v\.?|n|r(?=\d+\.)|(?<=version )r(?=20\d{6}\b)|ver\.?|version|go)?(\d+(?:\.\d+)*)/gi
const WORDS = 'alpha|beta|rc|preview|pre|devel|dev|nightly|canary|snapshot|insiders?|next|ea|post'
/** What upstream itself appends: a pre-release, tmux's `3.3a`, OpenSSH's `9.2p1`, OpenSSL's `1.0.2zf`. */
const UPSTREAM_SUFFIX = new RegExp(
  `^(?:[-._~]?(?:${WORDS})(?![a-z])(?:[-.]?\\d+(?:\\.\\d+)*(?![a-z\\d]))?|-M\\d+\\b|(?:pl|z?[a-z])\\d{0,4}(?![a-z\\d]))`,
  'i',
)
const FILE_OR_AMOUNT =
  /^(?:\S*\\|\S*\.(?:so|dylib|dll|jar|exe|tar|tgz|zip|whl|gem|conf|cfg|log|txt|json|ya?ml|js|py|rb)\b|\.x\b|\.\*| ?(?:%|[kmgt]i?b\b|[kmg]?hz\b|ms\b|sec(?:s|onds?)?\b|bytes\b))/i

export function numbersIn(line: string): NumberInLine[] {
  const numbers: NumberInLine[] = []
  let end = 0
  for (const match of line.matchAll(NUMBER)) {
    if (match.index < end) continue
    const [whole, prefix = '', number = ''] = match
    const rest = line.slice(match.index + whole.length)
    const dotted = number.includes('.')
    const tail = /^(?:[\w+~]|[-.](?=\w))*/.exec(rest)?.[0] ?? ''
    // `3-foo-1.2` may hide a version, while the tail of a dotted number is its packager's.
    if (dotted) end = match.index + whole.length + tail.length
    // 0.42s is a time, and 1.1.1s is an OpenSSL.
    if (tail === 's' && number.split('.').length < 3) continue
    const suffix = UPSTREAM_SUFFIX.exec(rest)?.[0] ?? ''
    if (FILE_OR_AMOUNT.test(rest) || /^-(?:emulation|compat)/i.test(tail) || number.length > 40) continue
    if (
      !dotted &&
      !isWholeNumber(line.slice(0, match.index), prefix, tail.slice(suffix.length > 2 ? suffix.length : 0))
    )
      continue
    const patch = /^,? \(?patch ?level ((?:rc)?\d+)/i.exec(rest)?.[1]
    numbers.push({
      version: patch ? `${number}.${patch}` : number + suffix,
      dotted,
      marked: /^v/i.test(prefix),
      // "go1.19" names its owner.
      start: match.index + (/^go$/i.test(prefix) ? 2 : 0),
      end: match.index + whole.length + tail.length,
    })
  }
  return numbers
}

/** A packager's suffix: `kcov 43+dfsg`. */
const PACKAGED = /^(?:[+~][a-z]|\.?(?:dfsg|ubuntu\d)|\.(?:fc|el)\d|-r\d+$)/

/** Without a dot, more letters make a commit hash or a word (`4491bb7`, `3D`), but for MinGW's "gcc (GCC) 12-win32". */
function isWholeNumber(before: string, prefix: string, tail: string): boolean {
  if (/^[ng]/i.test(prefix)) return false
  return /^(?:[-+~]\d.*|[a-z]|)$/.test(tail) || PACKAGED.test(tail) || (tail.startsWith('-') && before.endsWith(') '))
}
