import { statSync } from 'node:fs'
import {
  ConfigError,
  explainPrograms,
  hasRequirements,
  loadProject,
  type PluginOptions,
  type Project,
  projectFiles,
  projectRoot,
  type Report,
  reportMessages,
  showWaiting,
  writeDeclarations,
} from '#core'
import { type Modules, reportModules } from './module/code.ts'
import { runtimeModules } from './module/runtime.ts'

export const PLUGIN_NAME = 'unplugin-programs'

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
  /** `null` when the check failed, or is left to the machine that loads the bundle. */
  report: Report | null
  /** Set with `resolve: 'runtime'`. */
  runtime: { configFile: string | null } | null
}

const NOTHING_DECLARED =
  'No requirement was found. Declare programs in the plugin\'s options, in programs.config.json or under "programs" in package.json.'

/** An error whose message is all there is to read. */
export function plainError(message: string): Error {
  const error = Object.assign(new Error(message), { stack: '' })
  // Vite prints an error through util.inspect, which would put it in brackets.
  return Object.defineProperty(error, Symbol.for('nodejs.util.inspect.custom'), { value: () => message })
}

async function resolveProject(project: Project, options: PluginOptions): Promise<Partial<Checked>> {
  const { root, config, file } = project
  if (config.resolve === 'runtime')
    return { modules: await runtimeModules(project, options), runtime: { configFile: file } }
  const { report, notes } = await explainPrograms(config, { root, onWait: showWaiting() })
  const { warnings, error } = reportMessages(report)
  return error === null ? { report, notes, warnings, modules: reportModules(report) } : { notes, warnings, error }
}

async function check(from: string, options: PluginOptions): Promise<Checked> {
  const checked: Checked = {
    error: null,
    warnings: [],
    notes: [],
    files: projectFiles(projectRoot(from), options),
    modules: {},
    report: null,
    runtime: null,
  }
  try {
    const project = await loadProject({ from, options })
    checked.files = projectFiles(project.root, project.config)
    Object.assign(checked, await resolveProject(project, options))
    if (!hasRequirements(project.config)) checked.warnings.push(NOTHING_DECLARED)
    // A read-only checkout can still be built.
    await writeDeclarations(project).catch((error: Error) => checked.warnings.push(error.message))
  } catch (error) {
    checked.error =
      error instanceof Error
        ? ((error instanceof ConfigError ? error.message : error.stack) ?? error.message)
        : String(error)
  }
  return checked
}

function stampsOf(files: readonly string[]): string {
  return files
    .map((file) => statSync(file, { throwIfNoEntry: false }))
    .map((stats) => `${stats?.ctimeMs} ${stats?.size}`)
    .join()
}

/** Holds the current check of one plugin, which all of its hooks and environments share. */
export class Checker {
  readonly options: PluginOptions
  /** The bundler's root. */
  from: string = process.cwd()
  #current: Promise<Checked> | undefined
  #stamps = ''

  constructor(options: PluginOptions) {
    this.options = options
  }

  /** The current check, which is started if there is none. It never rejects. */
  current(): Promise<Checked> {
    return this.#current ?? this.again()
  }

  again(): Promise<Checked> {
    const started = Date.now()
    this.#current = check(this.from, this.options).then((checked) => {
      // A file that was saved during the check may have been read before that.
      const steady = checked.files.every((file) => (statSync(file, { throwIfNoEntry: false })?.ctimeMs ?? 0) < started)
      this.#stamps = steady ? stampsOf(checked.files) : ''
      return checked
    })
    return this.#current
  }

  /** For a watcher's rebuild, which most often is about a source file: checks again only after a failure or a change. */
  refresh(): Promise<Checked> {
    const last = this.#current
    if (!last) return this.again()
    this.#current = last.then((checked) =>
      checked.error === null && stampsOf(checked.files) === this.#stamps ? checked : this.again(),
    )
    return this.#current
  }
}
