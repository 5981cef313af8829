import type { Environment } from '../../base/machine.ts'
import type { Report } from '../../model/report.ts'
import type { LoadedProject } from '../../project/project.ts'

export interface AnnotationOptions {
  /** The bundler's config, if it is known. Otherwise the plugin's options are looked for in the root's config files. */
  optionsFile?: string | null | undefined
  env?: Environment | undefined
}

/** Under GitHub Actions, a workflow command for each problem, to print on a line of its own. Elsewhere, none. */
export async function annotationsFor(
  report: Report,
  project: LoadedProject,
  { optionsFile, env = process.env }: AnnotationOptions = {},
): Promise<string[]> {
  if (env.GITHUB_ACTIONS !== 'true' || report.problems.length === 0) return []
  const { annotate } = await import('./github.ts')
  return report.problems.map((problem) => annotate(problem, report, project, optionsFile ?? null, env))
}
