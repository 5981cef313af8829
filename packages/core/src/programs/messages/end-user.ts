import type { Context } from '../../host/context.ts'
import type { Outcome } from '../verdicts/outcome.ts'
import { describeOutcome, failureRows, headline } from './failure.ts'
import { type Line, layOut, type Row } from './layout.ts'

function whatIsWrong(outcome: Outcome): string {
  if (outcome.taken) return `the copy that was found will not do: ${headline(outcome).replace('found, but ', '')}`
  return outcome.choice && outcome.attempts.length === 0 ? describeOutcome(outcome) : 'it was not found'
}

/** Our own PROGRAMS_ variable is named only to somebody who has set it. */
function wayOut({ requirement, choice, taken }: Outcome): string | false {
  if (choice?.source === 'environment') return `${choice.label} allows no other copy: change it, or remove it to search`
  if (choice?.source === 'saved') return `${choice.label} allows no other copy: change it there, or delete the file`
  const [own] = [requirement.spec.env ?? []].flat()
  const elsewhere = own !== undefined && taken?.verdict.code !== 'check-failed'
  return elsewhere && `if you have ${taken ? 'another copy' : 'it elsewhere'}, set ${own} to its full path`
}

/** A problem's message for the user of a library or a shipped app, who has no config and no `programs` command. */
export function endUserMessage(outcome: Outcome, context: Context): string {
  // What a failed check has printed is for anybody. Every other note is about how to write the requirement.
  const notes = outcome.attempts.map(({ verdict }) => verdict.code === 'check-failed' && verdict.advice)
  const rows = failureRows(outcome, context).map(
    (row): Row<Line> => (row[0] === 'note' ? ['note', [...new Set(notes)]] : row),
  )
  return layOut(`${outcome.requirement.key} is required, but ${whatIsWrong(outcome)}`, [
    ...rows,
    ['override', [wayOut(outcome)]],
  ])
}
