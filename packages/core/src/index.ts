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
export { compareVersions } from './base/ranges/order.ts'
export { versionMatchesRange } from './base/ranges/range.ts'
export { explainPrograms, resolvePrograms } from './check/explain.ts'
export { type FindOptions, type FindSpec, type FoundProgram, findProgram } from './check/find-program.ts'
export { inspect, loadSettings } from './check/on-demand.ts'
export { ProgramError } from './check/program-error.ts'
export type { Resolution } from './check/resolve.ts'
export { categories, defineCategory, defineInspector } from './features/inspect/define.ts'
export type { ApacheInfo, InfoOf, OsspUuidInfo, PostgresqlInfo } from './features/inspect/packages/fields.ts'
export { libDirs } from './features/libraries/folders.ts'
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
export { loadProject, type Project } from './project/project.ts'

// These are there for the plugin and the command. They were released without docs, so they stay.

export {
  /** @deprecated */
  nearestName,
} from './base/text/nearest.ts'
export {
  /** @deprecated */
  printable,
  /** @deprecated */
  printableLines,
} from './base/text/printable.ts'
export {
  /** @deprecated */
  resolveOnLoad,
  /** @deprecated */
  startAppWithAllFeatures,
} from './check/app-config.ts'
export {
  /** @deprecated */
  configure,
  /** @deprecated */
  configureHelp,
  /** @deprecated */
  readResolver,
} from './check/on-demand.ts'
export {
  /** @deprecated */
  writeDeclarations,
} from './features/declarations/write.ts'
export {
  /** @deprecated */
  declaredSettings,
} from './features/settings/declarations.ts'
export {
  /** @deprecated */
  isTerminal,
} from './host/terminal/terminal.ts'
export {
  /** @deprecated */
  showWaiting,
} from './host/terminal/waiting.ts'
export {
  /** @deprecated */
  reportMessages,
} from './programs/messages/layout.ts'
export {
  /** @deprecated */
  checkOverrides,
} from './programs/requirements/choice.ts'
export {
  /** @deprecated */
  findConfigFile,
} from './project/config-file.ts'
export {
  /** @deprecated */
  hasRequirements,
  /** @deprecated */
  projectFiles,
  /** @deprecated */
  projectRoot,
} from './project/project.ts'
export {
  /** @deprecated */
  findRoot,
} from './project/root.ts'
