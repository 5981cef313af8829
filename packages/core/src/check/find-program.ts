import { existsSync } from 'node:fs'
import { resolve } from 'node:path'
import * as is from '../base/input/checks.ts'
import type { Environment } from '../base/machine.ts'
import { CATALOG } from '../catalog/recipes/index.ts'
import { bareContext } from '../host/context.ts'
import { spawnOnDemand } from '../host/probes/on-demand.ts'
import type { ProgramSpec } from '../model/config.ts'
import type { ProgramEntry } from '../model/report.ts'
import type { Conclusion } from '../programs/conclusion.ts'
import { checkConsistency } from '../programs/requirements/consistency.ts'
import { checkPrograms } from '../project/validation/program.ts'
import { entryOrThrow } from './program-error.ts'
import { concludePrograms } from './programs.ts'
import type { Features } from './resolve.ts'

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
  checkOptions(options, { source, path: ['options'] })
  options.signal?.throwIfAborted()
  const context = bareContext(
    config,
    { ...options, cwd: resolve(options.cwd ?? '.') },
    { recipes: CATALOG, spawn: spawnOnDemand },
  )
  checkConsistency(config, context.catalog, source.name)
  const inspectFound: Features['inspectFound'] = async (...args) =>
    (await import('../features/inspect/details.ts')).inspectFound(...args)
  const [conclusion] = (await concludePrograms(context, {}, inspectFound)) as [Conclusion]
  options.signal?.throwIfAborted()
  return entryOrThrow(conclusion, context)
}
