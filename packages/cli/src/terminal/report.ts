import { type Conclusion, columnsOf, markOptional, type ProblemCode, type Resolution, wrapMessage } from '#core'
import { coloursFor } from './colours.ts'
import { print } from './output.ts'
import { tellProblems } from './problems.ts'
import { type Cell, table } from './table.ts'

/** What is wrong with a copy whose version is not the matter. */
const FAULTS: Partial<Record<ProblemCode, string>> = {
  'missing-feature': 'lacks a feature',
  'check-failed': 'check failed',
}

function describeFound({ requirement, entry, taken, elsewhere }: Conclusion): string {
  if (elsewhere) return 'not needed here'
  if (!entry.installed) return taken ? 'cannot run' : 'not found'
  const version = entry.version ?? (requirement.range ? 'unknown' : 'not asked')
  const source = entry.package && `(${entry.package.installer} package ${entry.package.name})`
  const found = [entry.choice, entry.type, version, source].filter(Boolean).join(' ')
  const fault = taken?.verdict.code && FAULTS[taken.verdict.code]
  return fault ? `${found}, ${fault}` : found
}

export type ReportRows = Record<'programs' | 'libraries' | 'settings', Cell[][]>

export function reportRows({ report, conclusions, libraryNeeds }: Resolution): ReportRows {
  const { green, yellow, red, dim } = coloursFor('stdout')
  const severities = new Map(report.problems.map(({ name, severity }) => [name, severity]))
  const mark = (key: string, ok: boolean): Cell => {
    const severity = severities.get(key)
    if (ok) return severity === 'warning' ? ['!', yellow] : ['✓', green]
    return severity === 'error' ? ['✗', red] : severity ? ['!', yellow] : ['-', dim]
  }

  const programs = conclusions.map((conclusion) => {
    const { requirement, entry, need, taken } = conclusion
    const path = entry.path === null ? (taken?.path ?? '') : [entry.path, ...(entry.args ?? [])].join(' ')
    return [
      mark(requirement.key, entry.ok),
      requirement.key,
      markOptional(need, requirement),
      describeFound(conclusion),
      path,
    ]
  })
  const libraries = Object.entries(report.libraries).map(([key, entry]) => {
    const version = entry.installed ? (entry.version ?? 'unknown') : 'not found'
    return [
      mark(key, entry.ok),
      key,
      libraryNeeds.get(key) ?? '',
      version,
      entry.path ?? entry.libDir ?? entry.incDir ?? '',
    ]
  })
  const settings = Object.entries(report.settings).map(([name, value]) => [
    mark(name, !severities.has(name)),
    name,
    JSON.stringify(value),
  ])

  return { programs, libraries, settings }
}

/** The tables, with the notes under them. `more` names the columns that the rows have gained before their last. */
export function reportTables(rows: ReportRows, notes: readonly string[], more: readonly string[] = []): string {
  const { dim } = coloursFor('stdout')
  const headed = (body: Cell[][], ...titles: string[]) =>
    body.length > 0 ? [['', ...titles.toSpliced(-1, 0, ...more)].map((title): Cell => [title, dim]), ...body] : []
  const parts = [
    table([
      ...headed(rows.programs, 'program', 'needed', 'found', 'path'),
      ...headed(rows.libraries, 'library', 'needed', 'found', 'path'),
    ]),
    table(headed(rows.settings, 'setting', 'value')),
    wrapMessage(notes.join('\n'), columnsOf('stdout')),
  ]
  return parts.filter(Boolean).join('\n\n')
}

/** The table of a check on stdout, and its problems on stderr. */
export function printReport(resolution: Resolution): void {
  print(reportTables(reportRows(resolution), resolution.notes))
  tellProblems(resolution.report.problems)
}
