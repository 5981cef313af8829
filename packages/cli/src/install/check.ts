// The check that an install starts and ends with.
import type { Environment } from '#core'
import { type Call, EXIT } from '../command.ts'
import { openProject, resolveCall } from '../selection.ts'
import { isOverride } from '../targets.ts'
import { tellAnnotations } from '../terminal/problems.ts'
import { printReport } from '../terminal/report.ts'
import type { Checked } from './needs.ts'

/** The check of one project, or of a workspace. */
export interface Check {
  root: string
  checked: readonly Checked[]
  status: number
  /** Prints it as `programs check` does. */
  print(): Promise<void>
  json(): object
}

export type Checker = (env?: Environment) => Promise<Check>

async function openWorkspaceChecker(call: Call): Promise<Checker> {
  const [{ openWorkspace }, { checkWorkspace }, { printWorkspaceReport, workspaceJson }] = await Promise.all([
    import('../workspace/open.ts'),
    import('../workspace/check.ts'),
    import('../workspace/report.ts'),
  ])
  const workspace = await openWorkspace(call)
  return async (env) => {
    const check = await checkWorkspace(call, workspace, { env })
    return { ...check, print: () => printWorkspaceReport(check), json: () => workspaceJson(check) }
  }
}

export async function openChecker(call: Call): Promise<Checker> {
  if (call.flags.recursive) return openWorkspaceChecker(call)
  const named = call.rest.some((word) => !isOverride(word))
  const project = await openProject(call, named ? 'named programs' : 'whole config')
  return async (env) => {
    const resolution = await resolveCall(call, project, { env })
    return {
      root: project.root,
      checked: [{ project, resolution }],
      status: resolution.report.ok ? EXIT.met : EXIT.unmet,
      async print() {
        printReport(resolution)
        await tellAnnotations([{ report: resolution.report, project }])
      },
      json: () => resolution.report,
    }
  }
}
