import { ConfigError } from '../base/error.ts'
import { realPathOf } from '../base/files/folders.ts'
import { isSync, runAsync, runSync, type Task, wait } from '../base/task.ts'
import type { Origin } from '../model/candidate.ts'
import type { ProgramEntry } from '../model/report.ts'
import { type Conclusion, conclude } from '../programs/conclusion.ts'
import { describeOutcome } from '../programs/messages/failure.ts'
import { decideForCaller } from '../programs/search/caller-options.ts'
import type { Outcome } from '../programs/verdicts/outcome.ts'
import { type FindCall, type FindOptions, type FindSpec, type FindSyncOptions, toFindCall } from './find-call.ts'
import { entryOrThrow } from './program-error.ts'

/** The entry that `findProgram` and its kin give. */
export interface FindEntry extends ProgramEntry {
  /** How the copy came to be tried: `PATH`, `environment`, `usual place` and so on. */
  origin: Origin | null
  /** `path`, with every link followed. */
  realPath: string | null
  /** Why `ok` is false, in one clause. */
  reason?: string
  /** Present if the copy was taken in spite of a doubt, such as that it seems to be another program. */
  warnings?: string[]
}

/** The entry of a program that was found, and will do. */
export interface FoundProgram extends FindEntry {
  installed: true
  ok: true
  path: string
  origin: Origin
  realPath: string
}

/** What a call gives that need not find its program. A test of `ok` tells the two apart. */
type Sought = FoundProgram | (FindEntry & { ok: false; reason: string })

/** A spec under which a call that finds nothing fails. */
type Insisting = FindSpec & { optional?: false | undefined; onFail?: 'error' | undefined; os?: undefined }

/** How each entry was found, so that `listFeatures` asks its program in the same way. */
export const callOfEntry: WeakMap<object, FindCall> = new WeakMap()

function* conclusionOf(outcome: Outcome, { context, options }: FindCall): Task<Conclusion & { entry: FindEntry }> {
  const conclusion = conclude(outcome, context)
  const { ok, path } = conclusion.entry
  const entry: FindEntry = {
    ...conclusion.entry,
    origin: path && outcome.taken ? outcome.taken.origin : null,
    realPath: path && realPathOf(path),
    ...(!ok && { reason: outcome.elsewhere ? 'it is not needed on this system' : describeOutcome(outcome) }),
  }
  if (ok && conclusion.problems.length > 0) entry.warnings = conclusion.problems.map(({ message }) => message)
  if (outcome.requirement.details) {
    if (isSync()) throw new ConfigError(`${outcome.requirement.key}: "details" needs the asynchronous call.`)
    const { inspectFound } = yield* wait(import('../features/inspect/details.ts'))
    entry.details = yield* wait(inspectFound(outcome, context))
  }
  context.signal?.throwIfAborted()
  callOfEntry.set(entry, { requirement: outcome.taken?.requirement ?? outcome.requirement, context, options })
  return { ...conclusion, entry }
}

function* findFirst(call: FindCall): Task<FindEntry> {
  const { requirement, context } = call
  const outcome = yield* decideForCaller(requirement, context)
  return entryOrThrow(yield* conclusionOf(outcome, call), context)
}

function* findAll(call: FindCall): Task<FoundProgram[]> {
  const { requirement, context } = call
  const outcome = yield* decideForCaller(requirement, context, true)
  const copies = new Map<string, FoundProgram>()
  for (const taken of outcome.attempts.filter(({ verdict }) => verdict.ok)) {
    const id = JSON.stringify([taken.fileId, taken.requirement.subcommand])
    if (!copies.has(id)) copies.set(id, (yield* conclusionOf({ ...outcome, taken }, call)).entry as FoundProgram)
  }
  context.signal?.throwIfAborted()
  return [...copies.values()]
}

/**
 * Finds one program, for a library. It reads no project file and keeps nothing.
 * It rejects with a ProgramError, whose message is for an end user, unless the spec is `optional`.
 */
export function findProgram(name: string, spec?: string | Insisting, options?: FindOptions): Promise<FoundProgram>
export function findProgram(name: string, spec: string | FindSpec, options?: FindOptions): Promise<Sought>
export async function findProgram(
  name: string,
  spec: string | FindSpec = '*',
  options: FindOptions = {},
): Promise<FindEntry> {
  return await runAsync(findFirst(toFindCall('findProgram', name, spec, options)))
}

/** What `findProgram` gives. It blocks the thread while the program is asked. */
export function findProgramSync(name: string, spec?: string | Insisting, options?: FindSyncOptions): FoundProgram
export function findProgramSync(name: string, spec: string | FindSpec, options?: FindSyncOptions): Sought
export function findProgramSync(name: string, spec: string | FindSpec = '*', options: FindSyncOptions = {}): FindEntry {
  return runSync(findFirst(toFindCall('findProgramSync', name, spec, options)))
}

/** Every copy that fits, best first, and each file once. The list is empty if there is none. */
export async function findPrograms(
  name: string,
  spec: string | FindSpec = '*',
  options: FindOptions = {},
): Promise<FoundProgram[]> {
  return await runAsync(findAll(toFindCall('findPrograms', name, spec, options)))
}

/** What `findPrograms` gives. It blocks the thread while the programs are asked. */
export function findProgramsSync(
  name: string,
  spec: string | FindSpec = '*',
  options: FindSyncOptions = {},
): FoundProgram[] {
  return runSync(findAll(toFindCall('findProgramsSync', name, spec, options)))
}
