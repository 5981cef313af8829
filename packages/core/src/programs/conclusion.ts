import { printable } from '../base/text/printable.ts'
import type { Context } from '../host/context.ts'
import { stablePath } from '../host/executables/stable-path.ts'
import type { Problem, ProgramEntry } from '../model/report.ts'
import { severityOf } from '../model/report.ts'
import { describeUntried } from './abilities/missing.ts'
import { toProblem } from './messages/layout.ts'
import { describeNeed } from './messages/need.ts'
import { programMessage } from './messages/program-message.ts'
import { localPassedOver, shadowNote } from './messages/shadow.ts'
import { looksLikeSubcommand } from './requirements/names.ts'
import { type Attempt, isDeadOffPath } from './verdicts/attempt.ts'
import { isInsisted, type Outcome } from './verdicts/outcome.ts'

/** An outcome with what the report makes of it. */
export interface Conclusion extends Outcome {
  entry: ProgramEntry
  problems: Problem[]
  /** What the requirement allows, in words. */
  need: string
  /** A line if the copy taken is not the one that the shell would run, and one if a feature was not tried. */
  note: string | null
}

function unmet(outcome: Outcome, context: Context): Problem[] {
  const { requirement, taken, choice, attempts } = outcome
  const code = taken ? taken.verdict.code : 'not-found'
  const isNoCopy = (attempt: Attempt) => isDeadOffPath(attempt) || attempt.verdict.code === 'not-found'
  const absent = attempts.every(isNoCopy) && (!choice?.value || attempts.length > 0)
  if (code === null || outcome.elsewhere || (absent && requirement.optional)) return []
  const insisted = isInsisted(outcome)
  const tolerated = insisted || taken?.verdict.ok
  const message = programMessage(outcome, context, insisted)
  const severity = tolerated ? 'warning' : severityOf(requirement, context.config)
  return [toProblem({ code, severity, name: requirement.key }, message)]
}

function temporaryPath({ requirement: { key, overrideNames } }: Outcome, path: string): Problem {
  return toProblem(
    { code: 'temporary-path', severity: 'warning', name: key },
    {
      headline: `${key}: its path will not outlive this shell`,
      rows: [
        ['using', [path]],
        ['override', [`set ${overrideNames[0]} to a lasting copy, or use resolve: 'runtime'`]],
      ],
    },
  )
}

/** `args` and `choice` are there whenever the config could call for them, so that the declared types hold. */
function howToCall({ requirement: { spec, commands }, taken }: Outcome): Pick<ProgramEntry, 'args' | 'choice'> {
  const met = taken?.verdict.installed ? taken.requirement : null
  const args = [...(met?.subcommand ?? [])]
  if (spec.anyOf) return { args, choice: met?.key ?? null }
  return args.length > 0 || commands.some(looksLikeSubcommand) ? { args } : {}
}

function untriedNote({ requirement, taken }: Outcome): string | null {
  const untried = taken?.verdict.untried
  return untried ? printable(`${requirement.key}: ${describeUntried(untried, taken.requirement)}`) : null
}

export function conclude(outcome: Outcome, context: Context): Conclusion {
  const problems = [...unmet(outcome, context), ...localPassedOver(outcome, context)]
  const entry: ProgramEntry = { installed: false, ok: false, path: null, version: null, type: null }
  if (outcome.taken?.verdict.installed) {
    const {
      path,
      verdict: { ok, version, type, package: record },
    } = outcome.taken
    const lasting = stablePath(path)
    if (lasting === null) problems.push(temporaryPath(outcome, path))
    Object.assign(entry, { installed: true, ok, path: lasting ?? path, version, type }, record && { package: record })
  }
  return {
    ...outcome,
    entry: { ...entry, ...howToCall(outcome) },
    problems,
    need: describeNeed(outcome.requirement),
    note: [shadowNote(outcome, context), untriedNote(outcome)].filter(Boolean).join('\n') || null,
  }
}
