import * as nearest from './base/text/nearest.ts'
import * as printing from './base/text/printable.ts'
import * as onDemand from './check/on-demand.ts'
import * as declarationFile from './features/declarations/write.ts'
import * as settings from './features/settings/declarations.ts'
import * as terminal from './host/terminal/terminal.ts'
import * as waiting from './host/terminal/waiting.ts'
import * as layout from './programs/messages/layout.ts'
import * as choice from './programs/requirements/choice.ts'
import * as configFile from './project/config-file.ts'
import * as projects from './project/project.ts'
import * as roots from './project/root.ts'

// The documented interface.

export { CancelledError, ConfigError } from './base/error.ts'
export {
  filesInDir,
  firstCatDir,
  firstCatExe,
  firstCatPath,
  firstDir,
  firstExe,
  firstFile,
  firstPath,
} from './base/files/first.ts'
export { multiSearchFile, searchFile } from './base/files/search-file.ts'
// What a shipped app calls in the one-file builds of this entry.
export { resolveOnLoad, startAppWithAllFeatures } from './check/app-config.ts'
export { explainPrograms, resolvePrograms } from './check/explain.ts'
export { loadProject } from './check/load-project.ts'
export { inspect, loadSettings } from './check/on-demand.ts'
export type { Resolution } from './check/resolve.ts'
export { categories, defineCategory, defineInspector } from './features/inspect/define.ts'
export type { ApacheInfo, InfoOf, OsspUuidInfo, PostgresqlInfo } from './features/inspect/packages/fields.ts'
export { libDirs } from './features/libraries/folders.ts'
export * from './find.ts'
export type { Candidate, Origin, Skipped } from './model/candidate.ts'
export {
  type CheckSpec,
  type Config,
  defineConfig,
  type OnFail,
  type PluginOptions,
  type ProgramSpec,
  type ScanOptions,
  type Stub,
  type TypeSpec,
} from './model/config.ts'
export type { Handler, HandlerName, Handlers, ProgramsEvent, Question } from './model/events.ts'
export type { Fetcher } from './model/identity.ts'
export type {
  Category,
  CommonFields,
  Field,
  InspectOptions,
  Inspector,
  InspectorTools,
  PackageInfo,
} from './model/inspector.ts'
export type { LibrarySpec, Search } from './model/library.ts'
export type { ResolveOptions } from './model/options.ts'
export type { Recipe } from './model/recipe/recipe.ts'
export type {
  LibraryEntry,
  PackageRecord,
  Problem,
  ProblemCode,
  ProgramEntry,
  Report,
  Scripts,
  Severity,
} from './model/report.ts'
export type { Run, RunResult } from './model/run.ts'
export type { DeclaredSetting, SettingDeclaration, Settings, SettingType, SettingValue } from './model/settings.ts'
export type { Conclusion } from './programs/conclusion.ts'
export { bzip2Version, gnuVersion } from './programs/identity/fetchers.ts'
export type { Attempt } from './programs/verdicts/attempt.ts'
export type { Project } from './project/project.ts'

// These were released without docs, so they stay.
/** @deprecated It is there for the plugin and the command. */
export const checkOverrides: typeof choice.checkOverrides = choice.checkOverrides
/** @deprecated It is there for the plugin and the command. */
export const configure: typeof onDemand.configure = onDemand.configure
/** @deprecated It is there for the plugin and the command. */
export const configureHelp: typeof onDemand.configureHelp = onDemand.configureHelp
/** @deprecated It is there for the plugin and the command. */
export const declaredSettings: typeof settings.declaredSettings = settings.declaredSettings
/** @deprecated It is there for the plugin and the command. */
export const findConfigFile: typeof configFile.findConfigFile = configFile.findConfigFile
/** @deprecated It is there for the plugin and the command. */
export const findRoot: typeof roots.findRoot = roots.findRoot
/** @deprecated It is there for the plugin and the command. */
export const hasRequirements: typeof projects.hasRequirements = projects.hasRequirements
/** @deprecated It is there for the plugin and the command. */
export const isTerminal: typeof terminal.isTerminal = terminal.isTerminal
/** @deprecated It is there for the plugin and the command. */
export const nearestName: typeof nearest.nearestName = nearest.nearestName
/** @deprecated It is there for the plugin and the command. */
export const printable: typeof printing.printable = printing.printable
/** @deprecated It is there for the plugin and the command. */
export const printableLines: typeof printing.printableLines = printing.printableLines
/** @deprecated It is there for the plugin and the command. */
export const projectFiles: typeof projects.projectFiles = projects.projectFiles
/** @deprecated It is there for the plugin and the command. */
export const projectRoot: typeof projects.projectRoot = projects.projectRoot
/** @deprecated It is there for the plugin and the command. */
export const readResolver: typeof onDemand.readResolver = onDemand.readResolver
/** @deprecated It is there for the plugin and the command. */
export const reportMessages: typeof layout.reportMessages = layout.reportMessages
/** @deprecated It is there for the plugin and the command. */
export const showWaiting: typeof waiting.showWaiting = waiting.showWaiting
/** @deprecated It is there for the plugin and the command. */
export const writeDeclarations: typeof declarationFile.writeDeclarations = declarationFile.writeDeclarations
