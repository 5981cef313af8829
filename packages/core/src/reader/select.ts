import type { VersionMatch } from './matches.ts'
import { LAST_RESORT } from './weights.ts'

export interface Reading {
  version: string | null
  /** The line that says so. With a null version: the program said that this build has no release number. */
  line: string | null
}

export interface Weighed extends Reading {
  weight: number
  match?: VersionMatch
}

const NOTHING = { version: null, line: null }

/** Of all the numbers that an answer holds, the one that people mean. */
export function selectVersion(found: readonly Weighed[]): Reading {
  const best = found.reduce<Weighed>((a, b) => (b.weight > a.weight ? b : a), { ...NOTHING, weight: 0 })
  const launched = (best.match?.role === 'front' || best.match?.role === 'launcher') && found.find(isLaunched)
  if (launched) return launched
  // jupyter lists its parts in the order of the alphabet, so the first is not the whole.
  const parts = best.match?.part === undefined ? [] : found.filter(({ match }) => match?.part !== undefined)
  if (parts.some(({ version }) => version !== best.version)) {
    const part = (name: string): Weighed | undefined => parts.find(({ match }) => match?.part === name)
    return part('cli') ?? part('core') ?? NOTHING
  }
  // stgit prints git's version above its own.
  const contested =
    best.weight <= LAST_RESORT && found.some(({ version }) => version?.includes('.') && version !== best.version)
  return contested ? NOTHING : best
}

/** What a command hands over to: gulp's "Local version" below its "CLI version", and "Gatsby" below "Gatsby CLI". */
function isLaunched({ match, weight }: Weighed): boolean {
  if (!match?.dotted || weight === 0) return false
  return match.role === 'local' || (match.role === 'whole' && match.owner === 'own')
}
