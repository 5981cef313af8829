import { ConfigError } from '../base/error.ts'
import { suggestName } from '../base/text/nearest.ts'
import { createContext } from '../host/context.ts'
import type { Config } from '../model/config.ts'
import type { ProgramEntry } from '../model/report.ts'
import type { Conclusion } from '../programs/conclusion.ts'
import { entryOrThrow } from './program-error.ts'
import { concludePrograms } from './programs.ts'
import type { CheckOptions, Features } from './resolve.ts'

export type Finder = (key: string) => Promise<ProgramEntry>

/** The `find` of virtual:programs/lazy, for a config that has been validated. It remembers what it has found to be ok. */
export function finderFor(config: Config, options: CheckOptions, features: Features): Finder {
  const keys = Object.keys(config.programs ?? {})
  const started = new Map<string, Promise<ProgramEntry>>()

  async function search(key: string): Promise<ProgramEntry> {
    if (!keys.includes(key)) {
      const remedy = keys.length > 0 ? suggestName(String(key), keys) : 'None is declared.'
      throw new ConfigError(`find: "${String(key)}" is not a key of programs. ${remedy}`)
    }
    if (Object.hasOwn(options.stubbed ?? {}, key)) return options.stubbed?.[key] as ProgramEntry
    // A context of its own, since the user may have installed the program or changed PATH since the last one.
    const context = createContext(config, options, features)
    const [conclusion] = (await concludePrograms(context, { only: [key] }, features.inspectFound)) as [Conclusion]
    return entryOrThrow(conclusion, context)
  }

  return (key) => {
    const known = started.get(key)
    if (known) return known
    const entry = search(key)
    started.set(key, entry)
    const forget = () => started.delete(key)
    entry.then(({ ok }) => ok || forget(), forget)
    return entry
  }
}
