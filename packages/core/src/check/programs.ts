import { runAsync } from '../base/task.ts'
import type { Context } from '../host/context.ts'
import type { ResolveOptions } from '../model/options.ts'
import { type Conclusion, conclude } from '../programs/conclusion.ts'
import { findChoice } from '../programs/requirements/choice.ts'
import { commandsOf, splitsOf } from '../programs/requirements/names.ts'
import { type Requirement, toRequirement } from '../programs/requirements/requirement.ts'
import { askAbout } from '../programs/verdicts/ask.ts'
import { decide, type Outcome } from '../programs/verdicts/outcome.ts'
import type { Features } from './resolve.ts'

type Requirements = ReadonlyMap<string, Requirement>

/** The key whose copy is looked at first. `python -m pip` goes with a declared `python`, unless that could make a circle. */
function neighbourOf({ key, spec }: Requirement, all: Requirements): string | undefined {
  const programs = commandsOf(key, spec).flatMap((command) => splitsOf(command).map(({ program }) => program))
  return spec.beside ?? programs.find((program) => standsAlone(all.get(program)))
}

function standsAlone(requirement: Requirement | undefined): boolean {
  if (!requirement) return false
  const { spec, commands } = requirement
  return spec.beside === undefined && !spec.anyOf && !commands.some((command) => /\s/.test(command))
}

/** Makes a function that gives each key's result once, with its neighbours' results to build on. */
function onceEach(
  all: Requirements,
  work: (requirement: Requirement) => Promise<Outcome>,
): (key: string) => Promise<Outcome> | undefined {
  const started = new Map<string, Promise<Outcome>>()
  async function placed(requirement: Requirement): Promise<Requirement> {
    const neighbour = requirement.elsewhere ? undefined : neighbourOf(requirement, all)
    const taken = neighbour === undefined ? null : (await resultOf(neighbour))?.taken
    const alternatives = await Promise.all(requirement.alternatives.map(placed))
    return { ...requirement, alternatives, beside: taken?.verdict.installed ? taken.path : null }
  }
  function resultOf(key: string): Promise<Outcome> | undefined {
    const requirement = all.get(key)
    if (requirement && !started.has(key)) started.set(key, placed(requirement).then(work))
    return started.get(key)
  }
  return resultOf
}

const placesOf = ({ beside, alternatives }: Requirement): string => [beside, ...alternatives.map(placesOf)].join('\0')

/** Searches for all programs side by side, and then puts any questions one at a time. */
export async function concludePrograms(
  context: Context,
  { only, onWait }: ResolveOptions,
  inspectFound: Features['inspectFound'],
): Promise<Conclusion[]> {
  const { config, events } = context
  const all = new Map(
    Object.entries(config.programs ?? {}).map(([key, spec]) => [key, toRequirement(key, spec, context)]),
  )
  const keys = [...all.keys()].filter((key) => only?.includes(key) ?? true)
  const search = (requirement: Requirement) => runAsync(decide(requirement, findChoice(requirement, context), context))

  const found = onceEach(all, search)
  const awaited = new Set(keys)
  onWait?.([...awaited])
  await Promise.all(
    keys.map(async (key) => {
      await found(key)
      awaited.delete(key)
      onWait?.([...awaited])
    }),
  )

  const answered = onceEach(all, async (requirement) => {
    const first = await found(requirement.key)
    // An answer may have moved the program that this one stands beside.
    const outcome = first && placesOf(first.requirement) === placesOf(requirement) ? first : await search(requirement)
    if (outcome.elsewhere || !keys.includes(requirement.key)) return outcome
    for (const { path, verdict } of outcome.attempts) {
      if (verdict.code === 'not-runnable' || verdict.code === 'timed-out')
        await events.error(`${path}: ${verdict.reason}`, requirement.key)
    }
    return askAbout(outcome, context)
  })

  const conclusions: Conclusion[] = []
  for (const key of keys) {
    const outcome = await answered(key)
    if (!outcome) continue
    const conclusion = conclude(outcome, context)
    if (outcome.requirement.details && inspectFound) conclusion.entry.details = await inspectFound(conclusion, context)
    conclusions.push(conclusion)
  }
  return conclusions
}
