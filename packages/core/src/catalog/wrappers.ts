// gradlew and mvnw download their tool before they answer anything, so its version is read from the address.
import { existsSync, realpathSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { textOrEmpty } from '../base/input/text-file.ts'
import { variable } from '../base/machine.ts'
import type { Wrapper } from '../model/recipe/finding.ts'

/** By the rules of Java's properties: a line may be continued, a backslash escapes, and the last value counts. */
function distributionUrl(properties: string): string | undefined {
  const text = properties.replace(/^[ \t]*[#!].*/gm, '').replace(/\\\n[ \t]*/g, '')
  const values = [...text.matchAll(/^[ \t]*distributionUrl[ \t]*[=: \t][ \t]*(\S+)/gm)]
  return values.at(-1)?.[1]?.replace(/\\(.)/g, '$1')
}

function whyNoJava(machine: Parameters<Wrapper>[1]): string | null {
  const home = variable(machine, 'JAVA_HOME')?.replaceAll('"', '')
  if (!home) return machine.which('java') ? null : 'it needs Java: JAVA_HOME is not set, and no java is on PATH'
  const java = join(home, 'bin', machine.platform === 'win32' ? 'java.exe' : 'java')
  return existsSync(java) ? null : `it needs Java, and JAVA_HOME is ${home}, which has no bin/java`
}

function wrapper(properties: string, archive: RegExp, jar?: string): Wrapper {
  return (path, machine) => {
    const folder = dirname(realpathSync(path))
    const by = join(folder, properties)
    const url = distributionUrl(textOrEmpty(by))
    if (url === undefined) return { version: null, by, broken: `${by} is missing, or has no distributionUrl` }
    if (/^["']/.test(url))
      return { version: null, by, broken: `${by} has its distributionUrl in quotes, which Java keeps` }
    const version = archive.exec(url.replace(/[?#].*/, '').replace(/.*[\\/]/, ''))?.[1] ?? null
    // Projects edit these scripts, so only what this one mentions is held against it.
    const script = textOrEmpty(path)
    if (jar && script.includes(jar) && !existsSync(join(dirname(by), jar)))
      return { version, by, broken: `${join(dirname(by), jar)} is missing` }
    return { version, by, broken: script.includes('JAVA_HOME') ? whyNoJava(machine) : null }
  }
}

// A company's own distribution has a number of its own, which says nothing of the tool's.
export const gradleWrapper: Wrapper = /* @__PURE__ */ wrapper(
  'gradle/wrapper/gradle-wrapper.properties',
  /^gradle-(\d+(?:\.\d+)+(?:-(?:rc|milestone)-\d+|-\d{14}\+0000)?)-(?:bin|all)\.zip$/,
  'gradle-wrapper.jar',
)

export const mavenWrapper: Wrapper = /* @__PURE__ */ wrapper(
  '.mvn/wrapper/maven-wrapper.properties',
  /^apache-maven-(\d+(?:\.\d+)+(?:-(?:alpha|beta|rc)-\d+)?)-bin\.(?:zip|tar\.gz)$/,
)
