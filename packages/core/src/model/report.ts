import type { Config, OnFail } from './config.ts'
import type { PackageInfo } from './inspector.ts'
import type { SettingValue } from './settings.ts'

export type ProblemCode =
  | 'not-found'
  | 'not-runnable'
  | 'timed-out'
  | 'version-unknown'
  | 'version-mismatch'
  | 'wrong-type'
  | 'missing-feature'
  | 'check-failed'
  | 'invalid-setting'
  | 'no-settings'
  | 'temporary-path'
  | 'local-passed-over'
  | 'header-only'

export type Severity = 'error' | 'warning'

export interface Problem {
  code: ProblemCode
  severity: Severity
  /** The key of the program, library or setting. */
  name: string
  /** All that is needed to mend it, on several lines, without colours. */
  message: string
}

/** An installer's record of the package that owns a file. */
export interface PackageRecord {
  /** `npm`, `dpkg`, `Homebrew` and so on. */
  installer: string
  name: string
  version: string
}

export interface ProgramEntry {
  /** A copy was found and started. Then `path` is set. */
  installed: boolean
  /** That copy meets the requirement, whatever the severity. */
  ok: boolean
  path: string | null
  version: string | null
  type: string | null
  /** With a subcommand or `anyOf`: the words that go before the caller's own arguments. */
  args?: string[]
  /** With `anyOf`: the key of the alternative that was taken. */
  choice?: string | null
  /** Set when the program tells no version, and `version` is that of the package that installed it. */
  package?: PackageRecord
  details?: PackageInfo
}

export interface LibraryEntry {
  installed: boolean
  ok: boolean
  /** The shared library. */
  path: string | null
  version: string | null
  incDir: string | null
  libDir: string | null
  soLibDir: string | null
}

/** The scripts of an INI file: those to install, and those that generate a file, with the file. Paths are as written. */
export interface Scripts {
  install: string[]
  generate: Record<string, string>
}

export interface Report {
  /** No problem has the severity `'error'`. */
  ok: boolean
  programs: Record<string, ProgramEntry>
  libraries: Record<string, LibraryEntry>
  /** `null` for a setting that has no valid value. */
  settings: Record<string, SettingValue | null>
  /** Set when `settings` names an INI file. */
  scripts?: Scripts
  problems: Problem[]
}

/** What a spec of any kind may say of its own failure. */
export interface Tolerance {
  optional?: boolean | undefined
  onFail?: OnFail | undefined
}

/** How much it weighs when a requirement is not met. An error fails the build, so code that runs can count on it. */
export function severityOf({ optional, onFail }: Tolerance, config: Config): Severity {
  return optional || (onFail ?? config.onFail) === 'warn' ? 'warning' : 'error'
}
