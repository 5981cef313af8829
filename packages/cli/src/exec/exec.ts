import { type Conclusion, ConfigError, hasRequirements, type Report } from '#core'
import { type Call, EXIT } from '../command.ts'
import { nothingDeclared, openProject, resolveCall } from '../selection.ts'
import { tellAnnotations, tellProblems } from '../terminal/problems.ts'
import { environmentFor } from './environment.ts'
import { FINGERPRINT, fingerprintOf } from './fingerprint.ts'
import { overrideVariables } from './overrides.ts'
import { joinRoutes, type Route, routesOf } from './routes.ts'
import { runCommand } from './run.ts'

/** A check that has passed. */
interface Passed {
  root: string
  reports: Report[]
  conclusions: Conclusion[]
  routes: Route[]
}

async function checkProject(call: Call): Promise<Passed | number> {
  const project = await openProject(call)
  if (!hasRequirements(project.config)) throw nothingDeclared(project)
  const { report, conclusions } = await resolveCall(call, project)
  tellProblems(report.problems)
  await tellAnnotations([{ report, project }])
  return report.ok ? { root: project.root, reports: [report], conclusions, routes: routesOf(conclusions) } : EXIT.unmet
}

async function checkPackages(call: Call): Promise<Passed | number> {
  const [{ openWorkspace }, { checkWorkspace }, { tellWorkspaceProblems }] = await Promise.all([
    import('../workspace/open.ts'),
    import('../workspace/check.ts'),
    import('../workspace/report.ts'),
  ])
  const check = await checkWorkspace(call, await openWorkspace(call))
  await tellWorkspaceProblems(check)
  if (check.status !== EXIT.met) return check.status
  const packages = check.checked.map(({ name, resolution }) => ({ name, ...resolution }))
  return {
    root: check.root,
    reports: packages.map(({ report }) => report),
    conclusions: packages.flatMap(({ conclusions }) => conclusions),
    routes: joinRoutes(packages),
  }
}

/** Checks, and then runs the call's command with the copies that were taken. Gives the exit status. */
export async function checkAndRun(call: Call): Promise<number> {
  const [command, ...args] = call.wrapped ?? []
  if (!command) throw new ConfigError('Name the command to run: programs exec make')
  const passed = await (call.flags.recursive ? checkPackages(call) : checkProject(call))
  if (typeof passed === 'number') return passed

  const { root, reports, conclusions, routes } = passed
  const env = {
    ...environmentFor(routes, root),
    ...overrideVariables(conclusions, call.rest),
    [FINGERPRINT]: fingerprintOf(reports),
  }
  const own = routes.filter(({ name }) => name === command)
  const [route] = own
  // With no launcher in between, the command gets variables that a shell would drop.
  return route && own.length === 1 && route.when.length === 0
    ? runCommand(route.path, [...route.args, ...args], env)
    : runCommand(command, args, env)
}
