import { basename } from 'node:path'
import { type Problem, packageName, type Report, structureOf, unbroken } from '#core'
import type { Call } from '../command.ts'
import { print, printJson } from '../terminal/output.ts'
import { tellAnnotations, tellMessage } from '../terminal/problems.ts'
import { type ReportRows, reportRows, reportTables } from '../terminal/report.ts'
import type { Cell } from '../terminal/table.ts'
import { checkWorkspace, type WorkspaceCheck } from './check.ts'
import { describePackage, listPackages } from './names.ts'
import { openWorkspace } from './open.ts'

type Checked = WorkspaceCheck['checked'][number]

/** Each thing once, with the packages that have it. */
function gather<Package, Thing>(
  packages: readonly Package[],
  thingsOf: (each: Package) => readonly Thing[],
  idOf: (thing: Thing) => string,
): { thing: Thing; packages: Package[] }[] {
  const found = new Map<string, { thing: Thing; packages: Package[] }>()
  for (const each of packages) {
    for (const thing of thingsOf(each)) {
      const id = idOf(thing)
      if (!found.get(id)?.packages.push(each)) found.set(id, { thing, packages: [each] })
    }
  }
  return [...found.values()]
}

const namesOf = (packages: readonly { name: string }[]) => packages.map(({ name }) => name)
const textOfCell = (cell: Cell | undefined) => (typeof cell === 'string' ? cell : (cell?.[0] ?? ''))

function problemsOf({ checked }: WorkspaceCheck): { thing: Problem; packages: Checked[] }[] {
  return gather(
    checked,
    ({ resolution }) => resolution.report.problems,
    ({ severity, message }) => severity + message,
  )
}

/** Its folder, and the name by which a package manager's filter knows it. */
function label({ name, project }: Checked): string {
  const published = packageName(project.root)
  return describePackage(name) + (published && published !== basename(name) ? ` (${published})` : '')
}

/** Each problem once, with the packages that have it, and then each mistake in a config. */
export async function tellWorkspaceProblems(check: WorkspaceCheck): Promise<void> {
  for (const { thing: problem, packages } of problemsOf(check)) {
    const { headline, rows } = structureOf(problem)
    const who = packages.flatMap((each, index) => [index > 0 ? ', ' : '', unbroken(label(each))])
    tellMessage({ headline, rows: [['packages', [who]], ...rows] }, problem.severity)
  }
  const mistakes = gather(
    check.broken,
    ({ error }) => [error.message],
    (message) => message,
  )
  for (const { thing: headline, packages } of mistakes)
    tellMessage({ headline, rows: [['packages', [`${listPackages(namesOf(packages))}: not checked`]]] }, 'error')
  await tellAnnotations(check.checked.map(({ project, resolution }) => ({ project, report: resolution.report })))
}

/** One table on stdout, in which packages with the same need and the same copy share a row, and the problems on stderr. */
export async function printWorkspaceReport(check: WorkspaceCheck): Promise<void> {
  const { checked } = check
  const packages = checked.map(({ name, resolution }) => ({ name, rows: reportRows(resolution) }))
  const joined = (part: keyof ReportRows) =>
    gather(
      packages,
      ({ rows }) => rows[part],
      (row) => row.map(textOfCell).join('\0'),
    )
      .map(({ thing: row, packages: users }) => {
        const everybody = users.length === checked.length && users.length > 3
        return row.toSpliced(-1, 0, everybody ? `all ${users.length}` : listPackages(namesOf(users), 3))
      })
      .sort(
        (one, other) =>
          Number(textOfCell(one[1]) > textOfCell(other[1])) - Number(textOfCell(one[1]) < textOfCell(other[1])),
      )
  const rows = { programs: joined('programs'), libraries: joined('libraries'), settings: joined('settings') }
  const notes = new Set(checked.flatMap(({ resolution }) => resolution.notes))
  if (checked.length > 0) print(reportTables(rows, [...notes], ['packages']))
  await tellWorkspaceProblems(check)
}

export interface WorkspaceReport {
  ok: boolean
  /** Each package's own report, by its folder. */
  packages: Record<string, Report>
  problems: (Problem & { packages: string[] })[]
  /** The packages that could not be checked, each with the mistake in its config. */
  errors: Record<string, string>
}

export function workspaceJson(check: WorkspaceCheck): WorkspaceReport {
  return {
    ok: check.status === 0,
    packages: Object.fromEntries(check.checked.map(({ name, resolution }) => [name, resolution.report])),
    problems: problemsOf(check).map(({ thing, packages }) => ({ ...thing, packages: namesOf(packages) })),
    errors: Object.fromEntries(check.broken.map(({ name, error }) => [name, error.message])),
  }
}

/** `programs check -r`. */
export async function reportWorkspace(call: Call): Promise<number> {
  const check = await checkWorkspace(call, await openWorkspace(call))
  if (call.flags.json) printJson(workspaceJson(check))
  else await printWorkspaceReport(check)
  return check.status
}
