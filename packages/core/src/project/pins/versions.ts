import { ConfigError } from '../../base/error.ts'
import { asSemver } from '../../base/ranges/npm.ts'
import { withDottedDates, withoutLeadingZeros } from '../../base/ranges/spellings.ts'
import { pep440Range } from './pep440.ts'
import { type Printed, type ToolPin, toolNames } from './tool-pin.ts'

/** Node's long-term lines, from 4 on. */
const NODE_LINES = 'argon boron carbon dubnium erbium fermium gallium hydrogen iron jod krypton lithium'.split(' ')

/** A commit, a folder, a template, or a distance from a moving release. */
const NO_NUMBER = /^(?:(?:ref|path|sub-[\d.]+):|\/|\.{1,2}[\\/]|[a-z]:[\\/])|\{\{|^(?=\d*[a-f])[\da-f]{7,40}$/i
const NUMBER = /^(\d+(?:\.\d+)*)(?:(?:\.[x*])+|\.)?$|^(\d+(?:\.\d+)*)([-+_@/a-z].*|\.(?![x*])[a-z].*)$/i

/** A vendor and a build stand around a JDK's number, and each vendor counts in its own way after the first. */
function javaRange(written: string): string {
  const graal = /graalvm(?!-community|-jdk)|-grl$|mandrel/.test(written)
  const major =
    /[.+](?:java|r)(\d+)/.exec(written)?.[1] ??
    (graal ? undefined : /(?:^|-|^jdk(?=\d+u))(?:1\.(?=[5-9]\b))?(\d+)/.exec(written)?.[1])
  if (major === undefined) return '*'
  return /\bea\b/.test(written) ? `^${major}.0.0-0` : major
}

/** Without what stands before the number: `v22`, `ruby-3.2.2`, `cpython@3.12`, `prefix:1.22`, tfenv's `latest:^1.5`. */
function bare(written: string, name: string): string {
  const scoped = /^(?:prefix:|latest:\^?)(.*?)[\\.$]*$/.exec(written)?.[1]?.replaceAll('\\', '') ?? written
  const [, word = '', rest = scoped] = /^([a-z]+)[-@_]?(v?\d.*)/i.exec(scoped) ?? []
  const known = ['v', name, `c${name}`, 'go', 'extended', 'otp'].includes(word.toLowerCase())
  return withDottedDates(known ? rest.replace(/^v/, '') : scoped)
}

/**
 * What a version manager would take for one version: `22` is any 22.x, and `22.11.0` is that release.
 * A word such as `latest` or `system`, a commit, or another implementation such as `pypy3.10` gives `*`.
 */
export function managedRange(tool: string, written: string, printed: Printed): string {
  const name = toolNames(tool).at(-1) ?? tool
  if (NO_NUMBER.test(written)) return '*'
  if (name === 'python' && /^(?:[<>]|[=!~]=)/.test(written)) return pep440Range(written)
  if (/^[<>=^~]|\|\|/.test(written)) return written
  if (/^\d+,\d/.test(written)) throw new ConfigError(`"${written}" has a decimal comma; write it with a dot`)
  const text = bare(written, name)
  const [, whole, numbered = whole, suffix = ''] = NUMBER.exec(text) ?? []
  if (/[^\w.+*/:@^$\\[\]-]/.test(text) || (numbered === undefined && /^[\d.]/.test(text)))
    throw new ConfigError(`"${written}" is not a version. Write one such as 22 or 22.11.0`)
  if (name === 'java') return javaRange(written)
  const line = /^node(?:js)?$/.test(name) ? NODE_LINES.indexOf(text.toLowerCase().replace(/^lts[/-]/, '')) : -1
  if (line >= 0) return String(4 + 2 * line)
  // 311env is the name of a virtual environment.
  const number = numbered === undefined || /^\d+[a-z]{2}/i.test(text) ? null : printed(numbered)
  if (number === null) return '*'
  const prefix = withoutLeadingZeros(number.split('.', 3).join('.'))
  if (/^t?-dev$/.test(suffix) && /^\d+\.\d+$/.test(prefix)) return `~${prefix}.0-0`
  const release = asSemver(prefix + suffix)
  return release?.includes('-') ? release : prefix
}

/** A pin whose versions are a version manager's. */
export function managedPin(pin: Omit<ToolPin, 'toRange'>): ToolPin {
  return { ...pin, toRange: (version, printed) => managedRange(pin.tool, version, printed) }
}
