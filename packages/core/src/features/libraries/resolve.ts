import type { Context } from '../../host/context.ts'
import type { Config } from '../../model/config.ts'
import type { LibrarySpec } from '../../model/library.ts'
import type { LibraryEntry, Problem, Report } from '../../model/report.ts'
import { severityOf } from '../../model/report.ts'
import { markOptional } from '../../programs/messages/need.ts'
import { judgeVersion } from '../../programs/verdicts/verdict.ts'
import { libraryCopies } from './locate.ts'
import { describeLibraryNeed, type Failure, libraryMessage } from './message.ts'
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
  key: string,
  spec: LibrarySpec,
  context: Context,
): Promise<{ key: string; entry: LibraryEntry; problems: Problem[] }> {
  await context.events.info(`Looking for the library ${key}`, key)
  const wanted = toWanted(key, spec, context)
  const ranges = demandsOn(spec).map(({ range }) => range)
  const { tried, headers }: Failure = { tried: [], headers: [] }
  for await (const { copy, usable } of libraryCopies(wanted, context)) {
    const verdict = judgeVersion(copy.version, null, ranges)
    if (!usable) headers.push(String(copy.incDir))
    else if (verdict.ok) return { key, entry: { ...ABSENT, ...copy, installed: true, ok: true }, problems: [] }
    else tried.push({ copy, verdict })
  }
  const [first] = tried
  const entry = first ? { ...ABSENT, ...first.copy, installed: true } : { ...ABSENT }
  if (!first && spec.optional) return { key, entry, problems: [] }
  const severity = severityOf(spec, context.config)
  const message = libraryMessage(key, spec, wanted, { tried, headers }, context)
  return { key, entry, problems: [{ code: first?.verdict.code ?? 'not-found', severity, name: key, message }] }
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
    results.push(await resolveLibrary(key, spec, context))
  }
  return {
    entries: Object.fromEntries(results.map(({ key, entry }) => [key, entry])),
    needs,
    problems: results.flatMap(({ problems }) => problems),
  }
}
