import { parseNpmRange } from './npm.ts'

// With one number or three, ~= and ~> mean the same here as in pip and Bundler.
const COMPATIBLE = /(~[=>])\s*v?(\d+)\.(\d+)(?![\w.])/g
const BARE = /^v?((\d+)(?:\.\d+){0,2})$/

/** This version or a later one with the same first number. `^0.9` would stop at 0.10. */
function sameMajor(version: string): string {
  return version.startsWith('0') ? `>=${version} <1` : `^${version}`
}

function explainCompatible(version: string, text: string): string | null {
  const [found] = text.matchAll(COMPATIBLE)
  if (!found) return null
  const [written, operator, major, minor] = found
  const meant = text.replace(COMPATIBLE, (_, __, first, second) => sameMajor(`${first}.${second}`))
  if (!parseNpmRange(meant)(version)) return null
  const open = written === text ? `, or '>=${major}.${minor}' for any later version` : ''
  const elsewhere = `In ${operator === '~=' ? 'pip' : 'Bundler'} it means any later ${major}.x`
  return `'${written}' means ${major}.${minor}.x here. ${elsewhere}: for that, write '${meant}'${open}.`
}

function explainBare(version: string, text: string): string | null {
  const [, bare, major] = BARE.exec(text) ?? []
  if (!bare || !parseNpmRange(`>=${bare}`)(version)) return null
  const meaning = bare.split('.').length === 3 ? `exactly ${bare}` : `${bare}.x`
  const near = parseNpmRange(sameMajor(bare))(version) ? `, or '${sameMajor(bare)}' to stay within ${major}.x` : ''
  return `'${text}' means ${meaning} here, and is no minimum. Write '>=${bare}' for that or later${near}.`
}

/** Advice for a version that fails an npm range, and would pass what its author may have meant. */
export function npmRangeHint(version: string, text: string): string | null {
  return explainCompatible(version, text) ?? explainBare(version, text)
}
