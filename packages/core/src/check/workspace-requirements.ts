import { existsSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { isPath, programName } from '../base/files/names.ts'
import type { Machine } from '../base/machine.ts'
import type { Context } from '../host/context.ts'
import type { ProgramSpec } from '../model/config.ts'
import { type Requirement, toRequirement } from '../programs/requirements/requirement.ts'
import type { Surroundings } from './workspace-folders.ts'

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
  /** Gives each key of a package an id. Where two ids are the same, so is the conclusion. */
  forPackage(context: Context, around: Surroundings, wayUp: string): (key: string) => string
}

function reachOf(requirement: Requirement, machine: Machine): Reach {
  const all = [requirement, ...requirement.alternatives]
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
  const functions = new Map<unknown, number>()
  const reaches = new Map<string, Reach>()
  const ofValue = (value: unknown) =>
    JSON.stringify(value, (_, each) => {
      if (typeof each !== 'function') return each instanceof RegExp ? { regExp: String(each) } : each
      if (!functions.has(each)) functions.set(each, functions.size)
      return { function: functions.get(each) }
    })

  function forPackage(context: Context, around: Surroundings, wayUp: string) {
    const { root, config, machine } = context
    const { programs = {}, libraries: _libraries, settings: _settings, ...common } = config
    const options = ofValue(common)

    function reach(key: string, spec: string | ProgramSpec, text: string): Reach {
      const found = reaches.get(text) ?? reachOf(toRequirement(key, spec, context), machine)
      reaches.set(text, found)
      return found
    }

    function describe(key: string): { text: string; neighbours: boolean } {
      const spec = programs[key] ?? '*'
      const text = ofValue([key, spec]) + options
      const { always, neighbours, paths, names, args } = reach(key, spec, text)
      const own =
        always ||
        [...names, ...args].some((name) => around.commands.has(name)) ||
        args.some((word) => existsSync(join(root, word)))
      return { text: [text, own && root, ...paths.map((path) => resolve(root, path))].join('\0'), neighbours }
    }

    // A message says where the saved answers are, from the package, and whether node_modules/.bin was searched.
    const place = around.searched ? root : [around.pins, wayUp, around.commands.size > 0].join('\0')
    return (key: string) => {
      const { text, neighbours } = describe(key)
      return [place, text, ...(neighbours ? Object.keys(programs).map((each) => describe(each).text) : [])].join('\0')
    }
  }

  return { ofValue, forPackage }
}
