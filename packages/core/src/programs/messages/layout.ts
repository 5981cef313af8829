import { printable, printableLines } from '../../base/text/printable.ts'
import { type Line, textOf, unbroken, wrapLine, wrapMessage } from '../../base/text/wrap.ts'
import { columnsOf } from '../../host/terminal/terminal.ts'
import type { Problem, Report } from '../../model/report.ts'

export { type Line, textOf, type Unbroken, unbroken } from '../../base/text/wrap.ts'

export type Row<Text extends Line = string> = readonly [
  label: string,
  lines: readonly (Text | null | undefined | false)[],
]

/** A headline, then labelled rows in two columns. Rows without a line are left out. */
export interface Message {
  headline: string
  rows: readonly Row<Line>[]
}

const LABEL_WIDTH = 10

/** A problem is plain data, which is compared and printed as JSON, so its structure is kept beside it. */
const structures = new WeakMap<Problem, Message>()

function safeLines(line: Line): Line[] {
  if (typeof line === 'string' || textOf(line).includes('\n')) return printableLines(textOf(line)).split('\n')
  return [line.map((piece) => (typeof piece === 'string' ? printable(piece) : unbroken(printable(piece.unbroken))))]
}

function labelledLines(rows: readonly Row<Line>[]): [lead: string, line: Line][] {
  return rows.flatMap(([label, lines]) =>
    lines
      .flatMap((line) => (line ? safeLines(line) : []))
      .map((line, index): [string, Line] => [`  ${(index === 0 ? `${label}:` : '').padEnd(LABEL_WIDTH)}`, line]),
  )
}

/** A message as text, with no line broken. */
export function layOut(headline: string, rows: readonly Row<Line>[]): string {
  return [printable(headline), ...labelledLines(rows).map(([lead, line]) => lead + textOf(line))].join('\n')
}

/** The lines of a message at the width of stderr. `taken` is how much of the first a label such as "error " uses. */
export function fitMessage({ headline, rows }: Message, taken = 0): { headline: string[]; body: string[] } {
  const width = columnsOf('stderr')
  return {
    headline: wrapMessage(printableLines(headline), width, taken).split('\n'),
    body: labelledLines(rows).flatMap(([lead, line]) => wrapLine(lead, line, width)),
  }
}

export function toProblem({ code, severity, name }: Omit<Problem, 'message'>, message: Message | string): Problem {
  if (typeof message === 'string') return { code, severity, name, message }
  const problem = { code, severity, name, message: layOut(message.headline, message.rows) }
  structures.set(problem, { ...message, headline: printable(message.headline) })
  return problem
}

/** A problem's headline and rows. One that was made from plain text is all headline. */
export function structureOf(problem: Problem): Message {
  return structures.get(problem) ?? { headline: problem.message, rows: [] }
}

/** A problem's message at the width of stderr. */
export function fitProblem(problem: Problem, taken = 0): string {
  const { headline, body } = fitMessage(structureOf(problem), taken)
  return [...headline, ...body].join('\n')
}

/** What a build says of a report: each warning, and all errors as one text, or `null` if there is none. */
export function reportMessages(
  { problems }: Report,
  show: (problem: Problem) => string = ({ message }) => message,
): { warnings: string[]; error: string | null } {
  const messagesOf = (wanted: string) =>
    problems.filter(({ severity }) => severity === wanted).map((problem) => show(problem))
  const errors = messagesOf('error')
  const heading = errors.length > 1 ? [`${errors.length} requirements are not met.`] : []
  return { warnings: messagesOf('warning'), error: errors.length > 0 ? [...heading, ...errors].join('\n\n') : null }
}
