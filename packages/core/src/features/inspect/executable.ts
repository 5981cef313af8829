import { join, resolve } from 'node:path'
import { runAsync } from '../../base/task.ts'
import type { Context } from '../../host/context.ts'
import { findChoice } from '../../programs/requirements/choice.ts'
import { toRequirement } from '../../programs/requirements/requirement.ts'
import { decide, type Outcome } from '../../programs/verdicts/outcome.ts'
import { prefixOf } from '../libraries/folders.ts'
import { knownLibrary, searchLists } from '../libraries/wanted.ts'
import { categories } from './define.ts'
import type { Request } from './request.ts'

/** The inspector's names for the executable, each behind the caller's names for that tool. */
function defaultNames({ key, inspector, given, defaults }: Request): string[] {
  // `psql` is one of PostgreSQL's commands, and whoever asks for it means that one.
  const asked = inspector?.aliases?.includes(key) ? key : null
  return (defaults?.exeNames ?? [])
    .toSorted((a, b) => Number(b === asked) - Number(a === asked))
    .flatMap((name) => [...(given.toolNames[name] ?? []), name])
}

/** The caller's folders. Whoever points at a library means the tool of that prefix too. */
function givenFolders({ inspector, given, declaredLibrary }: Request, context: Context): string[] {
  if (inspector?.category?.name !== categories.lib.name) return given.binDirs
  const { libDirs, incDirs } = searchLists([given, declaredLibrary], context)
  const prefixes = [...libDirs, ...incDirs].flatMap((dir) => prefixOf(dir) ?? [])
  return [...new Set([...given.binDirs, ...prefixes.map((prefix) => join(prefix, 'bin'))])]
}

/**
 * Finds a package's main executable through the usual search. Each name has a search of its own, so that one of the
 * caller's wins over a default that stands earlier on PATH. `null` for a package that has no executable.
 */
export async function findExecutable(request: Request, context: Context): Promise<Outcome | null> {
  const { spellings, given, defaults, declaredLibrary } = request
  const { config } = context
  const programs = new Map(Object.entries(config.programs ?? {}))
  const isChosen = (name: string) => findChoice(toRequirement(name, {}, context), context)
  const key = spellings.find((name) => programs.has(name)) ?? spellings.find(isChosen) ?? request.key
  const declared = programs.get(key)
  const spec = typeof declared === 'string' ? { version: declared } : declared
  // A program that the config declares is the copy that the build takes.
  const usual = toRequirement(key, spec ?? {}, context)
  const groups = [
    ...given.exeNames.map((name) => [name]),
    ...(spec || !(defaults || declaredLibrary) ? [usual.commands] : defaultNames(request).map((name) => [name])),
  ]
  if (groups.length === 0) return null

  const dirs = [...usual.dirs, ...(defaults?.binDirs ?? [])]
  const named = (command: readonly string[]) => toRequirement(key, { ...spec, command, dirs }, context)
  // A user's choice, now or at a question, may be any of the package's commands.
  const whole = named(groups.flat())
  const choice = findChoice(whole, context)
  if (choice) return runAsync(decide(whole, choice, context))

  const inGivenFolders = givenFolders(request, context).flatMap((dir) =>
    groups.flat().map((name) => [resolve(dir, name)]),
  )
  const outcomes: Outcome[] = []
  for (const command of [...inGivenFolders, ...groups]) {
    const outcome = { ...(await runAsync(decide(named(command), null, context))), requirement: whole }
    if (outcome.taken?.verdict.ok) return outcome
    outcomes.push(outcome)
  }
  const found = outcomes.find(({ taken }) => taken?.verdict.installed) ?? outcomes.find(({ taken }) => taken)
  // No program is called zlib, so none is missing.
  const onlyLibrary = !spec && !defaults && !usual.recipe && given.exeNames.length === 0 && knownLibrary(key)
  return found ?? (onlyLibrary ? null : (outcomes[inGivenFolders.length] ?? null))
}
