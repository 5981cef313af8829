import {
  annotationsFor,
  ConfigError,
  checkConfig,
  fitProblem,
  fitTerminal,
  hasRequirements,
  type LoadedProject,
  loadProject,
  messageOf,
  type PluginOptions,
  projectFiles,
  projectRoot,
  type Report,
  reportMessages,
  showWaiting,
  unextendedImporter,
  writeDeclarations,
} from '#core'
import { PLUGIN_NAME } from './log.ts'
import { reportModules } from './module/code.ts'
import type { Modules } from './module/print.ts'
import { type RuntimeModules, runtimeModules } from './module/runtime.ts'
import { stubsOf } from './stubs.ts'

/** What one check has for a bundler. */
export interface Checked {
  /** The message that fails the build. */
  error: string | null
  warnings: string[]
  /** Lines for the build log. */
  notes: string[]
  /** The files, present or not, whose change calls for another check. */
  files: string[]
  modules: Modules
  /** `null` if its config could not be loaded. */
  project: LoadedProject | null
  /** The declaration file, if one is written. */
  declarations: string | null
  /** The message that fails the build if this file may not import the module: it belongs to another project. */
  refuseImporter(importer: string | undefined): Promise<string | null>
  /** `null` when the check failed, or is left to the machine that loads the bundle. */
  report: Report | null
  /** Set with `resolve: 'runtime'`. */
  runtime: RuntimeModules['runtime'] | null
}

/** The widest label that a bundler puts before a message. */
const LABEL_WIDTH = `[plugin ${PLUGIN_NAME}] `.length

const NOTHING_DECLARED =
  'No requirement was found. Declare programs in the plugin\'s options, in programs.config.json or under "programs" in package.json.'

const fit = (message: string): string => fitTerminal(message, LABEL_WIDTH)

async function resolveProject(project: LoadedProject, production: boolean): Promise<Partial<Checked>> {
  const { root, config } = project
  const { stubbed, warnings: aboutStubs } = stubsOf(project, production)
  if (config.resolve === 'runtime') {
    const { warnings, ...rest } = await runtimeModules(project, { stubbed })
    return { ...rest, warnings: [...aboutStubs, ...warnings].map(fit) }
  }
  const { report, notes } = await checkConfig(config, { root, stubbed, onWait: showWaiting() })
  const { warnings, error } = reportMessages(report, (problem) => fitProblem(problem, LABEL_WIDTH))
  // A bundler's logger would put its label before each, and a workflow command must start its line.
  for (const line of await annotationsFor(report, project)) process.stderr.write(`${line}\n`)
  const told = { notes, warnings: [...aboutStubs.map(fit), ...warnings] }
  return error === null ? { ...told, report, modules: reportModules(report) } : { ...told, error }
}

/** Loads the project, resolves it, and writes its declaration file. It never rejects. */
export async function check(from: string, options: PluginOptions, production: boolean): Promise<Checked> {
  const checked: Checked = {
    error: null,
    warnings: [],
    notes: [],
    files: projectFiles(projectRoot(from), options),
    modules: {},
    project: null,
    declarations: null,
    refuseImporter: async () => null,
    report: null,
    runtime: null,
  }
  try {
    const project = await loadProject({ from, options, onFile: (file) => checked.files.push(file) })
    checked.project = project
    checked.files = project.files
    checked.refuseImporter = async (importer) => (importer ? unextendedImporter(importer, project) : null)
    Object.assign(checked, await resolveProject(project, production))
    if (!hasRequirements(project.config)) checked.warnings.push(fit(NOTHING_DECLARED))
    // A read-only checkout can still be built.
    const written = await writeDeclarations(project).catch(
      (error: Error) => void checked.warnings.push(fit(error.message)),
    )
    checked.declarations = written?.file ?? null
  } catch (error) {
    const told = error instanceof Error && !(error instanceof ConfigError) ? error.stack : undefined
    checked.error = fit(told ?? messageOf(error))
  }
  return checked
}
