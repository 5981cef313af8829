// A command with spaces is a file of that whole name if there is one, and else a program with its subcommand.
import { existsSync } from 'node:fs'
import { resolve } from 'node:path'
import { isPath, programName } from '../../base/files/names.ts'
import type { Context } from '../../host/context.ts'
import { type Choice, findChoice } from '../requirements/choice.ts'
import { looksLikeSubcommand, specOf, splitsOf } from '../requirements/names.ts'
import { type Requirement, toRequirement } from '../requirements/requirement.ts'
import { search } from '../search/search.ts'
import { copiesIn } from '../search/steps.ts'

/** One thing to search for, with the user's choice for it. */
export interface Way {
  requirement: Requirement
  choice: Choice | null
}

function hasCopy(requirement: Requirement, context: Context): boolean {
  return !copiesIn(search(requirement, context)).next().done
}

/** `/c/tool beta/bin/tool` is one path even when it is absent, and must not start /c/tool. `python scripts/x.py` is two. */
function isRestOfPath(program: string, words: readonly string[], { root, machine }: Context): boolean {
  const [first = ''] = words
  const last = words.at(-1) ?? ''
  if (!/^[^-@./\\~][^:]*[\\/]/.test(last) || /^-\S/.test(first) || existsSync(resolve(root, last))) return false
  const isProgramFile = programName(last) === programName(program) || /[\\/]s?bin[\\/][^\\/]+$|\.exe$/.test(last)
  return isProgramFile || (isPath(program, machine) && /[\\/]/.test(first))
}

/** Each reading of a command as a subcommand, with the choice that holds for its program: PROGRAMS_GIT for `git lfs`. */
function readingsOf(command: string, requirement: Requirement, context: Context): Way[] {
  const { config } = context
  const splits = splitsOf(command).filter(({ program, words }) => !isRestOfPath(program, words, context))
  return splits.map(({ program, words }) => {
    // As for any program, a key stands for all of its recipe's names, and a `command` for itself.
    const named = requirement.spec.command === undefined ? {} : { command: program }
    const { env } = Object.hasOwn(config.programs ?? {}, program) ? specOf(config.programs?.[program] ?? '*') : {}
    const parent = toRequirement(program, { ...named, env }, context)
    return {
      requirement: { ...requirement, commands: parent.commands, recipe: parent.recipe, subcommand: words },
      choice: findChoice(parent, context),
    }
  })
}

function isProgram(file: string, { commands }: Requirement): boolean {
  return commands.some(
    (command) => programName(command) === file.replace(/-?\d[\d.]*$/, '') || programName(command) === file,
  )
}

/** `git-lfs` for `git lfs`, and `pip3` for `python -m pip`. */
function isSubcommandItself(file: string, { subcommand }: Requirement): boolean {
  return `-${file.replace(/\d[\d.]*$/, '')}`.endsWith(`-${subcommand.at(-1)}`)
}

/** Whether a file's name shows it to be this requirement's program, or its subcommand on its own. */
export function isNamedFor(file: string, requirement: Requirement, context: Context): boolean {
  const readings = requirement.commands.flatMap((command) => readingsOf(command, requirement, context))
  return (
    isProgram(file, requirement) ||
    readings.some((way) => isProgram(file, way.requirement) || isSubcommandItself(file, way.requirement))
  )
}

/** A chosen file takes the subcommand's words if it is, or stands in for, the program: podman may be given for docker. */
function chosenWay(requirement: Requirement, choice: Choice, context: Context): Way {
  // A key may be any text, as in 'my tool', but that of an alternative is what is run.
  const isAlternative = !Object.hasOwn(context.config.programs ?? {}, requirement.key)
  const file = programName(choice.value ?? '')
  if (isProgram(file, requirement)) return { requirement, choice }
  const readings = requirement.commands
    .flatMap((command) => readingsOf(command, requirement, context))
    .map((way) => way.requirement)
  const isMeant = (each: Requirement) => isAlternative || each.recipe !== undefined || hasCopy(each, context)
  const reading =
    readings.find((each) => isProgram(file, each)) ??
    readings.find((each) => !isSubcommandItself(file, each) && isMeant(each))
  return { requirement: reading ?? requirement, choice }
}

function subcommandWay(command: string, requirement: Requirement, context: Context): Way | undefined {
  const readings = readingsOf(command, requirement, context)
  if (readings.length === 0 || hasCopy({ ...requirement, commands: [command] }, context)) return undefined
  const fallback = looksLikeSubcommand(command) ? readings.at(-1) : undefined
  return readings.find((way) => way !== fallback && hasCopy(way.requirement, context)) ?? fallback
}

/** What to search for, in order. Plain commands that stand together stay one search. */
export function searchPlan(requirement: Requirement, choice: Choice | null, context: Context): Way[] {
  if (choice) return [chosenWay(requirement, choice, context)]
  const ways: Way[] = []
  for (const command of requirement.commands) {
    const way = subcommandWay(command, requirement, context)
    const earlier = !way && ways.at(-1)?.requirement.subcommand.length === 0 ? ways.pop() : undefined
    const commands = [...(earlier?.requirement.commands ?? []), command]
    ways.push(way ?? { requirement: { ...requirement, commands }, choice: null })
  }
  return ways
}

/** The subcommand as a program of its own, where the recipe has such plugins: git-lfs, which git finds only on PATH. */
export function pluginOf(requirement: Requirement): Requirement | null {
  const { recipe, subcommand } = requirement
  if (!recipe?.plugins || subcommand.length === 0 || !subcommand.every((word) => /^\w[\w-]*$/.test(word))) return null
  const spelled = (words: readonly string[]) => [recipe.name, ...words].join('-')
  const name = spelled(subcommand)
  // kubectl looks for `view-secret` as kubectl-view_secret.
  const commands = [...new Set([name, spelled(subcommand.map((word) => word.replaceAll('-', '_')))])]
  const { args, pattern, fetch } = recipe.subcommands?.[subcommand.join(' ')] ?? {}
  const own = { name, args, pattern, fetch, fallback: true, places: recipe.plugins }
  return { ...requirement, commands, subcommand: [], recipe: own }
}
