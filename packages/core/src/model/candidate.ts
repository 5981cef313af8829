/** The ways in which a user, or a library's caller, names a copy. */
export type ChoiceSource = 'prefer' | 'argument' | 'environment' | 'saved' | 'answer'

/**
 * How a copy came to be tried. The search goes in this order, but `preferLocal` puts `project environment` before PATH.
 * `default PATH` stands in where PATH is unset.
 */
export type Origin =
  | ChoiceSource
  | 'command'
  | 'beside'
  | 'dirs'
  | 'home'
  | 'node_modules'
  | 'PATH'
  | 'default PATH'
  | 'project environment'
  | 'login shell'
  | 'usual place'
  | 'versioned name'
  | 'registry'
  | 'locator'

/** An executable file that may be the program. */
export interface Candidate {
  /** Absolute, and as found: a symlink is not followed. */
  path: string
  /** The name that it was looked up by. */
  command: string
  origin: Origin
  /** The same for every path to one file. */
  fileId: string
  /** It is off PATH, in a folder where a file does not show that its program is installed. */
  shim?: true
}

/** A PATH entry, or a file with the right name, that was not tried. */
export interface Skipped {
  path: string
  origin: Origin
  reason: string
  /** `entry`: a PATH entry. `repeat`: a file that was tried by another path. `file`: a file or folder of no use. */
  kind: 'entry' | 'repeat' | 'file'
}

export type Found = Candidate | Skipped

export function isCandidate(found: Found): found is Candidate {
  return 'fileId' in found
}

export function isChosen({ origin }: Candidate): boolean {
  return ['prefer', 'argument', 'environment', 'saved', 'answer'].includes(origin)
}

/** Nobody named this copy, and the app's shell would not start it by the program's name. */
export function isOffPath({ origin }: Candidate): boolean {
  return ['project environment', 'login shell', 'usual place', 'versioned name', 'registry', 'locator'].includes(origin)
}
