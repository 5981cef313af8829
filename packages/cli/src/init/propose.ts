import { type Config, type PinnedProgram, type ProgramSpec, pinnedPrograms } from '#core'

/** A program that `init` would declare. */
export interface Proposal {
  key: string
  spec: string | ProgramSpec
  /** Where it is pinned or used. */
  source: string
}

export interface Proposals {
  programs: Proposal[]
  /** The dependencies that declare programs of their own. */
  extends: string[]
}

/** A package leaves to its root's config what the root's own files pin, and what that config reads from pins anyway. */
function addsTo(inherited: Config, { key, pins }: PinnedProgram): boolean {
  const spec = inherited.programs?.[key]
  const read = typeof spec === 'object' && spec.pinned === true
  return !read && pins.some(({ by }) => !by.startsWith('../'))
}

/** What a project's pin files name, and then what its code and scripts start. `inherited` is its workspace root's config. */
export async function proposePrograms(root: string, inherited: Config | null): Promise<Proposals> {
  const pinned = (await pinnedPrograms(root))
    .filter((program) => !inherited || addsTo(inherited, program))
    .map(({ key, pins }) => ({
      key,
      spec: { pinned: true },
      source: pins.map(({ by, version }) => (version === '*' ? by : `${by} (${version})`)).join(', '),
    }))
  const declared = { ...inherited?.programs, ...Object.fromEntries(pinned.map(({ key }) => [key, '*'])) }
  const { proposeFromScan } = await import('../scan/propose.ts')
  const scanned = await proposeFromScan(root, { ...inherited, programs: declared })
  return { programs: [...pinned, ...scanned.programs], extends: scanned.extends }
}
