import {
  type Conclusion,
  ConfigError,
  type ProgramEntry,
  type ProgramSpec,
  pinnedPrograms,
  type Resolution,
  versionMatchesRange,
  withoutLeadingZeros,
} from '#core'
import { isOverride, parseTarget } from '../targets.ts'

export type Specs = Record<string, string | ProgramSpec>

/** "This release or later", in the shortest form that the installed version meets. */
function rangeFor({ version }: ProgramEntry): string {
  if (version === null) return '*'
  const plain = withoutLeadingZeros(version)
  const forms = [/^\d+(?:\.\d+)?/, /^\d+\.\d+\.\d+-[a-z]+\d*$/].flatMap((form) => form.exec(plain) ?? [])
  return forms.map((floor) => `>=${floor}`).find((range) => versionMatchesRange(version, range)) ?? '*'
}

function specFor({ requirement: { recipe }, entry }: Conclusion): string | ProgramSpec {
  // A bare range speaks of a recipe's first type.
  const other = entry.type !== null && entry.type !== Object.keys(recipe?.types ?? {})[0]
  return other ? { types: { [String(entry.type)]: rangeFor(entry) } } : rangeFor(entry)
}

/**
 * A spec for each `key[@range]` word. Where it has no range, that is its pins, else what is installed.
 * `group=key[@range]` words make an `anyOf`.
 */
export async function installedSpecs(
  root: string,
  words: readonly string[],
  resolve: (programs: Specs) => Promise<Resolution>,
): Promise<Specs> {
  const targets = words.map((word) => {
    const [, group, rest = word] = (isOverride(word) ? /^([^=]+)=(.*)/s.exec(word) : null) ?? []
    if (group?.startsWith('PROGRAMS_'))
      throw new ConfigError(`init takes no ${group}. Save a path afterwards with "programs configure".`)
    return { group, ...parseTarget(rest, {}) }
  })
  const unranged = targets.flatMap(({ key, range }) => (range === undefined ? key : []))
  const pinned = new Set((await pinnedPrograms(root, unranged)).map(({ key }) => key))
  const open = unranged.filter((key) => !pinned.has(key))
  const { conclusions } = await resolve(Object.fromEntries(open.map((key) => [key, '*'])))
  const installed = new Map(conclusions.map((conclusion) => [conclusion.requirement.key, specFor(conclusion)]))

  const specs = new Map<string, string | ProgramSpec>()
  for (const { group, key, range } of targets) {
    const spec = range ?? (pinned.has(key) ? { pinned: true } : (installed.get(key) ?? '*'))
    if (group === undefined) specs.set(key, spec)
    else specs.set(group, { anyOf: { ...(specs.get(group) as ProgramSpec | undefined)?.anyOf, [key]: spec } })
  }
  return Object.fromEntries(specs)
}
