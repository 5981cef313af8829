import { parse, TomlError } from 'smol-toml'
import { isRecord } from '../../base/input/checks.ts'
import { readTextFile } from '../../base/input/text-file.ts'
import type { Platform } from '../../base/machine.ts'
import { pep440Range, poetryRange } from './pep440.ts'
import { linesOf, type Reader, throwDamaged } from './tool-pin.ts'
import { managedPin } from './versions.ts'

interface TomlFile {
  at(...path: string[]): unknown
  lineOf(...path: string[]): number
}

function valueAt(document: unknown, path: readonly string[]): unknown {
  return path.reduce((value, key) => (isRecord(value) && Object.hasOwn(value, key) ? value[key] : undefined), document)
}

/** The parser keeps no positions. Of the lines that spell a key, the right one is the first with which the file has it. */
function findLine(lines: readonly string[], path: readonly string[]): number {
  const defines = (count: number): boolean => {
    for (let end = count; end <= lines.length; end++) {
      try {
        return valueAt(parse(lines.slice(0, end).join('\n')), path) !== undefined
      } catch {
        // The value goes on in the next line.
      }
    }
    return false
  }
  const spelling = lines.flatMap((text, index) => (text.includes(path.at(-1) ?? '') ? index + 1 : []))
  return (spelling.length === 1 ? spelling[0] : spelling.find(defines)) ?? 1
}

function readToml(file: string): TomlFile {
  const text = readTextFile(file) ?? ''
  try {
    const document = parse(text)
    return { at: (...path) => valueAt(document, path), lineOf: (...path) => findLine(text.split('\n'), path) }
  } catch (error) {
    if (!(error instanceof TomlError)) throw error
    const cause = error.message.split('\n', 1)[0]?.replace(/^Invalid TOML document: /, '')
    return throwDamaged(file, error.line, `not valid TOML: ${cause}`)
  }
}

/** TOML reads 3.10 as the number 3.1. */
function versionText(value: unknown, name: string, file: string, line: number): string {
  if (typeof value === 'string' || Number.isInteger(value)) return String(value).trim()
  const found = typeof value === 'number' ? 'a number, which cannot tell 1.10 from 1.1' : 'not text'
  return throwDamaged(file, line, `the version of ${name} is ${found}. Write it in quotes`)
}

const MISE_SYSTEMS: Readonly<Record<string, Platform>> = {
  linux: 'linux',
  macos: 'darwin',
  darwin: 'darwin',
  windows: 'win32',
  win: 'win32',
}

function systemsOf(request: unknown): Platform[] | undefined {
  const os = valueAt(request, ['os'])
  // A system may come with a processor, as in macos/arm64.
  return os === undefined
    ? undefined
    : [os].flat().flatMap((name) => MISE_SYSTEMS[String(name).split('/')[0] ?? ''] ?? [])
}

export const miseToml: Reader = (file) => {
  const { at, lineOf } = readToml(file)
  const tools = at('tools')
  return Object.entries(isRecord(tools) ? tools : {}).flatMap(([tool, given]) => {
    const line = lineOf('tools', tool)
    const versionsOf = (request: unknown) => {
      const text = versionText(
        isRecord(request) ? (request.version ?? request.prefix ?? 'latest') : request,
        tool,
        file,
        line,
      )
      const alias = at('tool_alias', tool, 'versions', text) ?? at('alias', tool, 'versions', text)
      return /[<>={|]/.test(text) ? text : String(alias ?? text).split(/\s+/)
    }
    const requests = [given].flat()
    const systems = [...new Set(requests.flatMap((request) => systemsOf(request) ?? []))]
    const pinFor = (os?: Platform[]) => {
      const applying = requests.filter((request) => !os || (systemsOf(request) ?? os).some((each) => os.includes(each)))
      return managedPin({ tool, versions: applying.flatMap(versionsOf), file, line, os })
    }
    if (requests.length === 0) return []
    return requests.every(systemsOf) ? systems.map((system) => pinFor([system])) : pinFor()
  })
}

const PYPROJECT_KEYS = [
  { tool: 'python', path: ['project', 'requires-python'], toRange: pep440Range },
  { tool: 'python', path: ['tool', 'poetry', 'dependencies', 'python'], toRange: poetryRange },
  { tool: 'uv', path: ['tool', 'uv', 'required-version'], toRange: poetryRange },
]

export const pyproject: Reader = (file) => {
  const { at, lineOf } = readToml(file)
  return PYPROJECT_KEYS.filter(({ path }) => at(...path) !== undefined).map(({ tool, path, toRange }) => {
    const line = lineOf(...path)
    return { tool, versions: [versionText(at(...path), tool, file, line)], file, line, toRange }
  })
}

/** rust-toolchain.toml, or the older form that holds a channel alone. */
export const rustToolchain: Reader = (file) => {
  const [first, ...more] = linesOf(file)
  if (!first) return []
  if (more.length === 0 && !/[[=]/.test(first.text))
    return [managedPin({ tool: 'rust', versions: [first.text], file, line: first.line })]
  const { at, lineOf } = readToml(file)
  if (!isRecord(at('toolchain'))) throwDamaged(file, first.line, 'expected a [toolchain] section')
  const channel = at('toolchain', 'channel')
  const line = channel === undefined ? lineOf('toolchain') : lineOf('toolchain', 'channel')
  return [managedPin({ tool: 'rust', versions: [versionText(channel ?? 'default', 'rust', file, line)], file, line })]
}
