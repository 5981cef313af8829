import { statSync } from 'node:fs'
import { resolve } from 'node:path'
import { wayTo } from '../../base/files/folders.ts'
import { programName } from '../../base/files/names.ts'
import { type Locate, type Place, throwConfigError } from '../../base/input/place.ts'
import { rangesOverlap } from '../../base/ranges/npm.ts'
import type { Config, Pin, ProgramSpec } from '../../model/config.ts'
import type { Catalog, Recipe } from '../../model/recipe/recipe.ts'
import { type Reading, whyAbsent } from '../../project/config-file.ts'
import { foldersFrom, nearestPins, pinFolders, rangeOfPin, readPinFile } from '../../project/pins/find.ts'
import { kindsFor, kindsOfFile, MISE, TOOL_VERSIONS } from '../../project/pins/kinds.ts'
import { type ToolPin, toolNames } from '../../project/pins/tool-pin.ts'
import { commandsOf, looksLikeSubcommand, specOf } from './names.ts'
import { type PinnedSpec, withPins } from './pinned-specs.ts'
import { recipeFor } from './recipe.ts'
import type { Requirement } from './requirement.ts'

/** A program, and all that a pin file may call it. */
interface Subject {
  names: string[]
  recipe: Recipe | undefined
}

/** `git lfs` is pinned as git-lfs and `python -m pip` as pip, and neither by the pin of its first word. */
function pinName(command: string): string {
  return looksLikeSubcommand(command)
    ? command
        .trim()
        .replace(/.*\s-m\s+/, '')
        .split(/\s+/)
        .join('-')
    : programName(command.trim())
}

function subjectOf(key: string, commands: readonly string[], recipe: Recipe | undefined): Subject {
  const known = recipe ? [recipe.name, recipe.commands, recipe.keys, recipe.pinNames].flat() : []
  const names = [...commands, key].map(pinName).concat(known.flatMap((name) => name ?? []))
  return { names: [...new Set(names.map((name) => name.toLowerCase()))], recipe }
}

function isNamed({ tool }: ToolPin, { names }: Subject): boolean {
  return toolNames(tool).some((name) => names.includes(name))
}

function pinsFrom(folder: string, subject: Subject, reading: Reading): ToolPin[] {
  return nearestPins(kindsFor(subject.names), foldersFrom(folder, reading), (pin) => isNamed(pin, subject), reading)
}

function pinsAt(given: string, subject: Subject, place: Place, reading: Reading): ToolPin[] {
  const path = resolve(reading.root, given.replaceAll('\\', '/'))
  const absent = whyAbsent(path)
  if (absent) {
    reading.onFile(path)
    throwConfigError(place, `${path} ${absent}`)
  }
  const { names, recipe } = subject
  if (statSync(path).isDirectory()) return pinsFrom(path, subject, reading)
  // A program that we know nothing of may well be a script around the tool that the file is for.
  return kindsOfFile(path, names[0] ?? '').flatMap((kind) =>
    readPinFile(kind, path, reading).filter((pin) => isNamed(pin, subject) || (!recipe && kind.tools?.length === 1)),
  )
}

/** The npm ranges that the configs themselves give. */
function writtenRanges({ version, neededBy = [] }: ProgramSpec, { recipe }: Subject): Pin[] {
  return [{ by: 'the config', version }, ...neededBy].flatMap(({ by, version }) =>
    version && !/[[(]/.test(version)
      ? { by: `"version" in ${by}`, version: recipe?.decodeRange?.(version) ?? version }
      : [],
  )
}

/** Marks each pin that no version can meet together with an earlier one, or with a config's own range. */
function withContradictions(pins: readonly Pin[], own: readonly Pin[]): Pin[] {
  return pins.map((pin, index) => {
    const onOneSystem = ({ os }: Pin) => !os || !pin.os || os.some((each) => pin.os?.includes(each))
    const rival = [...pins.slice(0, index), ...own].find(
      (other) =>
        onOneSystem(other) &&
        ![pin, other].some((each) => each.version.trim() === '*') &&
        !rangesOverlap(pin.version, other.version),
    )
    if (!rival) return pin
    const both = `${rival.by} (${rival.version}) and ${pin.by} (${pin.version})`
    return { ...pin, contradiction: `${both} contradict each other: no version meets both. Change one of them.` }
  })
}

function toPin(pin: ToolPin, { recipe }: Subject, root: string): Pin {
  const printed = (version: string) => (recipe?.printedVersion ? recipe.printedVersion(version, 'pin') : version)
  return {
    by: `${wayTo(root, pin.file)}:${pin.line}`,
    version: rangeOfPin(pin, printed),
    ...(pin.os && { os: pin.os }),
  }
}

function subjectOfSpec(key: string, spec: ProgramSpec, catalog: Catalog): Subject {
  const commands = commandsOf(key, spec)
  return subjectOf(key, commands, recipeFor([...commands, key.trim()], catalog))
}

/** The pins that `pinned: true` would give a key, which may be none. */
export function pinsOfKey(key: string, query: Omit<PinQuery, 'locate'>): Pin[] {
  const subject = subjectOfSpec(key, {}, query.catalog)
  return pinsFrom(query.root, subject, query).map((pin) => toPin(pin, subject, query.root))
}

function readPinsOf({ spec, path, key, program }: PinnedSpec, query: PinQuery): Pin[] {
  const { root, catalog, locate } = query
  const place = locate([...path, 'pinned'])
  const paths = spec.pinned === true ? ['.'] : [spec.pinned || []].flat()
  const choices = Object.entries(program.anyOf ?? { [key]: program })
  const pins = choices.flatMap(([name, each]) => {
    const subject = subjectOfSpec(name, specOf(each), catalog)
    const found = new Set(paths.flatMap((given) => pinsAt(given, subject, place, query)))
    const ranges = [...found].map((pin) => toPin(pin, subject, root))
    const marked = withContradictions(ranges, writtenRanges(spec, subject))
    return program.anyOf ? marked.map((pin) => ({ ...pin, choice: name })) : marked
  })
  if (pins.length > 0) return pins
  const names = choices.map(([name]) => name).join(' or ')
  const top = pinFolders(query).at(-1)
  const where =
    spec.pinned === true
      ? `no pin file in ${root}${top === root ? '' : `, or above it up to ${top},`}`
      : `nothing in ${paths.join(' or ')}`
  return throwConfigError(
    place,
    `${where} names ${names}. Pin it, as in .tool-versions or mise.toml, or write a "version" in place of "pinned"`,
  )
}

export interface PinQuery extends Reading {
  catalog: Catalog
  locate: Locate
}

/** The config with what its pin files say now. Its paths start from the project root. */
export function readPins<Given extends Config>(config: Given, query: PinQuery): Given {
  const shared = { ...query, memo: query.memo ?? new Map() }
  return withPins(config, (pinned) => readPinsOf(pinned, shared))
}

export type MiseEntry = Pick<ToolPin, 'tool' | 'versions' | 'file'>

export function miseEntry({ key, commands, recipe }: Requirement, root: string): MiseEntry | null {
  const subject = subjectOf(key, commands, recipe)
  // mise reads .tool-versions too, after its own files of that folder.
  for (const folder of pinFolders({ root })) {
    const [pin] = nearestPins([MISE, TOOL_VERSIONS], [folder], (each) => isNamed(each, subject), { onFile() {} })
    if (pin) return { tool: pin.tool, versions: pin.versions, file: pin.file }
  }
  return null
}
