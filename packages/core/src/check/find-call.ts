// What a call of `findProgram` or its kin is given, and the requirement and the context that it comes to.
import { existsSync } from 'node:fs'
import { join, parse, resolve } from 'node:path'
import * as is from '../base/input/checks.ts'
import { type Place, throwConfigError } from '../base/input/place.ts'
import type { Environment } from '../base/machine.ts'
import { CATALOG } from '../catalog/recipes/index.ts'
import { bareContext, type Context } from '../host/context.ts'
import { spawnOnDemand } from '../host/probes/on-demand.ts'
import { createProber } from '../host/probes/prober.ts'
import type { ProgramSpec } from '../model/config.ts'
import type { ProgramEntry } from '../model/report.ts'
import { checkConsistency } from '../programs/requirements/consistency.ts'
import { type Requirement, toRequirement } from '../programs/requirements/requirement.ts'
import { checkPrograms } from '../project/validation/program.ts'

// So that our types hold in a project that has neither the DOM's types nor Node's.
declare global {
  interface AbortSignal {
    readonly aborted: boolean
  }
}

export interface FindSyncOptions {
  /** The whole environment, in place of `process.env`. */
  env?: Environment | undefined
  /** Where the program is asked, and where relative paths start; default: the current folder. */
  cwd?: string | undefined
  /** If PATH has no copy that fits, also searches the PATH of the user's login shell, which a desktop app does not inherit. */
  loginShell?: boolean | undefined
}

export interface FindOptions extends FindSyncOptions {
  /** Ends the search and what it has started. The call then rejects with the signal's reason. */
  signal?: AbortSignal | undefined
}

type Preferred = string | null | undefined | false

/** A spec that stands alone. */
export interface FindSpec extends Omit<ProgramSpec, 'beside' | 'neededBy' | 'pinned' | 'pins' | 'others' | 'bySystem'> {
  /** Paths or names to try before all else. Empty ones are skipped, and one that does not fit is passed over. */
  prefer?: Preferred | readonly Preferred[]
  /** The entry of another program. Its folder is searched first. */
  beside?: Pick<ProgramEntry, 'path'> | undefined
}

export interface FindCall {
  requirement: Requirement
  context: Context
  /** What a later question to the same program is asked under. */
  options: FindSyncOptions
}

const SYNC_OPTIONS: Record<keyof FindSyncOptions, is.Check> = {
  env: is.expecting('an object of variables', (value) => typeof value === 'object' && value !== null),
  cwd: is.expecting(
    'the path of a folder that exists',
    (value) => typeof value === 'string' && existsSync(`${value}/.`),
  ),
  loginShell: is.flag,
}

const checkOptions = is.fields({
  ...SYNC_OPTIONS,
  signal: is.expecting('an AbortSignal', (value) => typeof (value as AbortSignal)?.throwIfAborted === 'function'),
})

const checkSyncOptions = is.fields({
  ...SYNC_OPTIONS,
  signal: (_, place) => throwConfigError(place, 'a synchronous call cannot be aborted; give the spec a "timeout"'),
})

const checkOwnFields = is.fields({
  prefer: is.oneOrMore((value, place) => !value || is.anyText(value, place)),
  beside: is.expecting(
    'the entry of another program, as findProgram gives it',
    (value) => is.isRecord(value) && (value.path === null || typeof value.path === 'string'),
  ),
  pinned: (_, place) => throwConfigError(place, 'this call reads no file of a project; give a "version"'),
})

/** `null` if the current folder has been deleted. */
function startFolder(given = '.'): string | null {
  try {
    return existsSync(resolve(given)) ? resolve(given) : null
  } catch {
    return null
  }
}

/** Validates a call. `caller` is the function's name, for the ConfigError. */
export function toFindCall(caller: string, name: string, given: string | FindSpec, options: FindOptions): FindCall {
  const at = (...path: string[]): Place => ({ source: { name: caller }, path })
  is.text(name, at('name'))
  const { prefer, beside, pinned, ...rest } = (is.isRecord(given) ? given : {}) as FindSpec & { pinned?: unknown }
  const spec = is.isRecord(given) ? rest : (given as string)
  checkOwnFields({ prefer, beside, pinned }, at(name))
  const config = { programs: { [name]: spec } }
  checkPrograms(config.programs, at())
  ;(caller.endsWith('Sync') ? checkSyncOptions : checkOptions)(options, at('options'))
  options.signal?.throwIfAborted()

  // No program can be started in a deleted folder, and no relative path leads anywhere from it.
  const top = parse(process.execPath).root
  const cwd = startFolder(options.cwd)
  const preferred = [prefer].flat().flatMap((each) => each || [])
  const bare = bareContext(
    config,
    { ...options, cwd: cwd ?? join(top, '(deleted folder)'), prefer: preferred },
    { recipes: CATALOG, spawn: spawnOnDemand },
  )
  const context = cwd ? bare : { ...bare, prober: createProber({ ...bare, root: top, spawn: spawnOnDemand }) }
  checkConsistency(config, context.catalog, caller)
  const placed = (each: Requirement): Requirement => ({
    ...each,
    beside: beside?.path ?? null,
    alternatives: each.alternatives.map(placed),
  })
  return {
    requirement: placed(toRequirement(name, spec, context)),
    context,
    options: { env: options.env, cwd: cwd ?? top },
  }
}
