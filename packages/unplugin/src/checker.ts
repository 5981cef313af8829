import { type PluginOptions, projectRoot } from '#core'
import { type Checked, check } from './check.ts'
import type { News } from './log.ts'
import { literal } from './module/literal.ts'
import { isProduction } from './stubs.ts'
import { changedSince, stampsOf } from './watching/stamps.ts'

export type { Checked }

/** Holds the current check of one plugin, which all of its hooks and environments share. */
export class Checker {
  options: PluginOptions
  /** The bundler's root. */
  from: string
  /** Whether the build is one that could be shipped, and so takes no stubs. A tool that has a mode sets it. */
  production: boolean = isProduction()
  #current: Promise<Checked> | undefined
  /** What `#current` has come to, once it has. */
  #last: Checked | undefined
  #files: string[] = []
  #stamps = ''
  #told = ''

  constructor(options: PluginOptions, from: string = process.cwd()) {
    this.options = options
    this.from = from
  }

  /** The current check, which is started if there is none. It never rejects. */
  current(): Promise<Checked> {
    return this.#current ?? this.again()
  }

  again(): Promise<Checked> {
    const started = Date.now()
    this.#last = undefined
    const current = check(this.from, this.options, this.production).then((checked) => {
      // A config that does not load cannot tell which files it imports, and the mistake may be in one of them.
      if (checked.error !== null) checked.files = [...new Set([...this.#files, ...checked.files])]
      if (current !== this.#current) return checked
      // A file that was saved during the check may have been read before that.
      this.#stamps = changedSince(checked.files, started) ? '' : stampsOf(checked.files)
      this.#last = checked
      this.#files = checked.files
      return checked
    })
    this.#current = current
    return current
  }

  /** Whether a file has changed since a check that has ended. */
  isStale(): boolean {
    return this.#last !== undefined && stampsOf(this.#last.files) !== this.#stamps
  }

  /** For a watcher's rebuild, which most often is about a source file: checks again only after a failure or a change. */
  refresh(): Promise<Checked> {
    return this.isStale() || this.#last?.error ? this.again() : this.current()
  }

  /** The notes and warnings of a check, or none if they are the ones that this gave last time. */
  news({ notes, warnings }: Checked): News {
    const before = this.#told
    this.#told = JSON.stringify([notes, warnings])
    return this.#told === before ? { notes: [], warnings: [] } : { notes, warnings }
  }
}

const shared = new Map<string, Checker>()

/**
 * The process's one checker for this root and these options. A framework runs several builds for one command, and
 * often loads its config anew for each, but its user should be asked and told once.
 */
export function sharedChecker(options: PluginOptions, from: string): Checker {
  const steering = Object.entries(process.env).filter(([name]) => /^(?:PATH$|PROGRAMS_)/i.test(name))
  const key = literal([projectRoot(from), options, steering], String)
  const checker = shared.get(key) ?? new Checker(options, from)
  shared.set(key, checker)
  // Their functions have the same text, but may see other values.
  checker.options = options
  return checker
}
