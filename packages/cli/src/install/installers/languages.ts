// The installers of languages, which write to the user's own folders.
import { accessSync, constants, existsSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { foldersUp, homeFolder, onPath, pathFolders, versionMatchesRange } from '#core'
import { ask, jsonIn } from '../ask.ts'
import type { Installer, Session } from '../installer.ts'
import type { Wish } from '../needs.ts'
import { simpleInstaller } from './simple.ts'
import { listing } from './systems.ts'

function isWritable(folder: string): boolean {
  try {
    accessSync(foldersUp(folder).find(existsSync) ?? folder, constants.W_OK)
    return true
  } catch {
    return false
  }
}

/** Where Node is the system's, npm's own prefix is root's, and ~/.local stands in. */
async function npmPrefix(session: Session): Promise<{ folder: string; own: boolean }> {
  const folder = session.file ? (await ask(session.file, ['prefix', '--global'], session)).stdout.trim() : ''
  const own = folder === '' || session.machine.platform === 'win32' || isWritable(join(folder, 'lib/node_modules'))
  return { folder: own ? folder : join(homeFolder(session.machine), '.local'), own }
}

function runsOnThisNode(engines = '*'): boolean {
  try {
    return versionMatchesRange(process.versions.node, engines)
  } catch {
    return true
  }
}

type NpmRelease = string | { version?: string; 'engines.node'?: string }

export const npm: Installer = simpleInstaller({
  source: 'npm',
  commands: ['npm'],
  async list(name, file, session) {
    const reply = await ask(file, ['view', `${name}@>=0.0.0`, 'version', 'engines.node', '--json'], session)
    const versions = [jsonIn<NpmRelease>(reply)].flat().flatMap((release: Partial<NpmRelease>) => {
      if (typeof release === 'string') return release
      return runsOnThisNode(release['engines.node']) ? (release.version ?? []) : []
    })
    return { reply, versions }
  },
  async install(_, session) {
    const { folder, own } = await npmPrefix(session)
    return ['npm', 'install', '--global', ...(own ? [] : ['--prefix', folder])]
  },
  words: (name, version) => [version ? `${name}@${version}` : name],
  async binFolders(session) {
    const { folder } = await npmPrefix(session)
    return folder ? [session.machine.platform === 'win32' ? folder : join(folder, 'bin')] : []
  },
})

export const pipx: Installer = simpleInstaller({
  source: 'pipx',
  commands: ['pipx'],
  // pipx cannot tell versions, but the pip that it installs with can.
  async list(name, _, session) {
    const { machine } = session
    const pip = onPath(['pip3', 'pip'], { machine, path: pathFolders(machine) })
    if (!pip) return { versions: [] }
    const { reply, versions } = listing(
      await ask(pip.path, ['index', 'versions', name], session),
      /^Available versions: (.*)/gm,
    )
    return { reply, versions: versions.flatMap((line) => line.trim().split(', ')) }
  },
  install: ({ upgrade }) => ['pipx', 'install', ...(upgrade ? ['--force'] : [])],
  words: (name, version) => [version ? `${name}==${version}` : name],
  singly: true,
})

export const cargo: Installer = simpleInstaller({
  source: 'cargo',
  commands: ['cargo'],
  async list(name, file, session) {
    const reply = await ask(file, ['search', '--limit', '10', name], session)
    return listing(reply, new RegExp(`^${name.replace(/\W/g, '\\$&')} = "([^"]+)"`, 'gm'))
  },
  install: () => ['cargo', 'install', '--locked'],
  words: (name, version) => [version ? `${name}@${version}` : name],
})

export const gem: Installer = simpleInstaller({
  source: 'gem',
  commands: ['gem'],
  async list(name, file, session) {
    // It prints `nokogiri (1.18.1 ruby java, 1.18.0 ruby)`.
    return listing(await ask(file, ['list', '--remote', '--all', '--exact', name], session), /(?:\(|, )(\d[\w.]*)/g)
  },
  install: () => ['gem', 'install', '--user-install', '--no-document'],
  words: (name, version) => [version ? `${name}:${version}` : name],
  async binFolders(session) {
    const { stdout } = await ask(session.file ?? 'gem', ['environment'], session)
    const folder = /USER INSTALLATION DIRECTORY: (.*)/.exec(stdout)?.[1]
    return folder ? [join(folder.trim(), 'bin')] : []
  },
})

/** What rustup would add to a toolchain of its own that lacks nothing else. */
function rustupParts({ advice, features, copies, host }: Wish, { file, all }: Session): (string | undefined)[] {
  const lacking = copies.filter(({ code }) => code === 'missing-feature' || (host && code !== 'version-mismatch'))
  if (file && !all && !lacking.some(({ path }) => dirname(path) === dirname(file))) return []
  const wanted = features.filter(({ missing }) => missing || !file || all)
  return [...(host ? [advice] : []), ...wanted].map(({ packages }) => packages?.rustup)
}

export const rustup: Installer = {
  commands: ['rustup'],
  offer: async (wishes, session) =>
    wishes.map((wish) => {
      const parts = rustupParts(wish, session)
      const packages = parts.filter((part): part is string => /^(?:target|component) \w[\w.-]*$/.test(part ?? ''))
      return packages.length > 0 && packages.length === parts.length ? { wish, packages, versions: [] } : null
    }),
  // The project's folder decides which toolchain is meant.
  steps: async (offers) =>
    [...new Set(offers.map(({ wish }) => wish.need.folder))].flatMap((cwd) =>
      ['target', 'component'].flatMap((kind) => {
        const isOfKind = (part: string) => part.startsWith(`${kind} `)
        const served = offers.filter(({ wish, packages }) => wish.need.folder === cwd && packages.some(isOfKind))
        const names = served
          .flatMap(({ packages }) => packages.filter(isOfKind))
          .map((part) => part.slice(kind.length + 1))
        const command = ['rustup', kind, 'add', ...new Set(names)]
        return served.length > 0
          ? [{ installer: 'rustup', offers: served, command, root: false, carryOut: (run) => run(command, { cwd }) }]
          : []
      }),
    ),
}
