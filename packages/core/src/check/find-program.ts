import { existsSync } from 'node:fs'
import { resolve } from 'node:path'
import * as is from '../base/input/checks.ts'
import { currentMachine, type Environment } from '../base/machine.ts'
import type { Context } from '../host/context.ts'
import { pathFolders } from '../host/executables/path-folders.ts'
import { createProber } from '../host/probes/prober.ts'
import type { Config, ProgramSpec } from '../model/config.ts'
import type { Events } from '../model/events.ts'
import type { ProgramEntry } from '../model/report.ts'
import { checkConsistency } from '../programs/requirements/consistency.ts'
import { checkPrograms } from '../project/validation/program.ts'
import { resolveOne } from './resolve-one.ts'

export interface FindOptions {
  /** The whole environment, in place of `process.env`. */
  env?: Environment | undefined
  /** Where the program is asked, and where relative paths start; default: the current folder. */
  cwd?: string | undefined
  /** Ends the search and what it has started. The call then rejects with the signal's reason. */
  signal?: AbortSignal | undefined
}

/** A spec that stands alone. */
export type FindSpec = Omit<ProgramSpec, 'beside' | 'neededBy'>

/** The entry of a program that was found, and will do. */
export interface FoundProgram extends ProgramEntry {
  installed: true
  ok: true
  path: string
}

/** A spec under which a call that finds nothing rejects. */
type Insisting = FindSpec & { optional?: false | undefined; onFail?: 'error' | undefined; os?: undefined }

const checkOptions = is.fields({
  env: is.expecting('an object of variables', (value) => typeof value === 'object' && value !== null),
  cwd: is.expecting(
    'the path of a folder that exists',
    (value) => typeof value === 'string' && existsSync(`${value}/.`),
  ),
  signal: is.expecting('an AbortSignal', (value) => typeof (value as AbortSignal)?.throwIfAborted === 'function'),
} satisfies Record<keyof FindOptions, is.Check>)

const UNHEARD: Events = {
  info: async () => {},
  error: async () => {},
  unknown: async () => null,
  confirm: async ({ value }) => value,
  heard: () => false,
  anew: () => UNHEARD,
}

/** Not by `createContext`, whose saved answers, cache and prompts would go into every bundle that calls `findProgram`. */
function contextWithoutProject(config: Config, { env, cwd = '.', signal }: FindOptions): Context {
  const machine = currentMachine({ env, cwd: resolve(cwd) })
  return {
    config,
    root: machine.cwd,
    machine,
    argv: [],
    path: pathFolders(machine),
    binFolders: [],
    cache: null,
    saved: { format: 1 },
    events: UNHEARD,
    prober: createProber(machine.cwd, machine, null, [], signal),
  }
}

/**
 * Finds one program, for a library. It reads no project file and writes nothing.
 * It rejects with a ProgramError, whose message is for an end user, unless the spec is `optional`.
 */
export function findProgram(name: string, spec?: string | Insisting, options?: FindOptions): Promise<FoundProgram>
export function findProgram(name: string, spec: string | FindSpec, options?: FindOptions): Promise<ProgramEntry>
export async function findProgram(
  name: string,
  spec: string | FindSpec = '*',
  options: FindOptions = {},
): Promise<ProgramEntry> {
  const source = { name: 'findProgram' }
  is.text(name, { source, path: ['name'] })
  const config = { programs: { [name]: spec } }
  checkPrograms(config.programs, { source, path: [] })
  checkConsistency(config, source.name)
  checkOptions(options, { source, path: ['options'] })
  options.signal?.throwIfAborted()
  const entry = await resolveOne(name, contextWithoutProject(config, options))
  options.signal?.throwIfAborted()
  return entry
}
