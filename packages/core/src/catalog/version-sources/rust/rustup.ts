import { existsSync, readFileSync, realpathSync } from 'node:fs'
import { dirname, isAbsolute, join } from 'node:path'
import { programName } from '../../../base/files/names.ts'
import { isExecutable, isNative, isSameFile, textOf, upFrom } from '../../../base/files/read.ts'
import { homeFolder, variable } from '../../../base/machine.ts'
import type { VersionFromFiles, VersionSourceContext } from '../../../model/recipe/speed.ts'

interface Wanted {
  channel: string | undefined
  components: readonly string[]
}

const PROCESSORS: Readonly<Record<string, string>> = { x64: 'x86_64', arm64: 'aarch64' }
const SYSTEMS: Readonly<Record<string, string>> = {
  linux: 'unknown-linux-gnu',
  darwin: 'apple-darwin',
  win32: 'pc-windows-msvc',
}
const TOOLCHAIN_FILE =
  /^\[toolchain\]\n(?:channel *= *"[\w.-]+"\n|profile *= *"(?:minimal|default|complete)"\n|(?:components|targets) *= *\[\s*(?:"[\w.-]+"\s*(?:,\s*|(?=\])))*\]\n)+$/

function setting(text: string, name: string): string | undefined {
  return new RegExp(`^${name} *= *"([^"]*)"`, 'm').exec(text)?.[1]
}

/** `null` for any file but the plainest: it may name a folder, or be one that rustup refuses. */
function readToolchainFile(file: string): Wanted | null {
  const raw = textOf(file) ?? ''
  if (!file.endsWith('.toml') && /^[\w.-]+\r?\n?$/.test(raw)) return { channel: raw.trim(), components: [] }
  const text = `${raw}\n`.replace(/[ \t]*(?:#.*)?\r?\n/g, '\n').replace(/^\s+/gm, '')
  const keys = text.match(/^\w+/gm) ?? []
  if (!TOOLCHAIN_FILE.test(text) || new Set(keys).size < keys.length) return null
  const lists = text.match(/= *\[[^\]]*\]/g)?.join() ?? ''
  return { channel: setting(text, 'channel'), components: lists.match(/(?<=")[\w.-]+(?=")/g) ?? [] }
}

/** In rustup's order: the variable, the nearest override or toolchain file, the default. */
function wanted(settings: string, around: VersionSourceContext): Wanted | null {
  const forced = variable(around, 'RUSTUP_TOOLCHAIN')
  if (forced) return { channel: forced, components: [] }
  const overrides = [...settings.matchAll(/^(?:"([^"]*)"|'([^']*)') *= *"([^"]*)"/gm)]
  // Windows' paths are kept in forms of their own.
  if (overrides.some(([, path, literal]) => literal ?? path?.includes('\\'))) return null
  for (const folder of upFrom(realpathSync.native(around.root))) {
    const override = overrides.find(([, path]) => path === folder)
    if (override) return { channel: override[3], components: [] }
    const file = ['rust-toolchain', 'rust-toolchain.toml'].map((name) => join(folder, name)).find(existsSync)
    if (file) return readToolchainFile(file)
  }
  return { channel: setting(settings, 'default_toolchain'), components: [] }
}

function hasComponent(folder: string, component: string): boolean {
  const listed = readFileSync(join(folder, 'lib/rustlib', `manifest-${component}`), 'utf8')
  return (listed.match(/(?<=^file:)(?:bin|lib)[\\/][^\\/\r\n]+$/gm) ?? []).every((file) =>
    existsSync(join(folder, file)),
  )
}

/** For rustup's proxies `rustc`, `rustdoc` and `cargo`: the release of the toolchain that they would start. */
export function rustupToolchain(path: string, around: VersionSourceContext): VersionFromFiles | null {
  const [name, ending] = [programName(path), around.platform === 'win32' ? '.exe' : '']
  const real = realpathSync.native(path)
  if (!isSameFile(real, join(dirname(real), `rustup${ending}`)) || !isNative(real)) return null
  const home = variable(around, 'RUSTUP_HOME') || join(homeFolder(around), '.rustup')
  const settings = textOf(join(home, 'settings.toml')) ?? ''
  const { channel, components = [] } = wanted(settings, around) ?? {}
  if (!channel || !/^\w[\w.-]*$/.test(channel) || !isAbsolute(home) || setting(settings, 'version') !== '12')
    return null

  const host =
    setting(settings, 'default_host_t(?:ri|u)ple') ?? `${PROCESSORS[process.arch]}-${SYSTEMS[around.platform]}`
  const folder = join(home, 'toolchains', channel.endsWith(`-${host}`) ? channel : `${channel}-${host}`)
  const present = readFileSync(join(folder, 'lib/rustlib/components'), 'utf8').split(/\r?\n/)
  const spellings = (each: string) => [each, `${each}-${host}`, `${each}-preview-${host}`, `rust-std-${each}`]
  if (!components.every((each) => spellings(each).some((spelling) => present.includes(spelling)))) return null
  const program = join(folder, 'bin', name + ending)
  if (!isExecutable(program) || !isNative(program)) return null
  if (!hasComponent(folder, `${name === 'cargo' ? name : 'rustc'}-${host}`)) return null

  const by = join(folder, 'lib/rustlib/multirust-channel-manifest.toml')
  const manifest = readFileSync(by)
  const start = manifest.lastIndexOf('[pkg.rustc]')
  const [, version, minor] =
    /^version = "(1\.(\d+)\.\d+(?:-nightly)?) /m.exec(manifest.toString('latin1', start, start + 80)) ?? []
  // Older cargos did not follow the compiler's patch releases.
  return version && (name !== 'cargo' || Number(minor) >= 66) ? { version, by } : null
}
