// How people, pip and Bundler write what npm writes otherwise. Only text that has one meaning is rewritten.
const SPELLINGS: readonly (readonly [RegExp, string])[] = [
  [/≥|=>/g, '>='],
  [/≤|=</g, '<='],
  [/(?<![<>=!~])==\s*/g, '='],
  // Ubuntu's 22.04, which is compared as 22.4
  [/(?<![\w,-])(v?)0+(?=\d)/g, '$1'],
  // 3.9+, and 3.9 or later
  [
    /(?<=^|[|&]|[^<>=!~^\s]\s)\s*(?:>=\s*)?(v?\d[\w.*-]*)\s*(?:\+|(?:or|and) (?:later|newer|higher|above|up))(?=$|[\s,|&])/gi,
    ' >=$1',
  ],
  [/\sor\s/gi, ' || '],
  [/&&|\sand\s/gi, ' '],
  // Before a bare number, a comma may be a decimal one or stand for "or".
  [/(?<=[\w*])\s*,\s*(?=[<>=!~^])/g, ' '],
]

// To pip, !=3.10 leaves out 3.10.0 alone, and to most people all of 3.10.
const EXCLUSION = /!=\s*(\d+\.\d+\.\d+|\d+(?:\.\d+)?\.[*x])(?=\s|$)/g

/** One side of an `||`, as npm ranges: one that must hold, and those that must not. */
export interface Alternative {
  allowed: string
  excluded: string[]
}

/** QuickJS numbers its releases 2025-04-26, which to npm would be 2025 and a suffix. */
export function withDottedDates(text: string): string {
  return text.replace(/(?<![\d.-])(\d{4})-(\d\d)-(\d\d)(?!\d)/g, (_, ...parts) =>
    parts.slice(0, 3).map(Number).join('.'),
  )
}

export function respell(text: string): Alternative[] {
  const plain = SPELLINGS.reduce(
    (so, [written, meant]) => so.replace(written, meant),
    withDottedDates(text).replace(/\s+/g, ' '),
  )
  return plain.split('||').map((side) => ({
    allowed: side.replace(EXCLUSION, '>=0.0.0-0'),
    excluded: [...side.matchAll(EXCLUSION)].map(([, version = '']) => version),
  }))
}

export function withoutLeadingZeros(text: string): string {
  return text.replace(/(?<!\d)0+(?=\d)/g, '')
}

/** "This release or later", by its first two numbers. */
export function floorOf(version: string): string | null {
  const floor = /^\d+(?:\.\d+)?/.exec(version)?.[0]
  return floor === undefined ? null : `>=${withoutLeadingZeros(floor)}`
}

const MOVING = /^(?:latest|newest|current|stable|lts(?:\/.*)?)$/i
const LIST = /^v?\d[\w.*]*(?:\s*,\s*v?\d[\w.*]*)+$/

/** What is wrong with text that is no npm range, and what to write. */
export function whyInvalid(text: string): string {
  if (MOVING.test(text))
    return `we look only at this machine, and cannot know which release "${text}" is today; write the lowest that will do, such as ">=5", or "*" for any version`
  if (LIST.test(text) && /[.\s]/.test(text))
    return `a comma does not list versions; for any of these, write "${text.replace(/\s*,\s*/g, ' || ')}"`
  if (/\d,\d/.test(text)) return `it has a decimal comma; write "${text.replace(/(\d),(?=\d)/g, '$1.')}"`
  if (/,\s*(?:v?\d|$)/.test(text)) return 'a comma must be followed by an operator, as in ">=3, <4"'
  const long = /\d+(?:\.\d+){3,}/.exec(text)
  if (long) return `an npm range has three numbers at most; for more, use an interval such as [${long[0]},)`
  const [, vague] = /!=\s*(\d+(?:\.\d+)?)(?![\d.])/.exec(text) ?? []
  if (vague)
    return `"!=${vague}" could leave out one release or all of ${vague}.x; write "!=${vague}.x", or all three numbers`
  if (/^\d+(?:\.\d+)?[-–]\d[\d.]*$/.test(text))
    return `a span has a space on each side of its dash; write "${text.replace(/[-–]/, ' - ')}"`
  return 'write an npm range such as ">=5" or "^2.11", an interval such as "[2.11,4)", or "*" for any version'
}
