import { join } from 'node:path'
import { isFolder } from '../../base/files/folders.ts'
import { programName } from '../../base/files/names.ts'
import { runAsync } from '../../base/task.ts'
import type { Context } from '../../host/context.ts'
import { onPath, within } from '../../host/executables/lookup.ts'
import { isCandidate } from '../../model/candidate.ts'
import { searchPlan } from '../abilities/search-plan.ts'
import type { Choice } from '../requirements/choice.ts'
import type { Requirement } from '../requirements/requirement.ts'
import { chosenPath } from '../search/search.ts'
import { decide, type Outcome, outcomeOf } from './outcome.ts'

// A bin folder itself, a prefix, a Python environment on Windows, and an application or a JDK on macOS.
const INSIDE = ['', 'bin', 'sbin', 'Scripts', 'Contents/MacOS', 'Contents/Home/bin']

/** The file names that could meet a requirement in these folders: `docker`, for `docker compose`. */
function fileNames(requirement: Requirement, dirs: readonly string[], context: Context): string[] {
  const { alternatives } = requirement
  const ways = (alternatives.length > 0 ? alternatives : [requirement]).flatMap((each) =>
    searchPlan({ ...each, dirs }, null, context),
  )
  return [...new Set(ways.flatMap((way) => way.requirement.commands.map(programName)))]
}

/**
 * Takes a folder that a person has chosen for the program in it, and gives the outcome of choosing that file.
 * `null` for a choice that is no folder.
 */
export async function decideInFolder(
  requirement: Requirement,
  choice: Choice,
  context: Context,
): Promise<Outcome | null> {
  if (choice.value === null) return null
  const folder = chosenPath(choice, context) ?? join(context.machine.cwd, choice.value)
  if (!isFolder(folder)) return null

  const folders = INSIDE.map((inner) => join(folder, inner))
  const names = fileNames(requirement, folders, context)
  const copies = [...within(folders, names, choice.source, context.machine)].filter(isCandidate)
  // `env` may be a Python environment here, though it is a command too. `node` is the command, whatever folders there are.
  if ((copies.length === 0 || names.includes(choice.value)) && onPath([choice.value], context)) return null

  const outcomes: Outcome[] = []
  for (const { path } of copies) {
    const outcome = await runAsync(decide(requirement, { ...choice, value: path }, context))
    if (outcome.taken?.verdict.ok) return outcome
    outcomes.push(outcome)
  }
  const reason = `a folder, and neither it nor its bin holds ${names.join(' or ')}`
  return (
    outcomes.find(({ taken }) => taken?.verdict.installed) ??
    outcomes[0] ??
    outcomeOf(requirement, {
      choice: { ...choice, path: folder },
      skipped: [{ path: folder, origin: choice.source, reason, kind: 'file' }],
    })
  )
}
