/** Packages that start a program which they do not bring. */
export interface KnownDependency {
  programs: readonly string[]
  /** Packages that bring a copy, and are commonly used with it. */
  unless?: RegExp
}

export const KNOWN_DEPENDENCIES: Readonly<Record<string, KnownDependency>> = {}
