import { statSync } from 'node:fs'
import { dirname, isAbsolute, join, resolve } from 'node:path'
import { foldersUp, readableNames } from '../../base/files/folders.ts'
import { type Place, throwConfigError } from '../../base/input/place.ts'
import { nearestName } from '../../base/text/nearest.ts'
import { exportedFile } from '../code/exported-file.ts'
import { type ConfigFile, type Reading, readConfigFile, readFolderConfig, whyAbsent } from '../config-file.ts'
import { packageFolder, splitSpecifier } from '../packages.ts'

/** What one name under `extends` stands for. */
export interface Target {
  read: ConfigFile
  dependency: boolean
}

function installedBeside(name: string, from: string): string[] {
  const scope = /^@[^/]*\//.exec(name)?.[0] ?? ''
  return foldersUp(from).flatMap((folder) =>
    readableNames(join(folder, 'node_modules', scope)).map((each) => scope + each),
  )
}

function locateInPackage(name: string, from: string, place: Place, reading: Reading): string {
  const [dependency, inner] = splitSpecifier(name)
  const folder = packageFolder(dependency, from)
  if (folder) return inner ? (exportedFile(name, folder, from) ?? join(folder, inner)) : folder
  reading.onFile(join(from, 'node_modules', dependency, 'package.json'))
  if (!whyAbsent(resolve(from, name)))
    throwConfigError(place, `"${name}" names a package. For the path, write "./${name}"`)
  const meant = nearestName(dependency, installedBeside(dependency, from))
  const advice = `Add it to the dependencies in package.json and install it${meant ? `, unless you meant "${meant}"` : ''}`
  return throwConfigError(place, `the package ${dependency} is not installed for ${from}. ${advice}`)
}

/** Reads the config that a name under `extends` stands for: a dependency, a folder or a file. */
export async function readTarget(name: string, from: string, place: Place, reading: Reading): Promise<Target> {
  const dependency = !isAbsolute(name) && !/^\.\.?(?:$|[\\/])/.test(name)
  const path = dependency ? locateInPackage(name, from, place, reading) : resolve(from, name.replaceAll('\\', '/'))
  const absent = whyAbsent(path)
  if (absent) {
    reading.onFile(path)
    const ending = ['.json', '.ts', '.mts', '.js', '.mjs', '.cjs'].find((end) => !whyAbsent(path + end))
    throwConfigError(place, `${path} ${absent}${ending ? `. Did you mean "${name}${ending}"?` : ''}`)
  }
  if (!statSync(path).isDirectory()) return { read: await readConfigFile(path, reading), dependency }

  const read = await readFolderConfig(path, reading)
  if (read) return { read, dependency }
  const published = dirname(path).includes('node_modules') ? ' If it has one, its "files" may leave it out' : ''
  return throwConfigError(
    place,
    `"${name}" declares nothing: ${path} has no programs.config file, and no "programs" in a package.json.${published}`,
  )
}
