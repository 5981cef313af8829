import { existsSync } from 'node:fs'
import { resolve } from 'node:path'
import { type Conclusion, currentMachine, isPath, type Requirement } from '#core'

function fromAnywhere(value: string): string {
  return isPath(value, currentMachine()) && existsSync(value) ? resolve(value) : value
}

const withAlternatives = (requirement: Requirement): Requirement[] => [requirement, ...requirement.alternatives]

/**
 * The overrides as variables with absolute paths. A check inside must make the same choices, and it may run in another
 * folder and sees none of our `NAME=path` arguments.
 */
export function overrideVariables(
  conclusions: readonly Conclusion[],
  given: readonly string[],
): Record<string, string> {
  const requirements = new Set(conclusions.map(({ requirement }) => requirement))
  const variables = [...requirements].flatMap(withAlternatives).flatMap(({ key, overrideNames }) => {
    const isFor = (argument: string) => [...overrideNames, key].some((name) => argument.startsWith(`${name}=`))
    const argument = given.findLast(isFor)
    // The first that is set is the one that counts.
    const name = overrideNames.find((each) => process.env[each]?.trim()) ?? (argument && overrideNames.at(-1))
    if (!name) return []
    const value = argument ? argument.slice(argument.indexOf('=') + 1) : process.env[name]
    return [[name, fromAnywhere(value || 'none')]]
  })
  return Object.fromEntries(variables)
}
