import { accessSync, constants, existsSync } from 'node:fs'
import { join } from 'node:path'
import { foldersUp } from '../../../base/files/folders.ts'
import { textOf } from '../../../base/files/read.ts'
import { homeFolder, variable } from '../../../base/machine.ts'
import { asAsync, type Task } from '../../../base/task.ts'
import type { VersionFromFiles, VersionSource, VersionSourceContext } from '../../../model/recipe/speed.ts'
import { areHarmless, jarsIn, javaRelease, launcherAt } from './launcher.ts'

const MAIN_JAR = /APP_HOME%?[\\/]lib[\\/](gradle-(?:launcher|gradle-cli-main)-((\d+)\.(\d+)(?:\.\d+)?)\.jar)/
const NEEDED = ['launcher', 'core', 'core-api', 'base-services', 'cli', 'logging', 'native']

/** From which release (8.10 is 810) Gradle supports which Java. On a newer one, some fail even to tell their version. */
const NEWEST_JAVA = [
  [901, 25],
  [814, 24],
  [810, 23],
  [808, 22],
  [805, 21],
  [703, 17],
  [500, 11],
  [0, 8],
] as const

function isConfigured(userHome: string, context: VersionSourceContext): boolean {
  const choosesJava = (folder: string) =>
    /org\.gradle\.java\.home|\\u/.test(textOf(join(folder, 'gradle.properties')) ?? '') ||
    existsSync(join(folder, 'gradle/gradle-daemon-jvm.properties'))
  return (
    !['JAVA_OPTS', 'GRADLE_OPTS'].every((name) => areHarmless(variable(context, name))) ||
    [userHome, ...foldersUp(context.root)].some(choosesJava)
  )
}

function* gradle(path: string, context: VersionSourceContext): Task<VersionFromFiles | null> {
  const launcher = launcherAt(path, context)
  const [, main, version, major, minor] = MAIN_JAR.exec(launcher?.text ?? '') ?? []
  const userHome = variable(context, 'GRADLE_USER_HOME') || join(homeFolder(context), '.gradle')
  if (!launcher || !main || !version || isConfigured(userHome, context)) return null
  // It unpacks a native library there as it starts.
  accessSync(foldersUp(userHome).find((folder) => existsSync(folder)) ?? userHome, constants.W_OK)
  const tools = ['xargs', 'sed', 'tr']
  if (context.platform !== 'win32' && !tools.every(context.which)) return null

  // Debian has patched its 4.4.1, and the start script, for Debian's own Java and Groovy.
  const patched = launcher.text.includes('$JAVACMD --add-opens')
  const jars = jarsIn(join(launcher.home, 'lib')) ?? []
  if (![main, ...NEEDED.map((name) => `gradle-${name}-${version}.jar`)].every((name) => jars.includes(name)))
    return null
  if (!patched && !jars.some((name) => name.startsWith('groovy-'))) return null
  const release = Number(major) * 100 + Number(minor)
  const java = yield* javaRelease(launcher, context)
  if (!(java >= (release >= 900 ? 17 : 8))) return null
  const newest = patched ? 17 : (NEWEST_JAVA.find(([first]) => release >= first)?.[1] ?? 0)
  return { version, by: join(launcher.home, 'lib', main), unproven: java > newest ? `Java ${java}` : undefined }
}

export const gradleJars: VersionSource = asAsync(gradle)
