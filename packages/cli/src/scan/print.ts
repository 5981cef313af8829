import { printable, printableLines } from '#core'
import { coloursFor } from '../terminal/colours.ts'
import { print, tell } from '../terminal/output.ts'
import { type Cell, table } from '../terminal/table.ts'
import type { ProgramResult, ScanResult } from './result.ts'
import type { Place } from './use.ts'

const MOST_USES = 3
const MOST_LINES = 20

const placeText = ({ file, line }: Place) => `${file}:${line}`

export function shortened(lines: readonly string[], most: number = MOST_LINES): string[] {
  return lines.length > most + 1 ? [...lines.slice(0, most), `and ${lines.length - most} more`] : [...lines]
}

function rowsOf({ name, declared, os, uses }: ProgramResult): Cell[][] {
  const { green, red } = coloursFor('stdout')
  const places = uses.map((use) => placeText(use) + (use.dependency ? ` (${use.dependency})` : ''))
  const [first = '', ...others] = shortened(places, MOST_USES)
  const status: Cell = declared ? 'declared' : ['undeclared', red]
  return [
    [declared ? ['✓', green] : ['✗', red], os ? `${name} (${os.join(', ')})` : name, status, first],
    ...others.map((place) => ['', '', '', place]),
  ]
}

function section(title: string, lines: readonly string[]): string[] {
  return lines.length > 0 ? [[title, ...shortened(lines).map((line) => `  ${printable(line)}`)].join('\n')] : []
}

export function printResult(result: ScanResult): void {
  const { dim } = coloursFor('stdout')
  const heading = ['', 'program', '', 'used at'].map((title): Cell => [title, dim])
  const parts = [
    result.used.length > 0 ? table([heading, ...result.used.flatMap(rowsOf)]) : 'No outside program is started.',
    ...section('These dependencies declare programs. Name them under "extends":', result.extends),
    ...section('Declared, but unused:', result.unused),
    ...section('The command of these calls cannot be told:', result.unresolved.map(placeText)),
  ]
  print(parts.join('\n\n'))
}

/** What goes to stderr, with `--json` too. */
export function tellNotes({ skipped, otherCopies }: ScanResult): void {
  for (const text of section(
    'Skipped:',
    skipped.map(({ file, reason }) => `${file}: ${reason}`),
  ))
    tell(`\n${text}`)
  for (const copy of otherCopies) {
    const entry = /^[a-z_]\w*$/i.test(copy.key) ? `programs.${copy.key}` : `programs['${copy.key}']`
    const lines = [
      `note: ${placeText(copy)} starts ${copy.name} by its bare name, and will not get the copy that is checked`,
      `  checked: ${copy.taken}`,
      `  on PATH: ${copy.onPath ?? 'none'}`,
      `  to mend: start ${entry}.path from virtual:programs, or run it under "programs exec"`,
    ]
    tell(`\n${printableLines(lines.join('\n'))}`)
  }
}
