// What to say when the copy that was taken is not the one that a person would expect.
import { printable } from '../../base/text/printable.ts'
import type { Context } from '../../host/context.ts'
import { onPath } from '../../host/executables/lookup.ts'
import type { Candidate, Found, Origin } from '../../model/candidate.ts'
import type { Problem } from '../../model/report.ts'
import { inEnvironments } from '../search/environments.ts'
import { copiesIn } from '../search/steps.ts'
import type { Outcome } from '../verdicts/outcome.ts'
import { describeAttempt, failureRows } from './failure.ts'
import { toProblem } from './layout.ts'

const OWN_FIRST = "the project's own copy comes first"
const CONFIG_FIRST = 'the config puts it first'
const PREFERENCES: Partial<Record<Origin, string>> = {
  prefer: 'it is preferred',
  command: CONFIG_FIRST,
  beside: CONFIG_FIRST,
  dirs: CONFIG_FIRST,
  home: CONFIG_FIRST,
  node_modules: OWN_FIRST,
  'project environment': OWN_FIRST,
}

function isOnPath({ origin }: Candidate): boolean {
  return origin === 'PATH' || origin === 'default PATH'
}

function isProjects({ origin }: Found): boolean {
  return origin === 'project environment'
}

function notTheShells({ attempts, taken, choice }: Outcome, context: Context): string | null {
  if (!taken) return null
  const passedOver = attempts
    .slice(0, taken.verdict.ok || isOnPath(taken) ? attempts.indexOf(taken) : undefined)
    .find((each) => isOnPath(each) && each.requirement === taken.requirement)
  const first = isOnPath(taken) && !taken.requirement.recipe?.lastResort
  const shell = passedOver ?? (first ? null : onPath([taken.command], context))
  if (!shell || shell.fileId === taken.fileId) return null
  const preference = choice ? `chosen by ${choice.label}` : (PREFERENCES[taken.origin] ?? 'that one is a last resort')
  return `the shell's ${shell.path} (${passedOver?.verdict.reason ?? preference})`
}

function notTheProjects({ taken }: Outcome, context: Context): string | null {
  if (!taken?.verdict.ok || !isOnPath(taken) || context.config.preferLocal) return null
  const own = [...copiesIn(inEnvironments(taken.requirement.commands, taken.requirement, context))]
  // An activated environment is on PATH.
  if (!own[0] || own.some(({ fileId }) => fileId === taken.fileId)) return null
  return `the project's own ${own[0].path} (PATH comes first, unless the config has preferLocal: true)`
}

/** One line, when the copy taken is not the one that the shell would run, or not the project's own. */
export function shadowNote(outcome: Outcome, context: Context): string | null {
  const { requirement, taken } = outcome
  if (!taken?.verdict.installed) return null
  const others = [notTheShells(outcome, context), notTheProjects(outcome, context)].filter(Boolean).join(', nor ')
  return others ? printable(`${requirement.key}: using ${taken.path}, not ${others}`) : null
}

/** Under `preferLocal`, a warning if the project's own copy would not do and another has stood in for it. */
export function localPassedOver(outcome: Outcome, context: Context): Problem[] {
  const { requirement, attempts, skipped, taken } = outcome
  if (!context.config.preferLocal || !taken?.verdict.ok) return []
  const own = attempts.find((each) => isProjects(each) && !each.verdict.ok)
  // A virtual environment's python is a link, which dangles once the system's Python is upgraded.
  const broken = isProjects(taken) ? undefined : skipped.find((each) => isProjects(each) && each.kind === 'file')
  const tried = own ? describeAttempt(own) : broken && `${broken.path}: ${broken.reason}`
  if (!tried) return []
  // Any other advice would install the program on the machine, and not into this environment.
  const canBeAdded = own?.verdict.remedies?.length || own?.verdict.code === 'not-found'
  const alone = canBeAdded && { ...outcome, requirement: own.requirement, attempts: [own], taken: own, parts: [] }
  const advice = alone ? failureRows(alone, context).filter(([label]) => label === 'install') : []
  const headline = `${requirement.key}: the project's own copy was passed over`
  return [
    toProblem(
      { code: 'local-passed-over', severity: 'warning', name: requirement.key },
      { headline, rows: [['tried', [tried]], ['using', [taken.path]], ...advice] },
    ),
  ]
}
