// The documented interface.

export { CancelledError, ConfigError } from './base/error.ts'
export { compareVersions } from './base/ranges/order.ts'
export { versionMatchesRange } from './base/ranges/range.ts'
export { explainPrograms, resolvePrograms } from './check/explain.ts'
export { type FindOptions, type FindSpec, type FoundProgram, findProgram } from './check/find-program.ts'
export { ProgramError } from './check/program-error.ts'
export type { Resolution } from './check/resolve.ts'
export * from './features/file-helpers.ts'
export { categories, defineCategory, defineInspector } from './features/inspect/define.ts'
export type { ApacheInfo, InfoOf, OsspUuidInfo, PostgresqlInfo } from './features/inspect/packages/fields.ts'
export type { Candidate, Origin, Skipped } from './model/candidate.ts'
export {
  type CheckSpec,
  type Config,
  defineConfig,
  type OnFail,
  type PluginOptions,
  type ProgramSpec,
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
export { inspect, loadSettings } from './on-demand.ts'
export type { Conclusion } from './programs/conclusion.ts'
export { bzip2Version, gnuVersion } from './programs/identity/fetchers.ts'
export type { Attempt } from './programs/verdicts/attempt.ts'
export { loadProject, type Project } from './project/project.ts'
