import { realpathSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { type Conclusion, ConfigError, programName } from '#core'
import { listPackages } from '../workspace/names.ts'

/** What a name is to start. */
export interface Route {
  name: string
  /** The words that must follow the name, as `lfs` in `git lfs`. */
  when: readonly string[]
  path: string
  /** The words that go before the caller's own. */
  args: readonly string[]
  conclusion: Conclusion
}

/** A link to a file is not followed: a venv's python is a link to the system's, and is another program all the same. */
export function samePlace(one: string, other: string): boolean {
  const place = (path: string) => join(realpathSync.native(dirname(path)), basename(path))
  try {
    return one === other || place(one) === place(other)
  } catch {
    return false
  }
}

const sameCopy = (one: Route, other: Route) => samePlace(one.path, other.path) && `${one.args}` === `${other.args}`
const wordsOf = ({ name, when }: Route) => [process.platform === 'win32' ? name.toLowerCase() : name, ...when].join(' ')
const isName = (text: string) => /^[^\s\\/]+$/.test(text) && !/^\.\.?$/.test(text)

function groupByWords<Each extends Route>(routes: readonly Each[]): [Each, ...Each[]][] {
  const groups = new Map<string, [Each, ...Each[]]>()
  for (const route of routes) {
    const group = groups.get(wordsOf(route))
    if (group) group.push(route)
    else groups.set(wordsOf(route), [route])
  }
  return [...groups.values()]
}

/** The names that lead to one program's copy: its key, and then those that it only goes by. */
function claimsOf(conclusion: Conclusion): { byKey: Route[]; byCommand: Route[] } {
  const { requirement, entry, taken } = conclusion
  const { path, args = [], choice } = entry
  if (path === null || !taken) return { byKey: [], byCommand: [] }
  const route = (name: string, first: readonly string[], when: readonly string[] = []): Route[] =>
    isName(name)
      ? [{ name: process.platform === 'win32' ? programName(name) : name, when, path, args: first, conclusion }]
      : []
  return {
    byKey: route(requirement.key, args),
    byCommand: [
      ...route(choice ?? '', args),
      ...route(taken.command, []),
      ...(args.length > 0 ? route(taken.command, [], args) : []),
    ],
  }
}

/** The routes of one project. A command that several keys share, as `java8` and `java21` do, is left as it was. */
export function routesOf(conclusions: readonly Conclusion[]): Route[] {
  const claims = conclusions.map(claimsOf)
  const undisputed = groupByWords(claims.flatMap(({ byCommand }) => byCommand)).flatMap(([first, ...others]) =>
    others.every((other) => sameCopy(first, other)) ? [first] : [],
  )
  return groupByWords([...claims.flatMap(({ byKey }) => byKey), ...undisputed]).map(([first]) => first)
}

/** pnpm gives each package its own file for one dependency's command. */
function sameDependency({ conclusion: one }: Route, { conclusion: other }: Route): boolean {
  const fromNpm = [one, other].every(({ taken }) => taken?.origin === 'node_modules')
  return fromNpm && one.entry.version === other.entry.version
}

function describeClash(routes: readonly (Route & { owner: string })[]): string {
  const copies = new Map<string, string[]>()
  for (const { path, args, conclusion, owner } of routes) {
    const { version } = conclusion.entry
    const copy = [path, ...args, ...(version ? [`(${version})`] : [])].join(' ')
    copies.set(copy, [...(copies.get(copy) ?? []), owner])
  }
  const [first] = routes as [Route & { owner: string }]
  return [
    `The packages take different copies of ${wordsOf(first)}, and one name can start only one:`,
    ...[...copies].map(([copy, owners]) => `  ${copy} for ${listPackages(owners)}`),
    `If one copy suits them all, set ${first.conclusion.requirement.overrideNames[0]} to it.`,
    'Otherwise put "programs exec" in the scripts of each package, without -r.',
  ].join('\n')
}

/** The routes of all packages together. Two copies under one name are a ConfigError. */
export function joinRoutes(packages: readonly { name: string; conclusions: readonly Conclusion[] }[]): Route[] {
  const groups = groupByWords(
    packages.flatMap(({ name, conclusions }) => routesOf(conclusions).map((route) => ({ ...route, owner: name }))),
  )
  const clashes = groups.filter(([first, ...others]) =>
    others.some((other) => !sameCopy(first, other) && !sameDependency(first, other)),
  )
  if (clashes.length > 0) throw new ConfigError(clashes.map(describeClash).join('\n\n'))
  return groups.map(([first]) => first)
}
