import { OTHER_SOFTWARE } from './vocabulary.ts'

/**
 * Stands in a line for the program's own name, so that digits and alarming words in the name count for nothing.
 * It is a Latin-1 control character, because V8 compiles each pattern anew for wider strings.
 */
export const SELF = '\x81'

const EXTENSION = /\.(?:exe|cmd|bat|com|ps1|sh|py|pl|rb|[cm]?js|phar|jar|real|bin|appimage)$/i

export interface OwnNames {
  /** Lower case, each also without its version: `python3.11` and `python`. */
  all: readonly string[]
  mark(line: string): string
}

export function ownNames(given: readonly string[]): OwnNames {
  const bases = given.map((name) =>
    (name.split(/[\\/]/).at(-1) ?? '').slice(0, 100).replace(EXTENSION, '').toLowerCase(),
  )
  const stems = bases.map((name) => name.replace(/(?<=[a-z+]{2})[-_]?v?\d[\d.]*$/, ''))
  const all = [...new Set([...bases, ...stems])].filter((name) => /[a-z\u0080-\uffff]/.test(name))
  // `docker-compose` calls itself "Docker Compose", and `7z` "7-Zip".
  const spellings = all
    .toSorted((a, b) => b.length - a.length)
    .map((name) => name.replace(/[^\w-]/g, '\\$&').replace(/(?<=[a-z])[-_](?=[a-z])/g, '[-_ ]?'))
  const name = `(?:${spellings.join('|')})(?:\\.(?:exe|cmd|bat|py|pl|rb|js|sh)\\b)?`
  // A name ends at a word's end or where a version is glued on, but `lua5.4` does not end inside `lua5.4.6`.
  const shape = new RegExp(
    `(?<![a-z0-9])${name}(?:(?![a-z0-9+]|(?<=\\d)\\.\\d)|(?<!\\d)(?:\\+\\+)?(?=v?\\d+\\.\\d))`,
    'gi',
  )
  return {
    all,
    mark: (line) => (all.length === 0 ? line : line.replaceAll(SELF, ' ').replace(shape, SELF)),
  }
}

/** Whether a word is the program's family: `libprotoc` for protoc, `LIBTIFF` for tiffinfo, `Mitmproxy` for mitmdump. */
export function isSameFamily(word: string, names: OwnNames): boolean {
  const stem = word
    .toLowerCase()
    .replace(/^lib/, '')
    .match(/[a-z]{3,}/)?.[0]
  if (!stem) return false
  if (names.all.some((name) => name.includes(stem) || (name.length > 2 && stem.includes(name)))) return true
  // OpenSSL is not of the family of openvpn.
  return stem.length > 3 && !OTHER_SOFTWARE.test(word) && names.all.some((name) => name.startsWith(stem.slice(0, 4)))
}
