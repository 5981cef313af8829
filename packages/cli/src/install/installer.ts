// What the planner and the installers agree on.
import type { Machine, Managers } from '#core'
import type { Wish } from './needs.ts'

/** An installer that is in use for one plan. */
export interface Session {
  name: string
  /** Its executable. It is `null` in a dry run for another machine, where nothing can be asked. */
  file: string | null
  machine: Machine
  managers: Managers
  /** The folder that holds .programs. */
  root: string
  /** The plan is for a machine that has nothing yet. */
  all: boolean
  /** The copies that meet a requirement today, which must stay. */
  inUse: ReadonlySet<string>
}

/** How an installer would meet a wish. */
export interface Offer {
  wish: Wish
  /** The first holds the program. The others bring a feature, or the program that a subcommand belongs to. */
  packages: string[]
  /** Those of the first package that are in range, newest first. It is empty where they cannot be told. */
  versions: string[]
  /** It replaces a copy that came from the same installer. */
  upgrade?: boolean
  /** What the user must do for the step to succeed. */
  caveat?: string
}

/** An offer, or why there is none. `null` says that no package is known. */
export type Answer = Offer | string | null

/** Runs one command. If that fails, it throws a `StepError`. */
export type RunCommand = (
  command: readonly string[],
  options?: { env?: Record<string, string>; cwd?: string; successes?: readonly number[]; terminal?: boolean },
) => Promise<void>

/** One command of a plan. */
export interface Step {
  installer: string
  /** The version of each is the first of its `versions`. */
  offers: readonly Offer[]
  command: readonly string[]
  root: boolean
  /** The size of the download in bytes, where it is known. */
  download?: number | undefined
  /** What it is for, if it only prepares the step that follows. */
  prepares?: string
  /** Where there is more to it than to run `command`. */
  carryOut?(run: RunCommand, say: (note: string) => void): Promise<void>
  /** The same work in a step for each package, so that one bad package does not hold up the others. */
  apart?(): Step[]
}

export interface Installer {
  /** What the executable may be called. */
  commands: readonly string[]
  needsRoot?: boolean
  /** An answer for each wish, in order. It changes nothing. */
  offer(wishes: readonly Wish[], session: Session): Promise<Answer[]>
  /** An offer that proves impossible after all is left out, and given to `withdraw`. */
  steps(offers: readonly Offer[], session: Session, withdraw: (offer: Offer, why: string) => void): Promise<Step[]>
  /** Where it puts commands, if that may be off PATH. */
  binFolders?(session: Session): Promise<string[]>
}

/** A step failed. `output` is the end of what the installer printed. */
export class StepError extends Error {
  readonly output: string

  constructor(message: string, output = '') {
    super(message)
    this.output = output
  }
}
