import { type Claim, claimsIn } from './claims.ts'
import { versionInJson } from './json.ts'
import { type OwnNames, ownNames, SELF } from './names.ts'
import { withoutImpostors } from './numbers.ts'
import { linesOf } from './text.ts'
import { ALARM, DEPENDENCY, NO_RELEASE } from './vocabulary.ts'

export interface Answer {
  stdout: string
  stderr: string
  /** The program was asked for its version and did not fail, so a number without its name can be believed. */
  trusted: boolean
}

export interface Reading {
  version: string | null
  /** The line that says so. With a null version: the program said that this build has no release number. */
  line: string | null
}

interface Place {
  /** How many lines of substance stand before this one in its stream. Warnings and decoration do not count. */
  rank: number
  /** The line continues a warning, or stands under another component's heading. */
  subordinate: boolean
  /** The output is a usage text. */
  usage: boolean
  trusted: boolean
}

const USAGE = /^\W*(?:usage|synopsis|syntax|options|commands)\b|^\s+--?[a-z]/im
const MAX_LINES_WITH_NUMBERS = 300

/** Weighs every number in both streams, and gives the one that is clearly the program's own version, if any is. */
export function readVersion(answer: Answer, givenNames: readonly string[]): Reading {
  const names = ownNames(givenNames)
  const streams = [linesOf(answer.stdout), linesOf(answer.stderr)]
  const json = /^\s*\{/m.test(answer.stdout.slice(0, 2000)) ? versionInJson(answer.stdout, names) : undefined
  if (json && answer.trusted) return { version: json, line: json }

  let best: Reading & { weight: number } = { version: null, line: null, weight: 0 }
  const mentioned = streams.some((lines) => lines.slice(0, 20).some((line) => names.mark(line).includes(SELF)))
  for (const [index, lines] of streams.entries()) {
    // What comes on stderr beside a real answer is most often somebody else's remark.
    const aside = index === 1 && streams[0]?.some((line) => /\w/.test(line))
    const trusted = answer.trusted && !aside && json === undefined
    for (const found of weighed(lines, names, trusted, mentioned)) {
      if (found.weight > best.weight) best = found
    }
  }
  return { version: best.version, line: best.line }
}

function* weighed(
  lines: readonly string[],
  names: OwnNames,
  trusted: boolean,
  mentioned: boolean,
): Generator<Reading & { weight: number }> {
  const place: Place = { rank: 0, subordinate: false, usage: lines.some((line) => USAGE.test(line)), trusted }
  let budget = MAX_LINES_WITH_NUMBERS
  let above = ''
  for (const line of lines) {
    if (!/[a-z\d\u0400-\u04ff\u3040-\ud7ff]/i.test(line)) {
      if (line === '') above = ''
      continue
    }
    const numbered = /\d/.test(line)
    if (numbered && budget-- === 0) return
    const marked = withoutImpostors(names.mark(line))
    place.subordinate = continues(above, marked)
    const claims = numbered ? claimsIn(marked, names) : []
    if (place.rank < 3 && saysNoRelease(line, marked, names)) yield { version: null, line, weight: 96 }
    else for (const claim of claims) yield { version: claim.version, line, weight: weightOf(claim, place, mentioned) }

    const remark = claims.length === 0 && (ALARM.test(marked) || place.subordinate)
    if (!remark) place.rank++
    if (!place.subordinate || !/^\s/.test(line)) above = claims.length === 0 ? marked : ''
  }
}

/** Whether a line belongs to the one above: "The latest version" / "is 1.9.0", or "Server:" / "  Version: 2.1". */
function continues(above: string, line: string): boolean {
  if (ALARM.test(above) || DEPENDENCY.test(above)) {
    if (/(?::|\b(?:version|is|to|of|with))$/i.test(above) || (/^\s/.test(line) && ALARM.test(above))) return true
  }
  return /^\s/.test(line) && /:$/.test(above) && !/\ue000|^\W*(?:client|cli|version)\b/i.test(above)
}

/** "ffmpeg version N-119453-g37064b2d16": whatever numbers follow are a compiler's or a library's. */
function saysNoRelease(line: string, marked: string, names: OwnNames): boolean {
  if (!/^\W*(?:\ue000|version)/i.test(marked)) return false
  const stated = /^(?:\ue000,? +)?version[:=]? +(.+)/i.exec(names.mark(line).trim())?.[1]
  return stated !== undefined && NO_RELEASE.test(stated) && !/^\S+ \(?v?\d+\.\d|^\w+-v?\d+\.\d/.test(stated)
}

function weightOf(claim: Claim, place: Place, mentioned: boolean): number {
  const weight = standing(claim, place, mentioned)
  if (weight === 0) return 0
  // "This is perl 5, version 36, subversion 0 (v5.36.0)": a dotted number says more, even from within brackets.
  return weight - (claim.bracketed ? 3 : 0) - (claim.dotted ? 0 : claim.labelled ? 4 : 6)
}

function standing({ owner, labelled, dotted }: Claim, place: Place, mentioned: boolean): number {
  const { rank, subordinate, usage } = place
  const trusted = place.trusted && !usage
  if (subordinate && (owner !== 'own' || !trusted)) return 0
  if (!dotted && !trusted && (rank > 0 || !labelled)) return 0
  switch (owner) {
    case 'own':
      return rank === 0 ? 100 : trusted || rank < 4 || labelled ? 88 : 0
    case 'label':
      return rank === 0 ? 90 : trusted || rank < 4 ? 60 : 0
    case 'bare':
      if (!trusted) return labelled && rank < 2 ? 50 : 0
      return rank === 0 ? 90 : dotted && rank < (labelled ? 8 : 2) ? 50 : 0
    case 'suite':
      return rank === 0 ? 85 : rank < 3 && (trusted || labelled) ? 55 : 0
    case 'product':
      if (rank === 0) return trusted || labelled || usage ? 65 : 0
      return trusted && rank < 3 && !mentioned && labelled ? 40 : 0
    case 'bystander':
      return trusted && rank === 0 && !mentioned ? 30 : 0
  }
}
