import { ConfigError } from '../../base/error.ts'
import { asSemver } from '../../base/ranges/npm.ts'

const CLAUSE = /^(~=|===?|!=|<=?|>=?|\^|~|=?)\s*v?(\d+(?:\.\d+)*)(\.\*|[-.]?(?:a|b|rc|dev)\.?\d*)?$/i

/** `poetry` allows `^`, `~` and a version with no operator. */
function clauseRange(clause: string, poetry: boolean): string {
  const [, operator = '', number, suffix = ''] = CLAUSE.exec(clause) ?? []
  const release = number && asSemver(number + suffix.replace('.*', ''))
  if (!release || (!poetry && /^[=^~]?$/.test(operator)) || (operator === '~=' && !number.includes('.')))
    throw new ConfigError(`"${clause}" is not a version specifier. Write one such as ">=3.10"`)
  const equal = /^=*$/.test(operator)
  if (suffix === '.*' && (equal || operator === '!='))
    return `${equal ? '' : operator}${number.split('.', 2).join('.')}.x`
  const short = release.includes('-') ? release : number
  if (operator === '~=') return `${number.split('.').length === 2 ? '^' : '~'}${short}`.replace(/^\^(0\..*)/, '>=$1 <1')
  // To Python 3.11 is 3.11.0, and to npm it is all of 3.11. With these operators that comes to the same.
  return /^(?:>=|<|\^|~)$/.test(operator) ? operator + short : (equal ? '' : operator) + release
}

/** The npm range for Python's version specifiers (PEP 440), as `requires-python` has them. */
export function pep440Range(text: string): string {
  const clauses = text.split(',').flatMap((clause) => clause.trim() || [])
  return clauses.map((clause) => clauseRange(clause, false)).join(' ') || '*'
}

/** The same for Poetry's constraints, which may also be parted by spaces, and have alternatives. */
export function poetryRange(text: string): string {
  const sides = text.split(/\|\|?/).map((side) => side.trim().split(/\s*,\s*|(?<=[\w*])\s+/))
  if (sides.some((clauses) => clauses.join() === '*')) return '*'
  return sides.map((clauses) => clauses.map((clause) => clauseRange(clause, true)).join(' ')).join(' || ')
}
