import { readFileSync, statSync } from 'node:fs'

/** A launcher as pip, uv, conda or Debian writes it for one of a package's entry points. */
export interface ConsoleScript {
  python: string
  /** The package at the top of the module that it imports. */
  module: string
}

const LARGEST = 2 ** 18
// The second form is for a path that is long or holds a space. pipx adds -E.
const SHEBANG =
  /^#! ?(?:(?!\/bin\/sh)(\/\S+)(?: -E)?\n|\/bin\/sh\n'''exec' (["']?)(\/[^\n"'$]+)\2 "\$0" "\$@"(?:\n' | #)'''\n)/
// On Windows the launcher is a program, followed by such a line and an archive that holds the script as it is.
const APPENDED = /#!"?([^"\r\n\0]+python\.exe)"?[\r\n]+PK[\s\S]{28}__main__\.py([\s\S]*?\n)PK/
const PLAIN_LINE =
  /^(?:#.*|import (?:re|sys)|if __name__ == ["']__main__["']:|\s+(?:sys\.argv\[0\] = .*|(?:el)?if sys\.argv\[0\]\.endswith\(.*\):)|)$/

export function readConsoleScript(file: string): ConsoleScript | null {
  if (statSync(file).size > LARGEST) return null
  const text = readFileSync(file, 'latin1')
  const [opening, appended] = [SHEBANG.exec(text), text.startsWith('MZ') ? APPENDED.exec(text) : null]
  const python = opening?.[1] ?? opening?.[3] ?? appended?.[1]
  const body = appended?.[2] ?? text.slice(opening?.[0].length)
  const work = body.split(/\r?\n/).filter((line) => !PLAIN_LINE.test(line))
  const [, module] = /^from (\w+)[\w.]* import (\w+)\n\s+sys\.exit\(\2\(\)\)$/.exec(work.join('\n')) ?? []
  return python && module ? { python: Buffer.from(python, 'latin1').toString(), module } : null
}
