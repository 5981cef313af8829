import { resolve } from 'node:path'
import { isPath, programName } from '../base/files/names.ts'
import type { Machine } from '../base/machine.ts'
import { type Memo, remembered } from '../base/memo.ts'
import type { Context } from '../host/context.ts'
import { checkConsistency } from '../programs/requirements/consistency.ts'
import { type Requirement, toRequirement } from '../programs/requirements/requirement.ts'
import { namesOwn, type Surroundings } from './workspace-folders.ts'

/** In what ways a requirement's outcome can depend on the package that has it. */
interface Reach {
  /** It runs the project's own commands or code, which may read anything in the package. */
  always: boolean
  /** It is looked for beside another key's copy. */
  neighbours: boolean
  /** Paths that start from the package. */
  paths: string[]
  /** The names that are looked up. */
  names: string[]
  /** Arguments, which may name a file of the package. */
  args: string[]
}

export interface RequirementIds {
  /** The same text for equal parts of configs. A function equals only itself. */
  ofValue(value: unknown): string
  /** Each key of a package with an id, which is the same where the conclusion must be. It throws for a bad config. */
  forPackage(context: Context, around: Surroundings, wayUp: string): Map<string, string>
}

function reachOf(requirement: Requirement, machine: Machine): Reach {
  const all = [requirement, ...requirement.alternatives].flatMap((each) => [each, ...each.others])
  const commands = all.flatMap((each) => each.commands)
  const asking = all.flatMap((each) => [each.asking, ...each.types])
  return {
    always: all.some(({ checks, details }) => checks.length > 0 || details) || asking.some(({ fetch }) => fetch),
    neighbours: all.some(({ spec }) => spec.beside !== undefined) || commands.some((command) => /\s/.test(command)),
    paths: [...all.flatMap(({ dirs }) => dirs), ...commands.filter((command) => isPath(command, machine))],
    names: commands.flatMap((command) => command.split(/\s+/)).map(programName),
    args: [...asking.flatMap(({ args = [] }) => args), ...commands.flatMap((command) => command.split(/\s+/).slice(1))],
  }
}

export function createRequirementIds(): RequirementIds {
  const numbers = new Map<unknown, number>()
  const numberOf = (thing: unknown) => numbers.get(thing) ?? numbers.set(thing, numbers.size).size - 1
  const ofValue = (value: unknown) =>
    JSON.stringify(value, (_, each) =>
      typeof each === 'function' ? { function: numberOf(each) } : each instanceof RegExp ? { regExp: `${each}` } : each,
    )
  const memo: Memo = new Map()

  /** What a config's text says of each key. Most packages of a large workspace have the same text as some other. */
  function describeConfig(context: Context): (Reach & { key: string; id: number })[] {
    const { programs = {}, libraries: _libraries, settings: _settings, ...common } = context.config
    const options = ofValue(common)
    return remembered(memo, options + ofValue(programs), () => {
      checkConsistency(context.config, context.catalog)
      return Object.entries(programs).map(([key, spec]) => {
        const text = ofValue([key, spec]) + options
        const reach = remembered(memo, text, () => reachOf(toRequirement(key, spec, context), context.machine))
        return { ...reach, key, id: numberOf(text) }
      })
    })
  }

  function forPackage(context: Context, around: Surroundings, wayUp: string): Map<string, string> {
    const { root } = context
    const described = describeConfig(context)
    const ids = described.map(({ id, always, paths, names, args }) => {
      const own =
        always || names.some((name) => around.commands.has(name)) || args.some((word) => namesOwn(word, root, around))
      return own ? `${id} ${root}` : `${id} ${paths.map((path) => resolve(root, path))}`
    })
    // A message says where the saved answers are, from the package, and whether node_modules/.bin was searched.
    const place = numberOf(around.searched ? root : [around.pins, wayUp, around.commands.size > 0].join('\0'))
    return new Map(
      described.map(({ key, neighbours }, index) => [key, `${place} ${ids[index]}${neighbours ? `\0${ids}` : ''}`]),
    )
  }

  return { ofValue, forPackage }
}
