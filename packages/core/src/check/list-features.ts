import { pathOfEntry } from '../base/command-line.ts'
import { ConfigError } from '../base/error.ts'
import { programName } from '../base/files/names.ts'
import { runAsync, runSync, type Task } from '../base/task.ts'
import type { ProgramEntry } from '../model/report.ts'
import { listFeatureNames } from '../programs/abilities/features.ts'
import { type FindOptions, type FindSyncOptions, toFindCall } from './find-call.ts'
import { callOfEntry } from './find-program.ts'
import { ProgramError } from './program-error.ts'

function* namesOf(caller: string, entry: ProgramEntry, kind: string, options: FindOptions | undefined): Task<string[]> {
  const path = pathOfEntry(caller, entry)
  // An entry from anywhere else, such as virtual:programs, is known by its file's name.
  const found = callOfEntry.get(entry)
  const { requirement: named, context } = toFindCall(caller, programName(path), '*', options ?? found?.options ?? {})
  const requirement = found?.requirement ?? named
  const kinds = Object.keys(requirement.recipe?.has ?? {})
  if (!kinds.includes(kind)) {
    const known = kinds.length > 0 ? `Its kinds are: ${kinds.join(', ')}.` : 'It has no kinds.'
    throw new ConfigError(`${caller}: ${requirement.key} has no kind "${kind}". ${known}`)
  }
  const listed = yield* listFeatureNames(path, kind, requirement, context)
  context.signal?.throwIfAborted()
  if (!('code' in listed)) return [...listed]
  const code = listed.code ?? 'missing-feature'
  throw new ProgramError(`${path}: ${listed.reason}`, { code, program: requirement.key, entry })
}

/**
 * The names of one kind that a program has, such as ffmpeg's `encoders`, sorted. It is asked anew, in the environment and
 * the folder in which it was found unless there are `options`.
 */
export async function listFeatures(entry: ProgramEntry, kind: string, options?: FindOptions): Promise<string[]> {
  return await runAsync(namesOf('listFeatures', entry, kind, options))
}

/** What `listFeatures` gives. It blocks the thread while the program is asked. */
export function listFeaturesSync(entry: ProgramEntry, kind: string, options?: FindSyncOptions): string[] {
  return runSync(namesOf('listFeaturesSync', entry, kind, options))
}
