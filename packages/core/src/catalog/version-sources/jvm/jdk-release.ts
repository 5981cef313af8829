import { existsSync, readFileSync, realpathSync, statSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { programName } from '../../../base/files/names.ts'
import { type Machine, variable } from '../../../base/machine.ts'
import type { VersionFromFiles } from '../../../model/recipe/speed.ts'
import { decodeJavaVersion } from '../../decoders.ts'

// With one of these set, the program may fail to start or be another, and only running it tells.
const JAVA_DOUBTS = ['JAVA_TOOL_OPTIONS', '_JAVA_OPTIONS', 'JDK_JAVA_OPTIONS', 'JDK_JAVAC_OPTIONS']
const LOADER_DOUBTS = ['LD_PRELOAD', 'LD_LIBRARY_PATH', 'DYLD_INSERT_LIBRARIES', 'DYLD_LIBRARY_PATH']
const JVM_LIBRARIES = ['lib/server/libjvm.so', 'lib/server/libjvm.dylib', 'bin/server/jvm.dll']
const LARGEST_LAUNCHER = 2 ** 20

export function jdkRelease(path: string, machine: Machine): VersionFromFiles | null {
  if ([...JAVA_DOUBTS, ...LOADER_DOUBTS].some((name) => variable(machine, name))) return null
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
