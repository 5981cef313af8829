import { dirname, resolve } from 'node:path'
import { ConfigError } from '../../base/error.ts'
import * as is from '../../base/input/checks.ts'
import { readJsonFile } from '../../base/input/json-file.ts'
import { inside, type Place, throwConfigError } from '../../base/input/place.ts'
import { asSemver } from '../../base/ranges/npm.ts'
import type { Reader, ToolPin } from './tool-pin.ts'
import { managedPin, managedRange } from './versions.ts'

function readField(file: string, name: string, only: string | undefined = name): { value: unknown; place: Place } {
  const json = readJsonFile(file, only || undefined)
  const value = is.isRecord(json?.value) ? json.value[name] : undefined
  return { value, place: { source: json?.source ?? { name: file }, path: [name] } }
}

function lineOf({ source, path }: Place): Pick<ToolPin, 'file' | 'line'> {
  return { file: source.name, line: source.locate?.(path)?.line ?? 1 }
}

const entriesOf = (value: unknown) => (is.isRecord(value) ? Object.entries(value) : [])

/** A value that is no text is refused only if its tool is asked for. */
function npmPin(tool: string, versions: readonly unknown[], place: Place): ToolPin {
  return {
    ...{ tool, versions: versions.map((version) => String(version).trim()), ...lineOf(place) },
    toRange(version) {
      const odd = versions.find((each) => typeof each !== 'string')
      if (odd !== undefined) throw new ConfigError(`expected a range in quotes, but found ${JSON.stringify(odd)}`)
      // "please-use-pnpm" is a custom of its own.
      return /\d/.test(version) ? version : '*'
    },
  }
}

export const engines: Reader = (file) => {
  const { value, place } = readField(file, 'engines')
  return entriesOf(value).map(([tool, range]) => npmPin(tool, [range], inside(place, tool)))
}

/** A list holds alternatives. */
export const devEngines: Reader = (file) => {
  const { value, place } = readField(file, 'devEngines')
  return entriesOf(value).flatMap(([kind, given]) => {
    const listed = kind === 'runtime' || kind === 'packageManager' ? [given].flat() : []
    const pins = new Map<string, { versions: unknown[]; place: Place }>()
    for (const [index, engine] of listed.entries()) {
      const at = Array.isArray(given) ? inside(inside(place, kind), index) : inside(place, kind)
      if (!is.isRecord(engine) || typeof engine.name !== 'string')
        throwConfigError(at, 'expected an object with a "name"')
      const pin = pins.get(engine.name) ?? { versions: [], place: 'version' in engine ? inside(at, 'version') : at }
      pin.versions.push(engine.onFail === 'ignore' ? '*' : (engine.version ?? '*'))
      pins.set(engine.name, pin)
    }
    return [...pins].map(([tool, pin]) => npmPin(tool, pin.versions, pin.place))
  })
}

export const packageManager: Reader = (file) => {
  const { value, place } = readField(file, 'packageManager')
  const [, tool, version] = /^\^?([a-z]+)(?:@([^+]+))?/.exec(typeof value === 'string' ? value.trim() : '') ?? []
  if (!tool) return []
  const pin = { tool, versions: [version ?? ''], ...lineOf(place) }
  const toRange: ToolPin['toRange'] = (written, printed) => {
    if (written === '') throw new ConfigError('packageManager needs a name and its version, as in "pnpm@10.4.1"')
    return /^https?:/.test(written) ? '*' : managedRange(tool, written, printed)
  }
  return [{ ...pin, toRange }]
}

/** Volta's `extends` names another file, whose tools come after this one's. */
export function volta(file: string, onFile: (file: string) => void, seen: readonly string[] = []): ToolPin[] {
  const { value, place } = readField(file, 'volta')
  const own = entriesOf(value)
    .filter(([tool]) => tool !== 'extends')
    .map(([tool, version]) => managedPin({ tool, versions: [String(version)], ...lineOf(inside(place, tool)) }))
  if (!is.isRecord(value) || typeof value.extends !== 'string') return own
  const next = resolve(dirname(file), value.extends)
  if ([...seen, file].includes(next))
    throwConfigError(inside(place, 'extends'), 'the files extend each other in a circle')
  onFile(next)
  return [...own, ...volta(next, onFile, [...seen, file]).filter(({ tool }) => !own.some((pin) => pin.tool === tool))]
}

const ROLL_FORWARD = 'patch feature minor major latestPatch latestFeature latestMinor latestMajor disable'.split(' ')

/** In an SDK's version, 8.0.302, the hundreds of the last number are its feature band. */
function sdkRange(version: string, policy: string): string {
  const release = asSemver(version) ?? version
  const [major = 0, minor = 0, patch = 0] = release.split(/[.-]/).map(Number)
  const limits: Readonly<Record<string, string>> = {
    patch: ` <${major}.${minor}.${patch - (patch % 100) + 100}`,
    feature: ` <${major}.${minor + 1}`,
    minor: ` <${major + 1}`,
  }
  return policy === 'disable' ? release : `>=${release}${limits[policy.replace('latest', '')] ?? ''}`
}

/** .NET's global.json. */
export const globalJson: Reader = (file) => {
  const { value: sdk, place } = readField(file, 'sdk', '')
  if (!is.isRecord(sdk)) return []
  const { version, rollForward } = sdk
  const policy = String(rollForward ?? 'patch').toLowerCase()
  if (!ROLL_FORWARD.some((each) => each.toLowerCase() === policy))
    is.oneOf(...ROLL_FORWARD)(rollForward, inside(place, 'rollForward'))
  if (version == null) return [{ tool: 'dotnet', versions: ['*'], ...lineOf(place), toRange: () => '*' }]
  const at = inside(place, 'version')
  is.expecting('a whole version, such as "8.0.302"', () => /^\d+\.\d+\.\d+(?:[-+][\w.+-]+)?$/.test(String(version)))(
    version,
    at,
  )
  return [{ tool: 'dotnet', versions: [String(version)], ...lineOf(at), toRange: (each) => sdkRange(each, policy) }]
}
