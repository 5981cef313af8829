// Holds an installer's versions against a wish's ranges.
import type { Offer } from './installer.ts'
import type { Wish } from './needs.ts'

/** A version comes from an installer's output and goes into a command. */
const VERSION = /^v?\d[\w.+!:~-]*$/
const PRE_RELEASE = /\d[._-]?(?:alpha|beta|rc|pre|dev|nightly|canary|next|[ab]\d)/i

/** Without a packager's epoch, which only orders its releases. */
function upstream(version: string): string {
  return version.replace(/^\d+[!:]|^v/, '')
}

function newestFirst(a: string, b: string): number {
  const epoch = (version: string) => Number(/^(\d+)[!:]/.exec(version)?.[1] ?? 0)
  return epoch(b) - epoch(a) || upstream(b).localeCompare(upstream(a), 'en', { numeric: true })
}

/** What the program prints when it comes from a package of this version, if that can be told. */
export function printedVersion({ advice }: Wish, version: string, installer: string): string | null {
  const source = /mamba|pixi/.test(installer) ? 'conda' : installer
  return advice.printedVersion ? advice.printedVersion(upstream(version), source) : upstream(version)
}

export function isInRange(wish: Wish, version: string, installer: string): boolean {
  const printed = printedVersion(wish, version, installer)
  return wish.ranges.every((range) => printed !== null && range.matches(printed))
}

/** The offer with those of these versions that are in range, or why none is. A pre-release is a last resort. */
export function withVersions(offer: Offer, available: readonly string[], installer: string): Offer | string {
  const sorted = [...new Set(available)].filter((version) => VERSION.test(version)).sort(newestFirst)
  const fitting = sorted.filter((version) => isInRange(offer.wish, version, installer))
  const released = fitting.filter((version) => !PRE_RELEASE.test(version))
  if (fitting.length > 0) return { ...offer, versions: released.length > 0 ? released : fitting }
  const name = installer === 'conda' ? 'conda-forge' : installer
  const printed = sorted.flatMap((version) => printedVersion(offer.wish, version, installer) ?? [])
  if (printed.length === 0) return `it cannot be told which version the package ${offer.packages[0]} of ${name} holds`
  const span = [...new Set([printed.at(-1), printed[0]])].join(printed.length > 2 ? ' to ' : ' and ')
  return `no version in range: ${name} has ${span}`
}

/** Groups the offers of one package that one version can serve, and narrows them to such versions. */
export function sharingVersions(offers: readonly Offer[]): Offer[][] {
  const groups: { offers: Offer[]; versions: string[] }[] = []
  for (const offer of offers) {
    const common = (versions: string[]) => versions.filter((version) => offer.versions.includes(version))
    const group = groups.find(
      ({ offers: [first], versions }) =>
        first?.packages[0] === offer.packages[0] &&
        (common(versions).length > 0 || versions.length + offer.versions.length === 0),
    )
    if (group) Object.assign(group, { offers: [...group.offers, offer], versions: common(group.versions) })
    else groups.push({ offers: [offer], versions: offer.versions })
  }
  return groups.map((group) => group.offers.map((offer) => ({ ...offer, versions: group.versions })))
}
