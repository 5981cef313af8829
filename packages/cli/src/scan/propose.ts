// What to add to a config, so that it declares all that a scan found.
import { type Config, PLATFORMS, type Platform, type ProgramSpec, packageFolder, printable, specOf } from '#core'
import { tell } from '../terminal/output.ts'
import { keyFinder } from './declared.ts'
import { type DeclaringDependency, isInside } from './dependencies.ts'
import { platformSet, unionOf } from './platforms.ts'
import { placesOf, type Scan, scanProject, type UsedProgram } from './scan.ts'
import { platformsWith } from './standard-commands.ts'

export interface ScanProposal {
  /** `source` is the first use, as `file:line`. */
  programs: { key: string; spec: string | ProgramSpec; source: string }[]
  extends: string[]
}

const COMMON: readonly Platform[] = ['linux', 'darwin', 'win32']

/** The platforms on which a program is needed; `null` for all. */
export function osOf({ name, uses }: Pick<UsedProgram, 'name' | 'uses'>): Platform[] | null {
  const reached = unionOf(uses)
  const needed = reached & platformsWith(name) || reached
  const all = PLATFORMS.filter((platform) => needed & platformSet(platform))
  const common = all.filter((platform) => COMMON.includes(platform))
  if (common.length === COMMON.length) return null
  // "Not Windows" is written as Linux and macOS, and not as ten systems.
  return all.length > PLATFORMS.length / 2 && common.length > 0 ? common : all
}

/** A package inside the project that extends some config may well extend this one, and the two would make a circle. */
export function canExtend({ name, folder, extendsOthers }: DeclaringDependency, from: string): boolean {
  return packageFolder(name, from) === folder && !(isInside(folder, from) && extendsOthers)
}

/** `from` is the folder of the config. It is `null` for a package.json, which cannot hold `extends`. */
export function proposalFor({ used, unextended }: Scan, from: string | null): ScanProposal {
  const reached = unextended.filter((each) => from && canExtend(each, from))
  const programs: ScanProposal['programs'] = []
  const planned: Record<string, string | ProgramSpec> = Object.assign({}, ...reached.map((each) => each.programs))
  const undeclared = used.filter(({ key }) => key === null)
  for (const program of undeclared) {
    const declares = keyFinder({ programs: Object.fromEntries(Object.keys(planned).map((key) => [key, '*'])) })
    if (program.uses.every((use) => declares(use).declaring.length > 0)) continue
    // python and python3 are one program, which is needed wherever either is.
    const same = keyFinder({ programs: { [program.name]: '*' } })
    const uses = undeclared.flatMap((each) => each.uses).filter((use) => same(use).declaring.length > 0)
    const os = osOf({ name: program.name, uses })
    const theirs = unextended.find((each) => Object.hasOwn(each.programs, program.name))?.programs[program.name]
    const spec = theirs ? withoutPaths(theirs) : os ? { os: os.length > 1 ? os : os[0] } : '*'
    const [first] = placesOf(program)
    programs.push({ key: program.name, spec, source: `${first?.file}:${first?.line}` })
    planned[program.name] = spec
  }
  return { programs, extends: reached.map(({ name }) => name) }
}

/** A dependency's spec, for a config in another folder. */
function withoutPaths(given: string | ProgramSpec): string | ProgramSpec {
  const { dirs, ...spec } = specOf(given)
  return dirs ? spec : given
}

/** For `init`. `config` is what already holds in that folder. */
export async function proposeFromScan(root: string, config: Config = {}): Promise<ScanProposal> {
  const scan = scanProject({ root, config })
  if (scan.skipped.length > 0)
    tell(printable(`Not all files could be read, such as ${scan.skipped[0]?.file}. "programs scan" names them.`))
  return proposalFor(scan, root)
}
