import { type Config, ConfigError, versionMatchesRange, withRange } from '#core'

/** One `key[@range]` word. */
export interface Target {
  key: string
  range: string | undefined
}

const GLUED_RANGE = /^(\w[\w.+ -]*?)\s*((?:[<>]=?|[=~]=|[~^]>?)\s*\d.*)$/

export function parseTarget(word: string, config: Config): Target {
  const declared = [config.programs, config.libraries].some((part) => part && Object.hasOwn(part, word))
  // node_modules/@scope/tool and /opt/homebrew/opt/python@3.12/bin/python3 have an @, but no range.
  const [, key = word, range] = (declared ? null : /^(.+)@([^@/\\]*)$/s.exec(word)) ?? []
  const [, name, glued] = (declared || range !== undefined ? null : GLUED_RANGE.exec(word)) ?? []
  if (glued) throw new ConfigError(`A range follows an @: write "${name}@${glued.replace(/^==/, '')}".`)
  if (key.trim() === '') throw new ConfigError('A program needs a name.')
  try {
    if (range !== undefined) versionMatchesRange('0', range)
  } catch (error) {
    throw error instanceof ConfigError ? new ConfigError(`${key}: ${error.message.replace(/(?<![.?])$/, '.')}`) : error
  }
  return { key: range === undefined ? key : key.trimEnd(), range }
}

/** Whether a word is `NAME=path`. */
export function isOverride(word: string, config: Config = {}): boolean {
  return /^[^@<>=]+=/.test(word) && !GLUED_RANGE.test(word) && !Object.hasOwn(config.programs ?? {}, word)
}

/** The config with these targets first, at their ranges. The other programs stay, for a target's `beside`. */
export function narrow(config: Config, targets: readonly Target[]): Config {
  const programs = new Map(Object.entries(config.programs ?? {}))
  const libraries = new Map(Object.entries(config.libraries ?? {}))
  const isLibrary = ({ key }: Target) => libraries.has(key) && !programs.has(key)
  const pick = (from: typeof programs, wanted: readonly Target[]) =>
    new Map(
      wanted.map(({ key, range }) => [
        key,
        range === undefined ? (from.get(key) ?? '*') : withRange(from.get(key) ?? '*', range),
      ]),
    )

  const picked = pick(
    programs,
    targets.filter((target) => !isLibrary(target)),
  )
  for (const [key, spec] of programs) if (!picked.has(key)) picked.set(key, spec)
  return {
    ...config,
    programs: Object.fromEntries(picked),
    libraries: targets.some(isLibrary)
      ? (Object.fromEntries(pick(libraries, targets.filter(isLibrary))) as Config['libraries'])
      : undefined,
    settings: undefined,
  }
}
