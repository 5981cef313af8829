import { basename, join } from 'node:path'
import { readableNames } from '../../base/files/folders.ts'
import { devEngines, engines, globalJson, packageManager, volta } from './json-files.ts'
import { goModule, pythonVersionFile, sdkmanrc, toolVersions, versionFile } from './line-files.ts'
import { miseToml, pyproject, rustToolchain } from './toml-files.ts'
import type { ToolPin } from './tool-pin.ts'

/** One way to pin tools. Of each kind, only the nearest file that names a tool counts. */
export interface Kind {
  /** Tells it from the other kinds. */
  name: string
  /** The files that a folder may hold, the one that its tool believes first. */
  files(folder: string): string[]
  /** The only tools that it can name; default: any. */
  tools?: readonly string[] | undefined
  /** `onFile` is told of any other file that it leads to. */
  read(file: string, onFile: (file: string) => void): ToolPin[]
}

function kind(names: readonly string[], read: Kind['read'], tools?: readonly string[], name = names[0] ?? ''): Kind {
  return { name, files: (folder) => names.map((each) => join(folder, each)), tools, read }
}

/** In mise's own order, the one that wins first. */
const MISE_FILES = [
  '.mise.local.toml',
  'mise.local.toml',
  '.mise/config.local.toml',
  '.config/mise.local.toml',
  '.config/mise/config.local.toml',
  '.mise.toml',
  'mise.toml',
  'mise/config.toml',
  '.mise/config.toml',
  '.config/mise.toml',
  '.config/mise/mise.toml',
  '.config/mise/config.toml',
]

export const MISE: Kind = {
  name: 'mise.toml',
  files(folder) {
    const parts = join(folder, '.config/mise/conf.d')
    const names = readableNames(parts).filter((name) => /^[^.].*\.toml$/.test(name))
    return [
      ...MISE_FILES.map((name) => join(folder, name)),
      ...names
        .sort()
        .reverse()
        .map((name) => join(parts, name)),
    ]
  },
  read: miseToml,
}

export const TOOL_VERSIONS: Kind = kind(['.tool-versions'], toolVersions)

const KINDS: readonly Kind[] = [
  ...Object.entries({ devEngines, engines, packageManager, volta }).map(([name, read]) =>
    kind(['package.json'], read, undefined, name),
  ),
  MISE,
  TOOL_VERSIONS,
  kind(['.nvmrc'], versionFile('node'), ['node']),
  kind(['.python-version'], pythonVersionFile, ['python']),
  kind(['pyproject.toml'], pyproject, ['python', 'uv']),
  kind(['go.mod'], goModule, ['go']),
  kind(['go.work'], goModule, ['go']),
  kind(['rust-toolchain', 'rust-toolchain.toml'], rustToolchain, ['rust']),
  kind(['global.json'], globalJson, ['dotnet']),
  kind(['.sdkmanrc'], sdkmanrc),
  kind(['.dvmrc'], versionFile('deno'), ['deno']),
  kind(['.bumrc'], versionFile('bun'), ['bun']),
]

/** The kinds that can name one of these tools. Any tool may have a file such as .ruby-version. */
export function kindsFor(tools: readonly string[]): Kind[] {
  const own = tools
    .filter((tool) => /^[\w+-]+$/.test(tool) && tool !== 'python')
    .map((tool) => kind([`.${tool}-version`], versionFile(tool), [tool]))
  return [...KINDS.filter((each) => each.tools?.some((tool) => tools.includes(tool)) ?? true), ...own]
}

/** Every kind, with a file such as .ruby-version for each of these tools. */
export function allKinds(tools: readonly string[]): Kind[] {
  return kindsFor([...new Set([...KINDS.flatMap((each) => each.tools ?? []), ...tools])])
}

/** How to read a file that a config names. One with a name of the project's own holds the version of `tool`. */
export function kindsOfFile(file: string, tool: string): Kind[] {
  const name = basename(file)
  const named = /^\.(.+)-version$/.exec(name)?.[1]
  const known = allKinds(named ? [named] : []).filter((each) => each !== MISE && each.files('').includes(name))
  if (known.length > 0) return known
  return name.endsWith('.toml') ? [MISE] : [kind([name], versionFile(tool), [tool], `the version of ${tool}`)]
}
