import { readdirSync } from 'node:fs'
import { delimiter } from 'node:path'
import {
  type Config,
  catalogNames,
  inspect,
  nearestName,
  type Project,
  printable,
  type Resolution,
  structureOf,
  toProblem,
} from '#core'
import { tell } from '../terminal/output.ts'

function declaredKeys({ programs, libraries }: Config): string[] {
  return Object.keys({ ...programs, ...libraries })
}

function namesOnPath(): string[] {
  return (process.env.PATH ?? '').split(delimiter).flatMap((folder) => {
    try {
      return readdirSync(folder).map((name) => name.replace(/\.(?:exe|com|cmd|bat)$/i, ''))
    } catch {
      return []
    }
  })
}

/** Among thousands of names, some are within two edits of any short word. So a slip is one letter, or two in a long name. */
function isTypo(typed: string, name: string): boolean {
  const spare = [...name.toLowerCase()]
  const extra = [...typed.toLowerCase()].filter((letter) => {
    const at = spare.indexOf(letter)
    return at < 0 || !spare.splice(at, 1)
  })
  return Math.max(extra.length, spare.length) <= (typed.length > 7 ? 2 : typed.length > 3 ? 1 : 0)
}

/** The name that a mistyped one stands for: the project's own first, then a well-known one, then any on PATH. */
async function meantName(typed: string, config: Config): Promise<string | null> {
  const own = [...declaredKeys(config), ...(config.recipes ?? []).map(({ name }) => name)]
  const known = catalogNames()
  if (own.includes(typed) || known.includes(typed) || /[\\/]/.test(typed)) return null
  const among = (names: readonly string[]) =>
    nearestName(
      typed,
      names.filter((name) => name !== typed && isTypo(typed, name)),
    )
  return among(own) ?? among(known) ?? among(namesOnPath())
}

export async function tellNearestName(typed: string, config: Config): Promise<void> {
  const meant = await meantName(typed, config)
  if (meant) tell(printable(`Did you mean "${meant}"?`))
}

/** `info` knows libraries and whole installations, and so finds things by names that are no command. */
async function otherMeaning(key: string, { root, config }: Project): Promise<string | null> {
  const { installed, executable } = await inspect(key, { ...config, root, on: undefined, fields: ['executable'] })
  if (!installed) return null
  if (executable) return `No command has this name, but "programs info ${key}" finds ${executable}.`
  return [
    `${key} is a library: see "programs info ${key}".`,
    `To check it, declare it in the config: libraries: { ${JSON.stringify(key)}: "*" }`,
  ].join('\n')
}

/** Adds to the message of each name that was typed and not found what was likely meant. */
export async function suggestNames({ report, conclusions }: Resolution, project: Project): Promise<void> {
  const { config } = project
  const keys = conclusions.map(({ requirement }) => requirement.key)
  for (const problem of report.problems) {
    const { name, code } = problem
    const chosen = conclusions[keys.indexOf(name)]?.choice
    if (code !== 'not-found' || chosen || declaredKeys(config).includes(name)) continue
    const joined = `${keys[keys.indexOf(name) - 1]} ${name}`
    const split = [...declaredKeys(config), ...catalogNames()].some((each) => each.replace('-', ' ') === joined)
    const other = split ? `A name with a space needs quotes: '${joined}'` : await otherMeaning(name, project)
    const meant = other ? null : await meantName(name, config)
    if (!meant && !other) continue
    const { headline, rows } = structureOf(problem)
    const message = meant
      ? { headline: `${headline}. Did you mean "${meant}"?`, rows }
      : { headline, rows: [['note', [other]] as const, ...rows] }
    const suggesting = toProblem(problem, message)
    for (const problems of [report.problems, conclusions[keys.indexOf(name)]?.problems ?? []])
      if (problems.includes(problem)) problems[problems.indexOf(problem)] = suggesting
  }
}
