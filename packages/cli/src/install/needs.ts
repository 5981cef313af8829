// Turns what a check found wanting into what an installer can be asked for.
import { basename } from 'node:path'
import {
  type Advice,
  type Conclusion,
  type Config,
  demandsOf,
  demandsOn,
  isPath,
  knownLibrary,
  type Machine,
  type Outcome,
  type Packages,
  type Project,
  type Range,
  type Refused,
  type Requirement,
  type Resolution,
  whyNoInstall,
} from '#core'

/** The check of one project, or of one package of a workspace. */
export interface Checked {
  /** The package's folder, in a workspace. */
  name?: string
  project: Project
  resolution: Resolution
}

/** One way to meet a need: a program, or one of its alternatives. */
export interface Wish {
  need: Need
  /** `null` for a library. */
  requirement: Requirement | null
  /** What holds the program, the subcommand or the library that the ranges speak of. */
  advice: Advice
  ranges: readonly Range[]
  /** The program that a subcommand belongs to, and whether the machine has it. */
  host: { advice: Advice; found: boolean } | null
  /** The features that are packages. `missing` are those that a copy is known to lack. */
  features: readonly { name: string; packages: Packages; missing: boolean }[]
  copies: readonly Refused[]
  /** Its recipe comes from a config, and so perhaps from a dependency. */
  foreign: boolean
}

export interface Need {
  key: string
  /** What is allowed, in words. */
  allowed: string
  /** The configs that ask for it. */
  askedBy: readonly string[]
  /** The project's root. */
  folder: string
  wishes: Wish[]
  /** Why a way of meeting it is no matter for an installer. */
  obstacles: string[]
}

/** A package holds a program's main implementation, so under `types` that one's range counts. */
function rangesOf(requirement: Requirement): Range[] | string {
  const { types, recipe, subcommand } = requirement
  const main = subcommand.length > 0 ? undefined : Object.keys(recipe?.types ?? {})[0]
  const type = main ? types.find(({ name }) => name.toLowerCase() === main.toLowerCase()) : types[0]
  if (types.length > 0 && !type) return `the known packages hold ${main}, which "types" does not allow`
  // What another config reads with a pattern of its own need not be the package's number.
  const others = requirement.others.filter(({ optional, asking }) => !optional && !asking.pattern && !asking.fetch)
  return [requirement, ...others, ...(type ? [type] : [])].flatMap(demandsOf).map(({ range }) => range)
}

function wishOf(need: Need, { requirement, attempts, taken }: Outcome, config: Config): Wish | string {
  const { recipe, subcommand } = requirement
  const ranges = rangesOf(requirement)
  if (typeof ranges === 'string') return ranges
  const features = requirement.features.flatMap(({ kind, name }) => {
    const packages = recipe?.has?.[kind]?.packages?.(name)
    const missing = taken?.verdict.missing?.some((each) => each.kind === kind && each.name === name) ?? false
    return packages ? [{ name, packages, missing }] : []
  })
  const isSubcommand = subcommand.length > 0
  return {
    need,
    requirement,
    advice: (isSubcommand ? recipe?.subcommands?.[subcommand.join(' ')] : recipe) ?? {},
    ranges,
    host: isSubcommand ? { advice: recipe ?? {}, found: attempts.length > 0 } : null,
    features,
    copies: attempts.map(({ path, verdict }) => ({ path, code: verdict.code })),
    foreign: config.recipes?.some(({ name }) => name === recipe?.name) ?? false,
  }
}

function needOf(key: string, allowed: string, { name, project }: Checked, kind: 'programs' | 'libraries'): Need {
  const spec = project.config[kind]?.[key]
  const extended = typeof spec === 'object' ? (spec.neededBy?.flatMap(({ by }) => by || []) ?? []) : []
  const file = project.file ? basename(project.file) : 'this project'
  const own = spec === undefined ? 'the command line' : name && name !== '.' ? name : file
  const askedBy = extended.length > 0 ? extended.map((by) => (by === 'this project' ? own : by)) : [own]
  return { key, allowed, askedBy, folder: project.root, wishes: [], obstacles: [] }
}

function programNeed(conclusion: Conclusion, checked: Checked, machine: Machine, all: boolean): Need {
  const need = needOf(conclusion.requirement.key, conclusion.need, checked, 'programs')
  for (const part of conclusion.parts.length > 0 ? conclusion.parts : [conclusion]) {
    const byPath = part.requirement.commands.every((command) => isPath(command, machine))
    const obstacle = byPath
      ? 'the config names it by a path, where no installer puts it'
      : !all && whyNoInstall(part, machine)
    const wish = obstacle || wishOf(need, part, checked.project.config)
    if (typeof wish === 'string') need.obstacles.push(wish)
    else need.wishes.push(all ? { ...wish, copies: [], host: wish.host && { ...wish.host, found: false } } : wish)
  }
  return need
}

function libraryNeeds(checked: Checked, named: ReadonlySet<string>, all: boolean): Need[] {
  const { project, resolution } = checked
  return Object.entries(resolution.report.libraries).flatMap(([key, entry]) => {
    const given = project.config.libraries?.[key] ?? '*'
    const spec = typeof given === 'string' ? { version: given } : given
    if ((entry.ok && !all) || (spec.optional && !named.has(key))) return []
    const need = needOf(key, resolution.libraryNeeds.get(key) ?? '', checked, 'libraries')
    const ranges = demandsOn(spec).map(({ range }) => range)
    const advice = knownLibrary(key) ?? {}
    need.wishes.push({ need, requirement: null, advice, ranges, host: null, features: [], copies: [], foreign: false })
    return [need]
  })
}

/** What is unmet, or with `all` everything that is needed here. What is optional counts only if it is named. */
export function needsOf(checked: Checked, machine: Machine, named: ReadonlySet<string>, all: boolean): Need[] {
  const programs = checked.resolution.conclusions
    .filter(({ entry, elsewhere }) => !elsewhere && (all || !entry.ok))
    .filter(({ requirement }) => !requirement.optional || named.has(requirement.key))
    .map((conclusion) => programNeed(conclusion, checked, machine, all))
  return [...programs, ...libraryNeeds(checked, named, all)]
}
