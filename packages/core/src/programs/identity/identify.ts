import { messageOf } from '../../base/error.ts'
import { realPathOf } from '../../base/files/folders.ts'
import { programName } from '../../base/files/names.ts'
import type { Task } from '../../base/task.ts'
import type { Asking, Identity, Subject } from '../../model/identity.ts'
import type { Run } from '../../model/run.ts'
import { implementationsOf, isCalled } from '../../reader/implementations.ts'
import { AsyncFetchError, runFetcher } from './fetching.ts'
import { whyMiseShimIsEmpty } from './mise-shims.ts'
import { checkOverrideIdentity } from './override-mismatch.ts'
import { queryVersion, quoted, type VersionAnswer } from './query-version.ts'

type WantedType = Subject['types'][number]

/** Finds out what a file is and which version. It throws only on an abort, or for a `fetch` that cannot be waited for. */
export function* identify(subject: Subject, run: Run): Task<Identity> {
  try {
    return yield* examine(subject, run)
  } catch (error) {
    if (error instanceof AsyncFetchError) throw error
    return { kind: 'unreadable', reason: `its version could not be read: ${messageOf(error)}` }
  } finally {
    // An abort may pass through a `fetch`, which can catch it or wrap it.
    subject.signal?.throwIfAborted()
  }
}

function* examine(subject: Subject, run: Run): Task<Identity> {
  const real = realPathOf(subject.path)
  if (programName(real) === 'mise' && programName(subject.path) !== 'mise') {
    const reason = yield* whyMiseShimIsEmpty(subject.path, real, run)
    if (reason) return { kind: 'not-runnable', reason }
  }
  if (subject.types.length > 0) return yield* amongTypes(subject, run)
  const answer = yield* ask(subject, subject, run)
  const { identity } = answer
  // A config's own `fetch` or `pattern` has recognised what it reads.
  const recognised = subject.fetch ?? subject.pattern
  if (!subject.chosen || recognised || identity.kind !== 'program' || identity.doubt) return identity
  const doubt = checkOverrideIdentity(subject, real, answer)
  return doubt ? { ...identity, doubt } : identity
}

function* ask(subject: Subject, custom: Asking, run: Run): Task<VersionAnswer> {
  const byRecipe = custom.args === undefined && custom.pattern === undefined
  if (byRecipe && !custom.fetch) {
    for (const { name, fetch } of implementationsOf(subject.recipe)) {
      const identity = fetch && (yield* runFetcher(fetch, subject, run))
      if (identity) return { identity: withType(identity, name), headline: '' }
    }
  }
  const fetch = custom.fetch ?? (byRecipe ? subject.recipe?.fetch : undefined)
  if (!fetch) return yield* queryVersion(subject, custom, run)
  const reason = 'its fetch did not recognise it'
  const identity = (yield* runFetcher(fetch, subject, run)) ?? { kind: 'other', version: null, type: null, reason }
  return { identity, headline: '' }
}

/** The first of the config's types that recognises the program decides. */
function* amongTypes(subject: Subject, run: Run): Task<Identity> {
  let byArgsAlone: Identity | undefined
  let plain: VersionAnswer | undefined
  for (const type of subject.types) {
    const ownReading = type.fetch !== undefined || type.pattern !== undefined
    const custom = ownReading || type.args ? { ...type, args: type.args ?? subject.args } : subject
    if (custom === subject) plain ??= yield* ask(subject, subject, run)
    const answer =
      plain && custom === subject
        ? plain
        : yield* ask(subject, { ...custom, pattern: custom.pattern ?? subject.pattern }, run)
    const { identity } = answer
    if (identity.kind === 'other') continue
    if (identity.kind !== 'program') return identity
    if (type.fetch || (ownReading ? identity.version !== null : yield* isOfType(type, answer, subject, run))) {
      return withType(identity, type.name)
    }
    // All that such a type says is how to ask, so an answer recognises it, unless another type knows better.
    if (type.args && identity.version !== null && identity.type === null) byArgsAlone ??= withType(identity, type.name)
  }
  return byArgsAlone ?? noneOfThem(subject, plain ?? (yield* ask(subject, subject, run)))
}

function* isOfType({ name }: WantedType, answer: VersionAnswer, subject: Subject, run: Run): Task<boolean> {
  // The spec's own `pattern` or `fetch` gives a number and no more, so the implementation is told as it usually is.
  const customised = subject.pattern !== undefined || subject.fetch !== undefined
  const { identity, headline, output } = customised ? yield* queryVersion(subject, { args: subject.args }, run) : answer
  const known = implementationsOf(subject.recipe).find((type) => folded(type.name) === folded(name))
  if (known) return identity.kind === 'program' && identity.type === known.name
  return output !== undefined && isCalled(name, headline, output)
}

function noneOfThem(subject: Subject, { identity, headline }: VersionAnswer): Identity {
  if (identity.kind !== 'program') return identity
  const wanted = subject.types.map(({ name }) => name).join(' or ')
  const reason = identity.type ? `it is ${identity.type}, not ${wanted}` : `it is not ${wanted}${quoted(headline)}`
  return { ...identity, kind: 'other', reason }
}

function withType(identity: Identity, type: string): Identity {
  return identity.kind === 'program' ? { ...identity, type } : identity
}

/** `AppleClang`, `apple-clang` and `Apple clang` are one name. */
function folded(name: string): string {
  return name.toLowerCase().replace(/[-_ ]/g, '')
}
