// What the start scripts of Maven and Gradle have in common.

import { existsSync, realpathSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { headOf, isExecutable, namesIn } from '../../../base/files/read.ts'
import { variable } from '../../../base/machine.ts'
import { type Task, wait } from '../../../base/task.ts'
import type { VersionSourceContext } from '../../../model/recipe/speed.ts'

export interface Launcher {
  text: string
  /** The folder above its `bin`. */
  home: string
  /** Where it takes Java from, if not from PATH. */
  javaHome: string | undefined
}

const HOMEBREW_WRAPPER = /^#!\/bin\/bash\nJAVA_HOME="\$\{JAVA_HOME:-([^"$}]+)\}" +exec "([^"$]+)" +"\$@"\n$/
// Any other option may be one that this Java refuses.
const HARMLESS_OPTION = /^(?:-Xmx(?:\d{3,4}m|[1-9]g)|-Dorg\.gradle\.daemon=\w+|-Dfile\.encoding=UTF-8|)$/i
const LONGEST_SCRIPT = 2 ** 15

/** The start script at this path, or behind Homebrew's wrapper. */
export function launcherAt(path: string, context: VersionSourceContext): Launcher | null {
  const [, brewedJava, wrapped] = HOMEBREW_WRAPPER.exec(headOf(path, 1024)) ?? []
  const script = realpathSync.native(wrapped ?? path)
  // Whether Java can read a name outside ASCII depends on the locale.
  if (basename(dirname(script)) !== 'bin' || /[^ -~]/.test(script) || !isExecutable(script)) return null
  // The scripts call these to find their own folder.
  if (context.platform !== 'win32' && !['uname', 'dirname', 'ls'].every(context.which)) return null
  const javaHome = variable(context, 'JAVA_HOME') || brewedJava
  return { text: headOf(script, LONGEST_SCRIPT), home: dirname(dirname(script)), javaHome }
}

export function areHarmless(options: string | null | undefined): boolean {
  return (options ?? '').split(/\s+/).every((option) => HARMLESS_OPTION.test(option))
}

/** The jars in a folder; `null` if one is a link to nothing, as when a system package was removed. */
export function jarsIn(folder: string): string[] | null {
  const jars = namesIn(folder).filter((name) => name.endsWith('.jar'))
  return jars.every((name) => existsSync(`${folder}/${name}`)) ? jars : null
}

/** The major release of the Java that the script would start; `NaN` if none runs. */
export function* javaRelease({ javaHome }: Launcher, context: VersionSourceContext): Task<number> {
  const java = javaHome
    ? join(javaHome, context.platform === 'win32' ? 'bin/java.exe' : 'bin/java')
    : context.which('java')
  return Number.parseInt(
    (java && isExecutable(java) && (yield* wait(context.versionOf('java', java, /^\w+ version "(\d[^"]*)"/)))) || '',
    10,
  )
}
