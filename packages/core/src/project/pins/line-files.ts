import { asSemver } from '../../base/ranges/npm.ts'
import { parseRange } from '../../base/ranges/range.ts'
import { linesOf, type Reader, throwDamaged } from './tool-pin.ts'
import { managedPin, managedRange } from './versions.ts'

const unquoted = (text: string) => text.replace(/^(["'])(.*)\1$/, '$2').trim()

/** A file that holds one tool's version, and nothing else but comments or nvm's `key=value` lines. */
export function versionFile(tool: string): Reader {
  return (file) => {
    const [first, second] = linesOf(file).filter(({ text }) => !/^[\w-]+ ?=/.test(text))
    if (first && second)
      throwDamaged(file, second.line, `it holds one version, and "${first.text}" is on line ${first.line}. Keep one`)
    return first ? [managedPin({ tool, versions: [unquoted(first.text)], file, line: first.line })] : []
  }
}

/** pyenv takes several versions, and uv a range. */
export const pythonVersionFile: Reader = (file) => {
  const lines = linesOf(file)
  const versions = lines.flatMap(({ text }) => (/[<>=]/.test(text) ? text : text.split(/ |(?<=\d):/)))
  return lines[0] ? [managedPin({ tool: 'python', versions: versions.map(unquoted), file, line: lines[0].line })] : []
}

export const toolVersions: Reader = (file) =>
  linesOf(file).map(({ text, line }) => {
    const [tool = '', ...versions] = text.split(/ (?![^{]*\}\})/)
    if (versions.length === 0 || !/^[\w@][\w@:/.+[\]=,-]*$/.test(tool))
      throwDamaged(file, line, `expected a tool and its version, as in "nodejs 22.1.0", but found "${text}"`)
    return managedPin({ tool, versions: versions.map(unquoted), file, line })
  })

export const sdkmanrc: Reader = (file) =>
  linesOf(file).map(({ text, line }) => {
    const [, tool, version] = /^(\w+) ?= ?(.+)/.exec(text) ?? []
    if (!tool || !version)
      throwDamaged(file, line, `expected a tool and its version, as in "java=21.0.2-tem", but found "${text}"`)
    return {
      ...{ tool, versions: [unquoted(version)], file, line },
      toRange(written, printed) {
        const range = managedRange(tool, written, printed)
        // SDKMAN! knows no prefixes: gradle=8.5 is not 8.5.1.
        return /^\d+\.\d+$/.test(range) ? `${range}.0` : range
      },
    }
  })

const GO_LINE =
  /^go "?(\d+\.\d+(?:\.\d+)?(?:[a-z]+\d+)?)"?$|^toolchain "?(?:go(\d+(?:\.\d+){0,2}(?:[a-z]+\d+)?)(?:[-+]\S+)?|default)"?$/

/** go.mod and go.work. Go runs if it is as new as the higher of the two lines, and otherwise fetches one that is. */
export const goModule: Reader = (file) => {
  const lines = linesOf(file, /\/\/.*/)
  const floors = lines
    .filter(({ text }) => /^(?:go|toolchain)(?: |$)/.test(text))
    .flatMap(({ text, line }) => {
      const found = GO_LINE.exec(text)
      if (!found) throwDamaged(file, line, `expected "go 1.22.0" or "toolchain go1.23.4", but found "${text}"`)
      const version = found[1] ?? found[2]
      return version ? { version, line } : []
    })
  const floorOf = (version: string) => `>=${/[a-z]/.test(version) ? asSemver(version) : version}`
  const highest = floors.find(({ version }) =>
    floors.every((other) => parseRange(floorOf(other.version)).matches(version)),
  )
  return highest ? [{ tool: 'go', versions: [highest.version], file, line: highest.line, toRange: floorOf }] : []
}
