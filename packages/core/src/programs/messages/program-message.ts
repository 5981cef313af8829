import { shellCommand } from '../../base/text/quote.ts'
import type { Context } from '../../host/context.ts'
import type { Outcome } from '../verdicts/outcome.ts'
import { failureRows, headline } from './failure.ts'
import { type Line, type Message, type Row, unbroken } from './layout.ts'

function describeOverride({ requirement, choice, parts }: Outcome, { machine }: Context): Line[] {
  const [name] = requirement.overrideNames
  const [command = ''] = (parts[0]?.requirement ?? requirement).commands
  const file = /^[\w.+-]+$/.test(command) ? command : 'program'
  const assignment = `${name}=${machine.platform === 'win32' ? `C:\\path\\to\\${file}.exe` : `/path/to/${file}`}`
  const save = unbroken(shellCommand(['programs', 'configure', assignment], machine))
  switch (choice?.source) {
    case 'saved':
      return [
        ['choose again: ', save],
        [
          `or forget all saved answers${choice.label.includes('/') ? ', in the workspace root' : ''}: `,
          unbroken('programs configure --reset'),
        ],
      ]
    case 'argument':
    case 'environment':
      return [`${choice.label} allows no other copy: change it, or remove it to search`]
    default:
      return [`set ${assignment}`, ['or save it: ', save]]
  }
}

/** A problem's message for a developer: what went wrong, and how to point at another copy. */
export function programMessage(outcome: Outcome, context: Context, insisted: boolean): Message {
  const { requirement, taken } = outcome
  const title = `${requirement.key}: ${headline(outcome)}`
  if (taken?.verdict.ok)
    return {
      headline: title,
      rows: [
        ['using', [taken.path]],
        ['note', [taken.verdict.advice]],
      ],
    }
  const rows = failureRows(outcome, context).map(
    ([label, lines]): Row<Line> => [
      label,
      label === 'note' && insisted ? [...lines, 'It is used all the same, because it was insisted on.'] : lines,
    ],
  )
  return { headline: title, rows: [...rows, ['override', describeOverride(outcome, context)]] }
}
