import { existsSync, readFileSync, realpathSync, statSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { decodeJavaVersion } from '../catalog/decoders.ts'
import { type Machine, variable } from '../machine.ts'
import { programName } from '../requirements/requirement.ts'

/** A version that is known without starting the program. */
export interface Stated {
  version: string
  /** What states it: a file's path, or "the running Node". */
  by: string
}

// With one of these set, the program may fail to start or be another, and only running it tells.
const NODE_DOUBTS = ['NODE_OPTIONS', 'LD_LIBRARY_PATH', 'LD_PRELOAD']
const JAVA_DOUBTS = ['JAVA_TOOL_OPTIONS', '_JAVA_OPTIONS', 'JDK_JAVA_OPTIONS', 'JDK_JAVAC_OPTIONS', 'LD_PRELOAD']
const JVM_LIBRARIES = ['lib/server/libjvm.so', 'lib/server/libjvm.dylib', 'bin/server/jvm.dll']
const LARGEST_LAUNCHER = 2 ** 20

function runningNode(path: string, machine: Machine): Stated | null {
  if (process.versions.bun || process.versions.deno || process.versions.electron) return null
  if (NODE_DOUBTS.some((name) => variable(machine, name) !== process.env[name])) return null
  const file = statSync(path, { bigint: true })
  // Linux's link leads to the file that this process was started from, even once an upgrade has replaced it.
  const own = statSync(process.platform === 'linux' ? '/proc/self/exe' : process.execPath, { bigint: true })
  const untouched = Number(file.ctimeMs) < Date.now() - process.uptime() * 1000
  const same = file.ino !== 0n && file.dev === own.dev && file.ino === own.ino
  return same && untouched ? { version: process.version.slice(1), by: 'the running Node' } : null
}

function jdkRelease(path: string, machine: Machine): Stated | null {
  if (JAVA_DOUBTS.some((name) => variable(machine, name))) return null
  const launcher = realpathSync.native(path)
  const home = dirname(dirname(launcher))
  const name = programName(path)
  if (basename(dirname(launcher)) !== 'bin' || programName(launcher) !== name) return null
  const whole = existsSync(join(home, 'lib/modules')) && JVM_LIBRARIES.some((file) => existsSync(join(home, file)))
  if (!whole || statSync(launcher).size > LARGEST_LAUNCHER) return null

  const by = join(home, 'release')
  const release = readFileSync(by, 'latin1')
  const version = /^JAVA_VERSION="(\d[\d.]*)"\r?$/m.exec(release)?.[1]
  if (!version || (name === 'javac' && !/^MODULES=".*\bjdk\.compiler\b/m.test(release))) return null
  // The proof: a launcher has its JDK's version compiled in, followed by "+" and the build number.
  const bytes = readFileSync(launcher)
  return bytes.toString('latin1', 0, 2) !== '#!' && bytes.includes(`\0${version}+`)
    ? { version: decodeJavaVersion(version), by }
    : null
}

/** The version of a file, where something that provably belongs to it says so. In any doubt, `null`. */
export function statedVersion(path: string, machine: Machine): Stated | null {
  try {
    const name = programName(path)
    if (name === 'node' || name === 'nodejs') return runningNode(path, machine)
    return name === 'java' || name === 'javac' ? jdkRelease(path, machine) : null
  } catch {
    return null
  }
}
