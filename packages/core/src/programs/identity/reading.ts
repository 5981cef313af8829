import { basename } from 'node:path'
import { interpreterOf } from '../../base/files/read.ts'
import type { Slot } from '../../host/cache/cache.ts'
import { slotOfResult } from '../../host/probes/prober.ts'
import type { Asking, Subject } from '../../model/identity.ts'
import type { RunResult } from '../../model/run.ts'
import { beforeFailure, firstLine, hasFailureStatus } from '../../reader/failures.ts'
import { type Implementation, namesakeIn, recognise } from '../../reader/implementations.ts'
import { excerpt, type Streams, versionByPattern } from '../../reader/pattern.ts'
import { type Answer, readVersion } from '../../reader/read.ts'
import { isComplaint, isTrouble } from '../../reader/refusals.ts'
import { isPlaceholder } from '../../reader/releases.ts'
import type { Reading } from '../../reader/select.ts'

/** What one run says of the program. */
export interface Finding {
  version: string | null
  /** It told its version, or that this build has none. Nothing more need be asked. */
  final: boolean
  /** The line in which it introduced itself, else its first. */
  headline: string
  type: Implementation | undefined
  /** The unrelated program that it turned out to be. */
  namesake: string | undefined
}

/** Reads a run by the config's pattern, else by the type's or the recipe's, else as any program's. */
export function findingOf(result: RunResult, direct: boolean, subject: Subject, custom: Asking): Finding {
  const { recipe } = subject
  const answer = answerOf(result, direct)
  const shown = excerpt(answer)
  const opening = firstLine(answer.stdout) || firstLine(answer.stderr)
  let general: Reading | undefined
  const read = (): Reading => {
    const prescribed = (custom.args ?? recipe?.args)?.join('\0') === result.args.join('\0')
    general ??= ownReading({ ...answer, prescribed }, subject, slotOfResult.get(result))
    return general
  }
  const headline = (): string => read().line ?? opening

  if (custom.pattern !== undefined) {
    // A pattern of the config's own has said which implementation is meant.
    const version = versionByPattern(custom.pattern, custom.args ? answer : withoutErrors(answer, answer))
    return { version, final: version !== null, headline: opening, type: undefined, namesake: undefined }
  }
  const type = recognise(recipe, shown, headline)
  const pattern = type?.pattern ?? recipe?.pattern
  const matched = pattern === undefined ? null : versionByPattern(pattern, withoutErrors(shown, answer))
  const { version, line } =
    matched === null && (pattern === undefined || recipe?.fallback) ? read() : { version: matched, line: null }
  return {
    version: version === null || isPlaceholder(version) ? null : (recipe?.decode?.(version) ?? version),
    final: version !== null || line !== null,
    headline: subject.types.length > 0 ? headline() : (line ?? opening),
    type,
    namesake: namesakeIn(recipe, shown),
  }
}

/** A loose pattern would find a number in "Error: 7.2 is not installed". */
function withoutErrors(streams: Streams, { complaining }: Answer): Streams {
  const calm = (output: string): string => output.replace(/.+/g, (line) => (isTrouble(line) ? '' : line))
  return complaining ? { stdout: calm(streams.stdout), stderr: calm(streams.stderr) } : streams
}

function ownReading(answer: Answer, subject: Subject, slot: Slot | undefined): Reading {
  const names = namesOf(subject)
  const read = (): Reading => readVersion(answer, names)
  const reading = slot ? slot.reading([answer, names], read) : read()
  // A config that gives the question or the type knows what stands behind its script.
  const known = answer.prescribed || subject.types.length > 0
  return !known && isPassedOn(reading.line ?? '', subject.path, names) ? { version: null, line: null } : reading
}

function answerOf(result: RunResult, direct: boolean): Answer {
  // Of a run that ended as a shim's or a shell's failures do, only the opening words can be the program's.
  const clean = (output: string): string =>
    hasFailureStatus(result) ? firstLine(beforeFailure(output, result)) : beforeFailure(output, result)
  const complaining = isComplaint(result)
  return {
    stdout: clean(result.stdout),
    stderr: clean(result.stderr),
    trusted: direct && (result.exitCode === 0 || (failsTersely(result) && !complaining)),
    complaining,
  }
}

/** A failing status does not void an answer that is one short line and ends in its number. */
function failsTersely(result: RunResult): boolean {
  const terse = /^(?:[^\n]{0,50}\d\.\d[\w.+-]{0,20}|[\w.+-]+ \d{3,8})$/.test((result.stdout + result.stderr).trim())
  return terse && result.ending === 'exited' && !hasFailureStatus(result)
}

function namesOf({ command, path, recipe }: Subject): string[] {
  return [command, path, ...(recipe ? [recipe.name, ...(recipe.commands ?? []), ...(recipe.keys ?? [])] : [])]
}

const UTILITY = /^(\w+) \(GNU (?:coreutils|diffutils|findutils|grep|sed)\) /

/**
 * Whether a banner is that of a utility to which a script handed its arguments, as `cat "$1"` does.
 * A script that is named after the utility (`egrep`, `gsed`, `sort-wrapper`) stands for it.
 */
export function isPassedOn(banner: string, path: string, names: readonly string[]): boolean {
  const utility = UTILITY.exec(banner)?.[1]
  if (utility === undefined) return false
  const namesake = new RegExp(`(?:^|[^a-z])(?:gnu|g?[efr]?)${utility}(?![a-z])`, 'i')
  return !names.some((name) => namesake.test(basename(name))) && interpreterOf(path) !== undefined
}
