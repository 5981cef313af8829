// The scans of one or more projects as one result, which is what `--json` prints.
import { posix } from 'node:path'
import type { Platform } from '#core'
import type { BuiltProject } from '#unplugin'
import type { OtherCopy } from './other-copy.ts'
import { canExtend, osOf } from './propose.ts'
import { placesOf, type Scan } from './scan.ts'
import type { Place, SkippedFile } from './use.ts'

export interface ScannedProject {
  /** From the top of the scan; `.` for the top itself. */
  folder: string
  project: BuiltProject
  scan: Scan
  otherCopies: OtherCopy[]
}

export interface ProgramResult {
  name: string
  declared: boolean
  /** Set if it is needed on some platforms only. */
  os?: Platform[]
  uses: (Place & { dependency?: string })[]
}

export interface ScanResult {
  used: ProgramResult[]
  unused: string[]
  unresolved: Place[]
  skipped: SkippedFile[]
  /** The dependencies to name under `extends`. */
  extends: string[]
  otherCopies: OtherCopy[]
}

/** A key of a config that it extends is not the project's to remove. One that an extending package uses is not unused. */
function unusedKeys({ project, scan }: ScannedProject, all: readonly ScannedProject[]): string[] {
  const sharing = all.filter((other) => project.file && other.project.layers.some(({ file }) => file === project.file))
  const specs = Object.values(project.config.programs ?? {})
  const isNeeded = (key: string) =>
    // It runs the project's code, whether or not that starts it by name.
    key === 'node' ||
    [scan, ...sharing.map((other) => other.scan)].some(({ needed }) => needed.has(key)) ||
    specs.some((spec) => typeof spec !== 'string' && spec.beside === key)
  return Object.keys(project.layers[0]?.config.programs ?? {}).filter((key) => !isNeeded(key))
}

export function resultOf(scanned: ScannedProject, all: readonly ScannedProject[]): ScanResult {
  const { scan, folder, otherCopies } = scanned
  const moved = <Item extends { file: string }>(item: Item): Item => ({ ...item, file: posix.join(folder, item.file) })
  return {
    used: scan.used.map((program) => {
      const os = osOf(program)
      const uses = placesOf(program).map(({ file, line, dependency }) =>
        moved({ file, line, ...(dependency && { dependency }) }),
      )
      return { name: program.name, declared: program.key !== null, ...(os && { os }), uses }
    }),
    unused: unusedKeys(scanned, all),
    unresolved: scan.unresolved.map(({ file, line }) => moved({ file, line })),
    skipped: scan.skipped.map(moved),
    extends: scan.unextended.filter((each) => canExtend(each, scanned.project.root)).map(({ name }) => name),
    otherCopies: otherCopies.map(moved),
  }
}

/** A program counts as declared if every project that uses it declares it. */
export function joinResults(results: readonly ScanResult[]): ScanResult {
  const programs = results.flatMap(({ used }) => used)
  const names = [...new Set(programs.map(({ name }) => name))].sort((a, b) => a.localeCompare(b, 'en'))
  return {
    used: names.map((name) => {
      const same = programs.filter((each) => each.name === name)
      const os = same.every((each) => each.os) && [...new Set(same.flatMap((each) => each.os ?? []))]
      return {
        name,
        declared: same.every(({ declared }) => declared),
        ...(os && { os }),
        uses: same.flatMap(({ uses }) => uses),
      }
    }),
    unused: [...new Set(results.flatMap(({ unused }) => unused))],
    unresolved: results.flatMap(({ unresolved }) => unresolved),
    skipped: results.flatMap(({ skipped }) => skipped),
    extends: [...new Set(results.flatMap((each) => each.extends))],
    otherCopies: results.flatMap(({ otherCopies }) => otherCopies),
  }
}
