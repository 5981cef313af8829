import { programName } from '../../base/files/names.ts'
import { areSubstitutes } from '../../catalog/substitutes.ts'
import type { Doubt, Subject } from '../../model/identity.ts'
import { quoted, type VersionAnswer } from './query-version.ts'

/** Each is any of a set of programs, by the name of the link that it is called by. */
const MULTIPLEXER = /^(?:busybox|toybox|coreutils)$/
/** A key that names a job, which any number of programs can do. */
const ROLE = /editor|pager|browser|shell|compiler|linker|engine|runtime|interpreter|viewer|manager|client|container/i

/** `python3.11` and `Python` are `python`. */
function stem(name: string): string {
  return name.toLowerCase().replace(/(?<=[a-z+]{2})[-_]?v?\d[\d.]*$/, '')
}

/** `gmake` and `ffmpeg-static` are what they sound like. A name of two letters is inside too many: `go`, `cargo`. */
function akin(name: string, wanted: string): boolean {
  const [short = '', long = ''] = [name, wanted].map(stem).sort((a, b) => a.length - b.length)
  return (
    (short.length > 2 ? long.includes(short) : long.split(/[-_.]/).includes(short)) ||
    areSubstitutes(short, long) ||
    areSubstitutes(name, wanted)
  )
}

/** The words with which a banner opens, up to its first number. */
function titleOf(headline: string): string[] {
  const title = headline.replace(/\S*[\\/](?=[a-z])|[ /_-]v?\d.*|^v?\d.*/gi, '')
  return (title.match(/[a-z][\w+.-]*/gi) ?? [])
    .map((word) => word.toLowerCase())
    .filter((word) => !/^(?:this|is|the|gnu|version)$/.test(word))
}

/**
 * A doubt about a file that a user named, if it is plainly some other program: by its name, which the catalog knows,
 * or by its banner. A file of any other name that tells only a number may be a wrapper, and is believed.
 */
export function checkOverrideIdentity(
  subject: Subject,
  real: string,
  { identity, headline }: VersionAnswer,
): Doubt | undefined {
  const { command, recipe, path, catalog } = subject
  if (!recipe && ROLE.test(command)) return undefined
  const wanted = [command, recipe?.name, recipe?.commands, recipe?.keys].flatMap((names) => names ?? [])
  const isWanted = (name: string): boolean =>
    wanted.some((each) => akin(name, each)) || (recipe !== undefined && catalog.find(name)?.name === recipe.name)
  const isKnown = (name: string): boolean => catalog.find(name) !== undefined

  const [file, target] = [programName(path).toLowerCase(), programName(real).toLowerCase()]
  const title = titleOf(headline)
  if (title.some(isWanted)) return undefined
  // A script of the right name may run anything on purpose, as mpicc runs gcc. A link only gives a program a new name.
  const other = isWanted(file)
    ? stem(title[0] ?? '') === stem(target) && isKnown(target) && !MULTIPLEXER.test(target) && stem(target)
    : [file, title[0] ?? ''].find(isKnown) || (recipe && title.map(stem).includes(stem(file)) && file)
  if (!other || isWanted(other)) return undefined
  if (identity.kind === 'program' && identity.type !== null && akin(other, identity.type)) return undefined
  const meant = recipe?.commands?.includes(command) ? recipe.name : command
  return {
    code: 'wrong-type',
    reason: `it seems to be ${other}, not ${meant}${quoted(headline)}`,
    advice: `Point the override at ${meant}. If ${other} is meant, say so in the config: command: ['${meant}', '${programName(path)}']`,
  }
}
