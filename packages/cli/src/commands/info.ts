import { ConfigError, fillLines, inspect } from '#core'
import { type Command, EXIT } from '../command.ts'
import { openProject } from '../selection.ts'
import { coloursFor } from '../terminal/colours.ts'
import { print, printJson } from '../terminal/output.ts'
import { type Cell, table } from '../terminal/table.ts'

const LIST_WIDTH = 60

function show(value: unknown): string {
  return typeof value === 'object' ? JSON.stringify(value) : String(value)
}

/** A list fills lines, and a record takes one for each entry. */
function linesOf(value: unknown): string[] {
  if (value === null || value === undefined) return []
  if (typeof value !== 'object') return [show(value)]
  if (!Array.isArray(value))
    return Object.entries(value).map(([name, item]) => (item === true ? name : `${name}: ${show(item)}`))
  return fillLines(value.map(show), LIST_WIDTH)
}

export const info: Command = {
  usage: 'info <key>',
  summary: 'Describe an installed package: its version, folders and set-up',
  flags: ['json', 'config', 'no-cache'],
  examples: ['info postgresql', 'info apache --json'],
  async run(call) {
    const [key, ...others] = call.rest.filter((word, index) => index === 0 || !word.includes('='))
    if (!key || others.length > 0) throw new ConfigError(`Name one program or package: programs ${this.usage}`)
    const { root, config } = await openProject(call, 'named programs')
    const facts = await inspect(key, {
      ...config,
      root,
      argv: call.rest.slice(1),
      on: { error: 'stderr', ...config.on },
    })
    const { dim } = coloursFor('stdout')
    const rows = Object.entries(facts).flatMap(([field, value]): Cell[][] => {
      const [first, ...more] = linesOf(value)
      return [[field, first ?? ['-', dim]], ...more.map((line) => ['', line])]
    })
    if (call.flags.json) printJson(facts)
    else print(table(rows))
    if (!facts.installed) await (await import('../suggestions/names.ts')).tellNearestName(key, config)
    // An absent package is an answer, not a failure.
    return EXIT.met
  },
}
