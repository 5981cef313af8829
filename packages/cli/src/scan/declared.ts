// Which declared key stands for a program that is used.
import { type Config, catalogFor, currentMachine, programName, type Requirement, splitsOf, toRequirement } from '#core'
import { isPartial } from './partial-text.ts'
import type { Start } from './use.ts'

/** One way to start a key's program: `git lfs` is the name git, with the word lfs. */
interface Spelling {
  key: string
  name: string
  words: readonly string[]
}

function commandsOf({ key, commands, alternatives, spec }: Requirement): string[] {
  return spec.anyOf ? alternatives.flatMap(commandsOf) : [key, ...commands]
}

function spellingsOf(config: Config): Spelling[] {
  const catalog = catalogFor(config)
  return Object.entries(config.programs ?? {}).flatMap(([key, spec]) => {
    const commands = (['linux', 'darwin', 'win32'] as const).flatMap((platform) =>
      commandsOf(toRequirement(key, spec, { config, catalog, machine: currentMachine({ platform }) })),
    )
    return [...new Set([key, ...commands])].flatMap((command) => {
      const { program = command, words = [] } = (!/[\\/]/.test(command) && splitsOf(command).at(-1)) || {}
      const name = programName(program)
      // Git and Docker find a subcommand as a program of this name.
      return [{ key, name, words }, ...(words.length > 0 ? [{ key, name: [name, ...words].join('-'), words: [] }] : [])]
    })
  })
}

/** For a use: the keys that declare its program, and those of them that it needs. `git status` does not need `git lfs`. */
export function keyFinder(config: Config): (use: Start) => { declaring: string[]; needed: string[] } {
  const spellings = spellingsOf(config)
  return ({ name, how, args }) => {
    const isKey = name !== null && Object.hasOwn(config.programs ?? {}, name)
    if (how === 'entry' || (how === 'dependency' && isKey))
      return { declaring: isKey ? [name] : [], needed: isKey ? [name] : [] }
    const named = spellings.filter((each) => each.name === name)
    const needed = named.filter(({ words }) => words.every((word) => args.includes(word)) || isPartial(args[0] ?? ''))
    return { declaring: [...needed, ...named].map(({ key }) => key), needed: needed.map(({ key }) => key) }
  }
}
