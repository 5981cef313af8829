import { resolve } from 'node:path'
import { throwConfigError } from '../base/input/place.ts'
import { currentMachine } from '../base/machine.ts'
import { suggestName } from '../base/text/nearest.ts'
import { catalogFor } from '../catalog/built-in.ts'
import type { PluginOptions, Stub } from '../model/config.ts'
import type { ProgramEntry } from '../model/report.ts'
import { looksLikeSubcommand } from '../programs/requirements/names.ts'
import { demandsOf, type Requirement, toRequirement } from '../programs/requirements/requirement.ts'
import type { Stubbed } from './resolve.ts'

function entryOf(stub: Stub | null, requirement: Requirement, root: string): ProgramEntry {
  const { spec, alternatives, commands } = requirement
  const chosen = alternatives.find(({ key }) => key === stub?.choice) ?? alternatives[0] ?? requirement
  const [command = ''] = chosen.commands
  const words = stub && looksLikeSubcommand(command) ? command.trim().split(/\s+/).slice(1) : []
  // The declared types have these wherever the config could call for them.
  const calling = {
    ...((spec.anyOf || stub?.args || commands.some(looksLikeSubcommand)) && { args: [...(stub?.args ?? words)] }),
    ...(spec.anyOf && { choice: stub && (stub.choice ?? chosen.key) }),
  }
  if (!stub) return { installed: false, ok: false, path: null, version: null, type: null, ...calling }
  const { version = null, type = null } = stub
  const ok = version === null || demandsOf(chosen).every(({ range }) => range.matches(version))
  return { installed: true, ok, path: resolve(root, stub.path), version, type, ...calling }
}

/** The entries that a config's `stubs` stand for. A key that is not declared is a ConfigError. */
export function stubEntries(config: PluginOptions, root: string): Stubbed {
  const { programs = {}, stubs = {} } = config
  const context = { config, catalog: catalogFor(config), machine: currentMachine({ cwd: root }) }
  const entries = Object.entries(stubs).map(([key, stub]) => {
    const refuse = (problem: string, ...field: string[]) =>
      throwConfigError({ source: { name: 'plugin options' }, path: ['stubs', key, ...field] }, problem)
    const keys = Object.keys(programs)
    if (!keys.includes(key))
      refuse(`"${key}" is not a key of programs. ${keys.length > 0 ? suggestName(key, keys) : 'Declare it first.'}`)
    const requirement = toRequirement(key, programs[key] ?? '*', context)
    const choices = Object.keys(requirement.spec.anyOf ?? {})
    if (stub?.choice !== undefined && !choices.includes(stub.choice))
      refuse(choices.length > 0 ? suggestName(stub.choice, choices) : `${key} has no "anyOf"`, 'choice')
    return [key, entryOf(stub, requirement, root)]
  })
  return Object.fromEntries(entries)
}
