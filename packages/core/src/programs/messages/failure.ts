import type { Context } from '../../host/context.ts'
import type { Advice } from '../../model/recipe/advice.ts'
import { describeSearch, describeSkipped } from '../search/describe.ts'
import { type Attempt, isDeadOffPath } from '../verdicts/attempt.ts'
import type { Outcome } from '../verdicts/outcome.ts'
import { installLines } from './install-row.ts'
import { type Line, type Row, unbroken } from './layout.ts'
import { describeNeed } from './need.ts'

/** A copy as it would be called, and what became of it. */
export function describeAttempt({ path, requirement, verdict }: Attempt): string {
  return `${[path, ...(verdict.code === 'not-found' ? [] : requirement.subcommand)].join(' ')}: ${verdict.reason}`
}

/** How an outcome stands, in one clause. */
export function describeOutcome({ taken, choice, skipped, attempts }: Outcome): string {
  const told = taken ?? attempts[0]
  if (told) return describeAttempt(told)
  if (!choice) return 'no copy was found'
  if (choice.value === null) return `${choice.label} says that it is not available`
  if (choice.path === null) return `${choice.label} names "${choice.value}", which is not on PATH`
  const state = skipped.find(({ kind }) => kind === 'file')?.reason
  if (state) return `${choice.label} names ${choice.path}: ${state}`
  return `${choice.label} names ${choice.path}, which ${choice.source === 'saved' ? 'is no longer there' : 'does not exist'}`
}

/** What is wrong, in a clause that follows the key. */
export function headline(outcome: Outcome): string {
  const { taken, requirement, attempts, choice } = outcome
  if (!taken) return choice && attempts.length === 0 ? describeOutcome(outcome) : 'not found'
  const which = requirement.alternatives.length > 0 ? `${taken.requirement.key}: ` : ''
  const { code, reason } = taken.verdict
  if (code === 'not-runnable') return `${which}found, but it cannot be run`
  return which + (code === 'timed-out' ? `no answer within ${taken.requirement.timeout} ms` : reason)
}

/** A recipe's remedy is prose, or a command that starts with a path or an installer and may end in a remark. */
function remedyLine(remedy: string): Line {
  const [, command, remark = ''] =
    /^((?:["'&/]|[A-Z]:\\|(?:sudo|apt|dnf|pacman|apk|brew|rustup|gh|go) ).*?)( \([^()]*\))?$/.exec(remedy) ?? []
  return command ? [unbroken(command), remark] : remedy
}

const prefixed = (prefix: string, line: Line): Line => [prefix, line].flat()

/** How to get what one search did not find. Where the program is there, installing it again would mend nothing. */
function howToGet({ requirement, taken, attempts }: Outcome, { machine }: Context): Line[] {
  const { recipe, subcommand } = requirement
  const refused = attempts.map(({ path, verdict }) => ({ path, code: verdict.code }))
  const lines = (known: Advice = {}, copies = refused) => installLines(known, machine, copies)
  if (taken?.verdict.code === 'check-failed') return []
  if (taken?.verdict.code === 'missing-feature' && taken.verdict.remedies?.length)
    return taken.verdict.remedies.map(remedyLine)
  if (subcommand.length === 0) return lines(recipe)
  const known = recipe?.subcommands?.[subcommand.join(' ')]
  const host = taken ?? attempts[0]
  if (!host) return [...lines(recipe), ...lines(known).map((line) => prefixed(`for ${subcommand.join(' ')}: `, line))]
  const added = typeof known?.install === 'function' ? known.install(host.path, machine) : known?.install
  return added && !taken?.verdict.installed
    ? [remedyLine(added)]
    : lines(
        known,
        refused.filter(({ code }) => code !== 'not-found'),
      )
}

/** The command of the `install` row, on two lines if it takes two, and the home page. */
export function installAdvice(outcome: Outcome, context: Context): { command: string | null; url: string | null } {
  const part = outcome.parts.find(({ taken }) => taken && taken === outcome.taken) ?? outcome.parts[0] ?? outcome
  const { recipe, subcommand } = part.requirement
  const commands = howToGet(part, context)
    .flat()
    .flatMap((piece) => (typeof piece === 'string' ? [] : piece.unbroken))
  return {
    command: commands.join('\n') || null,
    url: recipe?.subcommands?.[subcommand.join(' ')]?.homeUrl ?? recipe?.homeUrl ?? null,
  }
}

/** What was needed, each copy that was tried, and how to install the program. It holds no advice about a config. */
export function failureRows(outcome: Outcome, context: Context): Row<Line>[] {
  const { requirement, attempts, taken, choice } = outcome
  const parts = outcome.parts.length > 0 ? outcome.parts : [outcome]
  const labelled = (part: Outcome, lines: readonly Line[]) =>
    requirement.alternatives.length > 0
      ? lines.map((line, index) => (index === 0 ? prefixed(`${part.requirement.key}: `, line) : line))
      : lines
  const unfound = parts.filter((part) => part.attempts.every(isDeadOffPath))
  const skipped = parts.flatMap((part) =>
    part.choice?.path || part.choice?.value === null ? [] : describeSkipped(part.skipped, context),
  )
  const users =
    requirement.spec.neededBy?.flatMap(({ by, version }) => (by && (version ?? '*') === '*' ? [by] : [])) ?? []
  const failedChecks = attempts.filter(({ verdict }) => verdict.code === 'check-failed')
  const hints = [
    ...failedChecks.flatMap(({ verdict }) => verdict.remedies ?? []),
    requirement.hint,
    ...parts.map((part) => part.requirement.hint),
  ]
  const refusedChoices = choice
    ? []
    : unfound.filter((part) => part.choice).flatMap((part) => labelled(part, [describeOutcome(part)]))
  return [
    ['needed', [describeNeed(requirement), users.length > 0 && `by ${users.join(' and ')}`]],
    ['tried', [...attempts.map(describeAttempt), ...refusedChoices]],
    ['skipped', [...new Set(skipped)]],
    ['looked', [...new Set(unfound.flatMap((part) => (part.choice ? [] : describeSearch(part.requirement, context))))]],
    ['note', [...new Set(attempts.map(({ verdict }) => verdict.advice))]],
    ['hint', [...new Set(hints)]],
    [
      'install',
      taken?.verdict.code === 'check-failed' ? [] : parts.flatMap((part) => labelled(part, howToGet(part, context))),
    ],
  ]
}
