import { messageOf } from '../../base/error.ts'
import { flagName, readFlags } from '../../base/input/flags.ts'
import { nearestName } from '../../base/text/nearest.ts'
import { printable } from '../../base/text/printable.ts'
import type { Context } from '../../host/context.ts'
import type { Config } from '../../model/config.ts'
import type { Problem, Report, Severity } from '../../model/report.ts'
import { severityOf } from '../../model/report.ts'
import type { Settings } from '../../model/settings.ts'
import { toProblem, unbroken } from '../../programs/messages/layout.ts'
import { readDeclarations } from './declarations.ts'
import { SettingsStore } from './store.ts'

/** The settings' part of a report. A bad value is a problem, and the one under it stays. */
export function resolveSettings(
  declared: Config['settings'],
  context: Context,
): { values: Report['settings']; scripts: Settings['scripts']; problems: Problem[] } {
  const store = new SettingsStore(readDeclarations(declared, context.root), context)
  const problems: Problem[] = []
  const report = (name: string, headline: string, severity: Severity = severityOf({}, context.config)) => {
    const command = unbroken(`programs configure --${name} VALUE`)
    problems.push(
      toProblem({ code: 'invalid-setting', severity, name }, { headline, rows: [['override', [[command]]]] }),
    )
  }

  const { warning } = store.declarations
  if (warning)
    problems.push({ code: 'no-settings', severity: 'warning', name: String(declared), message: printable(warning) })

  // pnpm hands a script the `--` that npm takes for itself.
  const { values, rest } = readFlags(
    context.argv.filter((argument) => argument !== '--'),
    store.names,
  )
  for (const [name, given] of values) {
    try {
      store.setFromFlags(name, given)
    } catch (error) {
      report(name, `${messageOf(error)}, in --${name}`)
    }
  }
  for (const [name, fault] of store.faults) report(name, fault)
  // The caller's own flags are in argv too, so only one that is nearly a setting's is worth a word.
  for (const typed of rest
    .filter((argument) => argument.startsWith('--'))
    .flatMap((argument) => flagName(argument) ?? [])) {
    const meant = nearestName(typed, store.names)
    if (meant !== null) report(meant, `--${typed} is no setting. Did you mean --${meant}?`, 'warning')
  }
  return { values: Object.fromEntries(store.values), scripts: store.scripts, problems }
}
