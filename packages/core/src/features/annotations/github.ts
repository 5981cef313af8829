import { isAbsolute } from 'node:path'
import { foldersUp, wayTo } from '../../base/files/folders.ts'
import type { Environment } from '../../base/machine.ts'
import { printable, printableLines } from '../../base/text/printable.ts'
import type { Problem, Report } from '../../model/report.ts'
import { realPath } from '../../project/packages.ts'
import type { LoadedProject } from '../../project/project.ts'
import { isRepository } from '../../project/root.ts'
import { findDeclaration } from './declaration.ts'

const escapeData = (text: string) => text.replace(/[%\r\n]/g, encodeURIComponent)
const escapeProperty = (text: string) => text.replace(/[%\r\n:,]/g, encodeURIComponent)

/** GitHub shows an annotation in a diff only if its path starts at the top of the checkout. */
function checkoutPath(file: string, { root, workspace }: LoadedProject, env: Environment): string {
  const repository = foldersUp(root).find(isRepository)
  const ways = [env.GITHUB_WORKSPACE, repository, workspace ?? root].flatMap((top) =>
    top ? wayTo(realPath(top), realPath(file)) : [],
  )
  return ways.find((way) => !way.startsWith('../') && !isAbsolute(way)) ?? file
}

export function annotate(
  problem: Problem,
  report: Report,
  project: LoadedProject,
  optionsFile: string | null,
  env: Environment,
): string {
  const { file, line } = findDeclaration(problem, report, project, optionsFile) ?? {}
  const properties = Object.entries({
    file: file && checkoutPath(file, project, env),
    line,
    title: printable(`${problem.name}: ${problem.code}`),
  }).flatMap(([name, value]) => (value ? `${name}=${escapeProperty(String(value))}` : []))
  return `::${problem.severity} ${properties.join(',')}::${escapeData(printableLines(problem.message))}`
}
