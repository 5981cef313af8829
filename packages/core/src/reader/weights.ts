import type { VersionMatch } from './matches.ts'

/** Where in the output a line stands. */
export interface Place {
  /** How many lines of substance stand before it in its stream. Warnings and decoration do not count. */
  rank: number
  /** It continues a warning, or stands under another component's heading. */
  subordinate: boolean
  indented: boolean
  /** It belongs to a usage text. */
  usage: boolean
  /** Its stream is stderr, and stdout has something to say too. */
  aside: boolean
  /** Its stream is the successful answer to a question for the version. */
  trusted: boolean
  /** That question came from the config or a recipe. */
  prescribed: boolean
  /** The program names itself somewhere, so a number under another name is not its own. */
  mentioned: boolean
  /** The program failed with an error that is not about its arguments. */
  complaining: boolean
  /** This line is that error. */
  troubled: boolean
  /** It follows that error. */
  complained: boolean
}

/** "tool version dev" on the first line outweighs every number but one given under the program's own name there. */
export const NO_RELEASE_WEIGHT = 93

/** A launcher's number, or a date, stands unless the program gives any other as its own. */
const LAUNCHER_WEIGHT = 38
export const DATE_WEIGHT = 35

/** A runtime's or a system's number, which stands only if the output holds no other. */
export const LAST_RESORT = 30

/** How far a match is to be believed, from 0 (not at all) to 100. The heaviest wins, and of equals the first. */
export function priorityOf(match: VersionMatch, place: Place): number {
  const weight = baseWeight(match, place)
  if (weight === 0 || isPartOfError(match, place)) return 0
  if (match.role === 'launcher') return Math.min(weight, LAUNCHER_WEIGHT)
  // "This is perl 5, version 36, subversion 0 (v5.36.0)": a dotted number says more, even from within brackets.
  return weight - (match.bracketed ? 2 : 0) - (match.dotted ? 0 : 4) - (match.part ? 1 : 0)
}

/** An error names the version that it wants, or that of what it found. Only a banner is believed beside one. */
function isPartOfError(
  { owner, leading, inSentence, role }: VersionMatch,
  { complaining, troubled, complained, indented }: Place,
): boolean {
  if (troubled && (inSentence || !leading)) return true
  if (complaining && role === 'launcher') return true
  return complained && (owner !== 'own' || !leading || indented || inSentence)
}

function baseWeight({ version, owner, labelled, dotted, leading, library, field }: VersionMatch, place: Place): number {
  const { rank, usage, mentioned } = place
  const trusted = place.trusted && !usage
  if (place.subordinate && (owner !== 'own' || !trusted)) return 0
  if (!dotted && !trusted && (rank > 0 || !labelled)) return 0
  switch (owner) {
    case 'own':
      if (rank === 0) return leading ? 100 : 80
      // Far down a usage text, "tool 1.5 input.png" is an example, while pixz signs off with "pixz 1.0.7".
      if (!trusted && !labelled && (place.indented || (rank > 3 && version.split('.').length < 3))) return 0
      return leading ? 88 : trusted || labelled ? 58 : 0
    case 'label':
      if (rank === 0) return place.aside ? 52 : 90
      return trusted || rank < 4 || !place.indented ? 60 : 0
    case 'bare':
      if (!labelled && !place.prescribed && isAddress(version)) return 0
      if (!trusted) return labelled && rank < 2 ? 50 : 0
      return rank === 0 ? 90 : dotted && rank < (labelled ? 8 : 3) ? 59 : 0
    case 'suite':
      if (rank === 0) return place.aside ? 51 : 85
      return rank < 3 && !library && (trusted || labelled) ? 55 : 0
    case 'product':
      // In a table, "Engine version:" yields to a plain "Version:" further down.
      if (rank === 0 && field && labelled && !place.aside) return 58
      if (rank === 0) return place.aside ? (labelled && usage ? 45 : 0) : trusted || labelled || usage ? 65 : 0
      return trusted && rank < 3 && !mentioned && labelled ? 40 : 0
    case 'other software':
      return trusted && rank === 0 && !mentioned ? LAST_RESORT : 0
  }
}

/** Most versions in four parts start low, end in 0 or hold a number that no address can. V8's 11.3.244.8 does not. */
function isAddress(number: string): boolean {
  const parts = number.split('.').map(Number)
  return parts.length === 4 && parts.every((part) => part < 256) && Number(parts[0]) >= 10 && parts[3] !== 0
}
