export type { Candidate, Origin, Skipped } from './candidates/candidate.ts'
export type { Recipe } from './catalog/recipe.ts'
export { ConfigError } from './config/error.ts'
export { nearestName } from './config/nearest.ts'
export {
  findConfigFile,
  hasRequirements,
  loadProject,
  type Project,
  projectFiles,
  projectRoot,
} from './config/project.ts'
export { findRoot } from './config/root.ts'
export {
  type Config,
  defineConfig,
  type OnFail,
  type PluginOptions,
  type ProgramSpec,
  type TypeSpec,
} from './config/types.ts'
export type { ResolveOptions } from './context.ts'
export type { Handler, HandlerName, Handlers, ProgramsEvent, Question } from './events/types.ts'
export * from './files/on-demand.ts'
export { bzip2Version, gnuVersion } from './identity/fetchers.ts'
export type { Fetcher } from './identity/identity.ts'
export { categories, defineCategory, defineInspector } from './inspect/define.ts'
export type { ApacheInfo, InfoOf, OsspUuidInfo, PostgresqlInfo } from './inspect/packages/fields.ts'
export type {
  Category,
  CommonFields,
  Field,
  InspectOptions,
  Inspector,
  InspectorTools,
  PackageInfo,
} from './inspect/types.ts'
export type { LibrarySpec, Search } from './libraries/types.ts'
export * from './on-demand.ts'
export type { Run, RunResult } from './probes/result.ts'
export { CancelledError } from './prompts/cancelled.ts'
export { compareVersions } from './ranges/order.ts'
export { versionMatchesRange } from './ranges/range.ts'
export { reportMessages } from './report/layout.ts'
export { printable, printableLines } from './report/printable.ts'
export type { Conclusion } from './report/program-entry.ts'
export { isTerminal } from './report/terminal.ts'
export type { LibraryEntry, Problem, ProblemCode, ProgramEntry, Report, Severity } from './report/types.ts'
export { showWaiting } from './report/waiting.ts'
export { checkOverrides } from './requirements/choice.ts'
export { explainPrograms, type Resolution, resolvePrograms } from './resolve.ts'
export type { DeclaredSetting, SettingDeclaration, Settings, SettingType, SettingValue } from './settings/types.ts'
export type { Attempt } from './verdicts/attempt.ts'
