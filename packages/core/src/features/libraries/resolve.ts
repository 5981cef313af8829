import type { Context } from '../../host/context.ts'
import type { Config } from '../../model/config.ts'
import type { LibrarySpec } from '../../model/library.ts'
import type { LibraryEntry, Problem, Report } from '../../model/report.ts'
import { severityOf } from '../../model/report.ts'
import { toProblem } from '../../programs/messages/layout.ts'
import { markOptional } from '../../programs/messages/need.ts'
import { judgeVersion } from '../../programs/verdicts/verdict.ts'
import { libraryCopies } from './locate.ts'
import { describeLibraryNeed, type Failure, headerOnlyMessage, libraryMessage } from './message.ts'
import { demandsOn, toWanted } from './wanted.ts'

const ABSENT: LibraryEntry = {
  installed: false,
  ok: false,
  path: null,
  version: null,
  incDir: null,
  libDir: null,
  soLibDir: null,
}

async function resolveLibrary(
  name: string,
  spec: LibrarySpec,
  context: Context,
): Promise<{ entry: LibraryEntry; problems: Problem[] }> {
  await context.events.info(`Looking for the library ${name}`, name)
  const wanted = toWanted(name, spec, context)
  const rangesOf = (terms: LibrarySpec) => demandsOn(terms).map(({ range }) => range)
  const ranges = rangesOf(spec)
  const { tried, headers }: Failure = { tried: [], headers: [] }
  const problems: Problem[] = []
  for await (const { copy, state } of libraryCopies(wanted, context)) {
    const verdict = judgeVersion(copy.version, null, ranges)
    if (state === 'leftover header') headers.push(String(copy.incDir))
    else if (!verdict.ok) tried.push({ copy, verdict })
    else {
      if (state === 'header alone')
        problems.push(
          toProblem({ code: 'header-only', severity: 'warning', name }, headerOnlyMessage(name, copy, wanted)),
        )
      return { entry: { ...ABSENT, ...copy, installed: true, ok: true }, problems }
    }
  }
  if (tried.length === 0 && spec.optional) return { entry: { ...ABSENT }, problems }

  // What only an optional config asks of it is a warning.
  const binding = rangesOf({ ...spec, neededBy: spec.neededBy?.filter(({ tolerated }) => !tolerated) })
  const enough = tried.find(({ copy }) => judgeVersion(copy.version, null, binding).ok)
  const taken = enough ?? tried[0]
  const severity = enough ? 'warning' : severityOf(spec, context.config)
  const message = libraryMessage(name, spec, wanted, { tried: enough ? [enough] : tried, headers }, context)
  return {
    entry: { ...ABSENT, ...taken?.copy, installed: taken !== undefined, ok: enough !== undefined },
    problems: [toProblem({ code: taken?.verdict.code ?? 'not-found', severity, name }, message)],
  }
}

/** The libraries' part of a report. */
export async function resolveLibraries(
  libraries: NonNullable<Config['libraries']>,
  context: Context,
): Promise<{ entries: Report['libraries']; needs: Map<string, string>; problems: Problem[] }> {
  const results = []
  const needs = new Map<string, string>()
  // One at a time: each opens many files, and a long list at once could use up the descriptors.
  for (const [key, given] of Object.entries(libraries)) {
    const spec = typeof given === 'string' ? { version: given } : given
    needs.set(key, markOptional(describeLibraryNeed(spec), spec))
    results.push({ key, ...(await resolveLibrary(key, spec, context)) })
  }
  return {
    entries: Object.fromEntries(results.map(({ key, entry }) => [key, entry])),
    needs,
    problems: results.flatMap(({ problems }) => problems),
  }
}
