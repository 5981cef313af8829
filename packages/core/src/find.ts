// The whole of @unplugin-programs/find. index.ts exports all of it too.
export { type CommandLine, commandLine } from './base/command-line.ts'
export { ConfigError } from './base/error.ts'
export { compareVersions } from './base/ranges/order.ts'
export { versionMatchesRange } from './base/ranges/range.ts'
export type { FindOptions, FindSpec, FindSyncOptions } from './check/find-call.ts'
export {
  type FindEntry,
  type FoundProgram,
  findProgram,
  findProgramSync,
  findPrograms,
  findProgramsSync,
} from './check/find-program.ts'
export { listFeatures, listFeaturesSync } from './check/list-features.ts'
export { ProgramError } from './check/program-error.ts'
export type { Origin } from './model/candidate.ts'
export type { ProblemCode, ProgramEntry } from './model/report.ts'
