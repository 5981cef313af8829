import { annotationsFor, fitMessage, type Message, type Problem, type Report, structureOf } from '#core'
import type { BuiltProject } from '#unplugin'
import { coloursFor } from './colours.ts'
import { write } from './output.ts'

/** A headline and labelled rows, on stderr. With a severity, it is set off as a problem is. */
export function tellMessage(message: Message, severity?: Problem['severity']): void {
  const { bold, red, yellow } = coloursFor('stderr')
  const { headline, body } = fitMessage(message, severity ? severity.length + 1 : 0)
  const label = severity ? `\n${bold((severity === 'error' ? red : yellow)(severity))} ` : ''
  write('stderr', `${label}${[bold(headline.join('\n')), ...body].join('\n')}\n`)
}

/** Under GitHub Actions, marks the line that declares each problem. The runner reads stderr too, and stdout stays a result. */
export async function tellAnnotations(checks: readonly { report: Report; project: BuiltProject }[]): Promise<void> {
  const lines = await Promise.all(
    checks.map(({ report, project }) => annotationsFor(report, project, { optionsFile: project.viteConfig })),
  )
  for (const line of new Set(lines.flat())) write('stderr', `${line}\n`)
}

export function tellProblems(problems: readonly Problem[]): void {
  for (const problem of problems) tellMessage(structureOf(problem), problem.severity)
}
