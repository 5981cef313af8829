import { readdirSync, realpathSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { onPath } from '../candidates/search.ts'
import type { Context } from '../context.ts'
import { homeFolder, type Machine, variable } from '../machine.ts'
import { DEFAULT_TIMEOUT } from '../requirements/requirement.ts'

const DEVELOPER_TOOLS =
  /^(?:git(?:-.+)?|make|gnumake|cc|c\+\+|cpp|c89|c99|gcc|g\+\+|gcov|clang|clang\+\+|clangd|llvm-g(?:cc|\+\+)|swiftc?|python3|pip3|ld|lldb|as|ar|nm|objdump|otool|ranlib|strip|strings|size|lipo|libtool|install_name_tool|dsymutil|dwarfdump|bison|yacc|flex|flex\+\+|lex|m4|gm4|gperf|ctags|indent|rpcgen|unifdef|xcodebuild)$/
const JAVA_TOOLS = /^(?:java[chp]?|javadoc|jar|jarsigner|jcmd|jdb|jdeps|jlink|jpackage|jps|jshell|jstack|keytool)$/

function hasJdk(machine: Machine): boolean {
  if (variable(machine, 'JAVA_HOME')) return true
  return ['/', homeFolder(machine)].some((base) => {
    try {
      return readdirSync(join(base, 'Library/Java/JavaVirtualMachines')).some((name) => !name.startsWith('.'))
    } catch {
      return false
    }
  })
}

async function hasDeveloperTools(context: Context): Promise<boolean> {
  const xcodeSelect = onPath(['xcode-select'], context)?.path ?? '/usr/bin/xcode-select'
  // Unlike the stubs, this only prints a folder, or fails.
  const { exitCode, stdout } = await context.prober.runner(xcodeSelect, DEFAULT_TIMEOUT)(['-p'])
  return exitCode === 0 && real(stdout.trim()) !== null
}

function real(path: string): string | null {
  try {
    return path === '' ? null : realpathSync(path)
  } catch {
    return null
  }
}

/** macOS has stand-ins in /usr/bin that open an install dialog when run. Says why this is an empty one, else `null`. */
export async function whyEmptyStub(path: string, context: Context): Promise<string | null> {
  const stub = [path, real(path) ?? path].find((file) => dirname(file) === '/usr/bin')
  if (!stub) return null
  if (JAVA_TOOLS.test(basename(stub)) && !hasJdk(context.machine))
    return "it is macOS's stand-in, and no JDK is installed"
  if (DEVELOPER_TOOLS.test(basename(stub)) && !(await hasDeveloperTools(context))) {
    return "it is macOS's stand-in, and the developer tools are not installed (xcode-select --install)"
  }
  return null
}
