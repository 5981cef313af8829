import { existsSync, realpathSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { foldersUp } from '../../../base/files/folders.ts'
import { isSameFile, namesIn, textOf } from '../../../base/files/read.ts'
import { homeFolder, variable } from '../../../base/machine.ts'
import { asAsync, type Task } from '../../../base/task.ts'
import type { VersionFromFiles, VersionSource, VersionSourceContext } from '../../../model/recipe/speed.ts'
import { areHarmless, jarsIn, javaRelease, launcherAt } from './launcher.ts'

const DOUBTS = ['MAVEN_ARGS', 'MAVEN_CONFIG', 'MAVEN_DEBUG_OPTS', 'MAVEN_BASEDIR']
const OWN_SCRIPTS = ['.mavenrc', 'mavenrc.cmd', 'mavenrc_pre.cmd', 'mavenrc_pre.bat']
// Without one of these, it fails before it prints its version.
const NEEDED = ['maven-embedder', 'maven-model', 'maven-settings', 'commons-cli', 'slf4j-api', 'plexus-utils', 'guice']
// Maven 4 has another start script, and before 3.5 M2_HOME could send the script to another installation.
const CORE = /^maven3?-core-(3\.[5-9]\.\d+)\.jar$/

function isConfigured(context: VersionSourceContext): boolean {
  const scripts = [
    '/etc/mavenrc',
    '/usr/local/etc/mavenrc',
    ...OWN_SCRIPTS.map((name) => join(homeFolder(context), name)),
  ]
  const hasOptions = (folder: string) =>
    !areHarmless(textOf(join(folder, '.mvn/jvm.config'))) || existsSync(join(folder, '.mvn/maven.config'))
  return (
    DOUBTS.some((name) => variable(context, name)) ||
    !areHarmless(variable(context, 'MAVEN_OPTS')) ||
    scripts.some((file) => existsSync(file)) ||
    foldersUp(context.root).some(hasOptions)
  )
}

/** Debian calls it maven-core-3.x.jar, and has a link with the whole number beside the real file. */
function numbered(jar: string): string | undefined {
  if (CORE.test(basename(jar))) return jar
  const folder = dirname(realpathSync.native(jar))
  const links = namesIn(folder).filter((name) => CORE.test(name) && isSameFile(join(folder, name), jar))
  return links.length === 1 ? join(folder, ...links) : undefined
}

function* maven(path: string, context: VersionSourceContext): Task<VersionFromFiles | null> {
  const launcher = launcherAt(path, context)
  if (!launcher?.text.includes('org.codehaus.plexus.classworlds.launcher.Launcher') || isConfigured(context))
    return null
  const { home } = launcher
  const jars = jarsIn(join(home, 'lib')) ?? []
  const cores = jars.filter((name) => name.startsWith('maven-core-'))
  const whole =
    NEEDED.every((needed) => jars.some((name) => name.startsWith(needed))) &&
    jarsIn(join(home, 'boot'))?.length === 1 &&
    ['bin/m2.conf', 'conf/logging'].every((name) => existsSync(join(home, name)))
  const by = whole && cores.length === 1 && numbered(join(home, 'lib', ...cores))
  const version = by && CORE.exec(basename(by))?.[1]
  return version && (yield* javaRelease(launcher, context)) >= 8 ? { version, by } : null
}

export const mavenJars: VersionSource = asAsync(maven)
