// The systems' own package managers, but for apt.
import { basename } from 'node:path'
import { ask, jsonIn, type Reply } from '../ask.ts'
import type { Installer } from '../installer.ts'
import { type Listing, simpleInstaller } from './simple.ts'

/** The first group of each match in the reply is a version. */
export function listing(reply: Reply, pattern: RegExp): Listing {
  return {
    reply,
    versions: reply.ok ? [...reply.stdout.matchAll(pattern)].flatMap(([, version]) => version ?? []) : [],
  }
}

/** For an installer that gives the newest of its versions, whichever is asked for. */
function newest({ versions, ...rest }: Listing): Listing {
  return { ...rest, versions: versions.toSorted((a, b) => a.localeCompare(b, 'en', { numeric: true })).slice(-1) }
}

export const dnf: Installer = simpleInstaller({
  source: 'dnf',
  commands: ['dnf', 'yum'],
  needsRoot: true,
  async list(name, file, session) {
    const args = ['--quiet', 'repoquery', '--queryformat', '%{version}\n', '--whatprovides', name]
    return newest(listing(await ask(file, args, session), /^(\d\S*)$/gm))
  },
  install: ({ upgrade }, { file }) => [basename(file ?? 'dnf'), upgrade ? 'upgrade' : 'install', '-y'],
})

export const pacman: Installer = simpleInstaller({
  source: 'pacman',
  commands: ['pacman'],
  needsRoot: true,
  async list(name, file, session) {
    const reply = await ask(file, ['-Si', name], session)
    const [, size, unit = ''] = /^Download Size +: ([\d.]+) (\w)/m.exec(reply.stdout) ?? []
    // Arch supports no refresh without an upgrade, so it is left to the user unless there is no database at all.
    const empty = !reply.ok && (await ask(file, ['-Slq'], session)).stdout === ''
    const first = { command: ['pacman', '-Syu', '--noconfirm'], purpose: 'fetch the index, and upgrade the system' }
    const versions = listing(reply, /^Version +: (\S+)-[^-\s]+$/gm).versions.slice(0, 1)
    return {
      reply,
      versions,
      download: Math.round(Number(size) * 1024 ** 'BKMG'.indexOf(unit)) || undefined,
      ...(empty && { first }),
    }
  },
  install: () => ['pacman', '-S', '--needed', '--noconfirm'],
})

// With --no-cache, apk reads a fresh index and keeps none, which needs no root.
export const apk: Installer = simpleInstaller({
  source: 'apk',
  commands: ['apk'],
  needsRoot: true,
  list: async (name, file, session) =>
    newest(listing(await ask(file, ['search', '--no-cache', '--exact', name], session), /^\S+-(\d[^-\s]*)-r\d+$/gm)),
  install: ({ upgrade }) => ['apk', 'add', '--no-cache', ...(upgrade ? ['--upgrade'] : [])],
})

interface BrewInfo {
  formulae: { versions?: { stable?: string }; versioned_formulae?: string[] }[]
  casks: { version?: string }[]
}

export const brew: Installer = simpleInstaller({
  source: 'brew',
  commands: ['brew'],
  async list(name, file, session) {
    const tap = /^[^/]+\/[^/]+(?=\/)/.exec(name)?.[0]
    if (tap && !(await ask(file, ['tap'], session)).stdout.split('\n').includes(tap))
      return { versions: [], first: { command: ['brew', 'tap', tap], purpose: `add the tap ${tap}` } }
    const reply = await ask(file, ['info', '--json=v2', ...name.split(' ')], session)
    const { formulae, casks } = jsonIn<BrewInfo>(reply)
    // A cask's version may go on with a build number: 4.40.0,187762.
    const version = formulae?.[0]?.versions?.stable ?? casks?.[0]?.version?.split(',')[0]
    return version === 'latest' ? { versions: [] } : { reply, versions: version ? [version] : [] }
  },
  // Such a formula is not linked, and is found only where the recipe looks for it.
  async otherNames({ wish, packages: [name = ''] }, file, session) {
    const stem = name.replace(/@.*/, '')
    if (!wish.requirement?.recipe?.places?.some((place) => place.includes(`/${stem}@*`))) return []
    const { formulae } = jsonIn<BrewInfo>(await ask(file, ['info', '--json=v2', name], session))
    return formulae?.[0]?.versioned_formulae?.filter((other) => /^\w[\w+-]*@[\d.]+$/.test(other)) ?? []
  },
  install: ({ packages, upgrade }) => [
    'brew',
    upgrade ? 'upgrade' : 'install',
    ...(packages[0]?.startsWith('--cask ') ? ['--cask'] : []),
  ],
  words: (name) => [name.replace('--cask ', '')],
  // A cask may ask for a password.
  options: { env: { HOMEBREW_NO_ASK: '1', HOMEBREW_NO_INSTALL_CLEANUP: '1' }, terminal: true },
})

const WINGET = ['--exact', '--source', 'winget', '--accept-source-agreements', '--disable-interactivity']

export const winget: Installer = simpleInstaller({
  source: 'winget',
  commands: ['winget'],
  list: async (name, file, session) =>
    listing(await ask(file, ['show', ...WINGET, '--versions', '--id', name], session), /^(v?\d\S*)\s*$/gm),
  install: () => ['winget', 'install', ...WINGET, '--accept-package-agreements'],
  words: (name, version) => ['--id', name, ...(version ? ['--version', version] : [])],
  singly: true,
  // It is installed already, it has no update, or it wants a restart.
  options: { successes: [0x8a150061, 0x8a15002b, 0x8a150109] },
})

export const scoop: Installer = simpleInstaller({
  source: 'scoop',
  commands: ['scoop'],
  async list(name, file, session) {
    const found = listing(await ask(file, ['cat', name], session), /^\s*"version": *"([^"]+)"/gm)
    const bucket = /^[^/]+(?=\/)/.exec(name)?.[0]
    if (found.versions.length > 0 || !bucket) return found
    // 2 says that it has the bucket already.
    const command = ['scoop', 'bucket', 'add', bucket]
    return { ...found, first: { command, purpose: `add the bucket ${bucket}`, successes: [2] } }
  },
  install: ({ upgrade }) => ['scoop', upgrade ? 'update' : 'install'],
})

export const choco: Installer = simpleInstaller({
  source: 'choco',
  commands: ['choco'],
  needsRoot: true,
  list: async (name, file, session) =>
    listing(await ask(file, ['search', name, '--exact', '--limit-output'], session), /^[^|\s]+\|(\S+)/gm),
  install: ({ upgrade }) => ['choco', upgrade ? 'upgrade' : 'install', '--yes', '--no-progress'],
  // It has started a restart, or wants one.
  options: { successes: [1641, 3010] },
})
