import { PLATFORMS, type Platform } from '#core'

/** A set of platforms, with one bit for each of `PLATFORMS`. */
export type Platforms = number

export const EVERYWHERE: Platforms = 2 ** PLATFORMS.length - 1

export function platformSet(...names: readonly Platform[]): Platforms {
  return names.reduce((set, name) => set | (1 << PLATFORMS.indexOf(name)), 0)
}

export function restrict<Item extends { platforms: Platforms }>(items: readonly Item[], platforms: Platforms): Item[] {
  if (platforms === EVERYWHERE) return [...items]
  return items
    .map((item) => ({ ...item, platforms: item.platforms & platforms }))
    .filter((item) => item.platforms !== 0)
}

/** The platforms that any of these is for. */
export function unionOf(items: readonly { platforms: Platforms }[]): Platforms {
  return items.reduce((set, { platforms }) => set | platforms, 0)
}
