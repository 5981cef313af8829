import { versionMatchesRange } from '../../../base/ranges/range.ts'
import type { Distribution } from './distribution.ts'

/** The Python that would run a script. */
export interface Interpreter {
  version: string
  platform: string
}

/** Whether a version meets a clause such as `>=3.9` or `!=3.9.*`. It throws for `~=`, which is rare. */
function meets(version: string, clause: string): boolean {
  const [, operator, bound] = /^([<>=!]=|[<>]) *(\d[\d.*]*)$/.exec(clause.trim()) ?? []
  if (!operator || !bound) throw new RangeError(`${clause} is not understood.`)
  if (operator === '!=') return !versionMatchesRange(version, bound)
  return versionMatchesRange(version, operator === '==' ? bound : operator + bound)
}

/** Whether one comparison of an environment marker may be true. One that is not understood may. */
function mayHold(comparison: string, { version, platform }: Interpreter): boolean {
  const [, name = '', operator, value = ''] = /^(\w+) *([<>=!]=?) *["'](.*)["']$/.exec(comparison.trim()) ?? []
  if (/^python_(?:full_)?version$/.test(name)) return meets(version, operator + value)
  const facts: Record<string, string> = {
    sys_platform: platform,
    os_name: platform === 'win32' ? 'nt' : 'posix',
    platform_system: platform === 'win32' ? 'windows' : platform,
    platform_python_implementation: 'cpython',
    implementation_name: 'cpython',
  }
  return facts[name] === undefined || (facts[name] === value.toLowerCase()) === (operator === '==')
}

export function supports({ headers }: Distribution, { version }: Interpreter): boolean {
  const clauses = /^Requires-Python: *(.+)/m.exec(headers)?.[1]?.split(',') ?? []
  return clauses.every((clause) => meets(version, clause))
}

/** The names of the packages that this one may need on this Python. */
export function requirementsOf({ headers }: Distribution, python: Interpreter): string[] {
  const applies = (marker: string) =>
    marker.includes('(') || marker.split(' or ').some((all) => all.split(' and ').every((one) => mayHold(one, python)))
  return [...headers.matchAll(/^Requires-Dist: *([\w.-]+)[^;\n]*;?(.*)/gm)]
    .filter(([, , marker = '']) => !/\bextra *==/.test(marker) && applies(marker))
    .map(([, name = '']) => name)
}
