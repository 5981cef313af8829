// mise and pixi install what the project's own file says, so here a version is only checked, never chosen.
import { existsSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { parse, TomlError } from 'smol-toml'
import { findWorkspace, foldersUp, isRecord, miseTool, textOrEmpty, wayTo } from '#core'
import { ask, askEach, jsonIn } from '../ask.ts'
import type { Answer, Installer, Offer, Session, Step } from '../installer.ts'
import type { Wish } from '../needs.ts'
import { isInRange, withVersions } from '../versions.ts'

type FileOffer = Offer & { file?: string }

/** A line of releases, such as 22, which the tool has yet to resolve. It takes the newest, so both ends may count. */
function judgeLine(offer: FileOffer, line: string, installer: string, session: Session): Answer {
  const fits =
    !/^\d+(?:\.\d+)*$/.test(line) || [line, `${line}.999`].some((end) => isInRange(offer.wish, end, installer))
  return fits ? offer : `no version in range: ${wayTo(session.root, offer.file ?? '')} asks ${installer} for ${line}`
}

function stepsByFile(
  installer: string,
  offers: readonly FileOffer[],
  commandFor: (file: string, names: string[]) => string[],
): Step[] {
  return [...new Set(offers.map(({ file = '' }) => file))].map((file) => {
    const served = offers.filter((offer) => offer.file === file)
    const command = commandFor(file, [...new Set(served.flatMap(({ packages }) => packages))])
    return {
      installer,
      offers: served,
      command,
      root: false,
      carryOut: (run) => run(command, { cwd: served[0]?.wish.need.folder }),
    }
  })
}

type MiseList = Record<string, { version?: string; installed?: boolean }[]>

export const mise: Installer = {
  commands: ['mise'],
  async offer(wishes, session) {
    const named = await Promise.all(
      wishes.map(({ requirement, need, host }) => (requirement && !host ? miseTool(requirement, need.folder) : null)),
    )
    const { file } = session
    const folders = wishes.flatMap(({ need }, at) => (named[at] ? [need.folder] : []))
    const replies = file
      ? await askEach(folders, (folder) => ask(file, ['ls', '--current', '--json'], session, folder))
      : null
    return wishes.map((wish, at) => {
      const entry = named[at]
      if (!entry || wish.features.some(({ missing }) => missing)) return null
      if (!/^\w[\w@:/.+-]*$/.test(entry.tool))
        return `${JSON.stringify(entry.tool)} in ${entry.file} is refused: it is not a tool's name`
      const offer: FileOffer = { wish, packages: [entry.tool], versions: [], file: entry.file }
      const reply = replies?.get(wish.need.folder)
      // Whether to trust a file, which can run code, is the user's to say.
      if (reply && !reply.ok)
        offer.caveat = /trust/.test(reply.error)
          ? 'mise does not trust this project yet: run "mise trust" first'
          : reply.error
      const [written = ''] = entry.versions
      const { version = written, installed } = (reply && jsonIn<MiseList>(reply)[entry.tool]?.[0]) ?? {}
      // A vendor may stand in front: temurin-21.0.4.
      const number = /\d.*/.exec(version)?.[0] ?? ''
      const exact = version !== written || /^\d+\.\d+\.\d/.test(number)
      const answer = number && exact ? withVersions(offer, [number], 'mise') : judgeLine(offer, number, 'mise', session)
      return installed && !session.all && typeof answer === 'object'
        ? `mise has installed ${entry.tool} ${version} already`
        : answer
    })
  },
  steps: async (offers) => stepsByFile('mise', offers, (_, tools) => ['mise', 'install', ...tools]),
  async binFolders(session) {
    return (await ask(session.file ?? 'mise', ['bin-paths'], session, session.root)).stdout.split(/\r?\n/)
  },
}

const tableIn = (value: unknown, key: string): Record<string, unknown> =>
  isRecord(value) && isRecord(value[key]) ? value[key] : {}

/** pixi's table, or why it cannot be read. */
function pixiManifest(file: string): Record<string, unknown> | string {
  try {
    const toml = parse(textOrEmpty(file))
    return file.endsWith('pixi.toml') ? toml : tableIn(tableIn(toml, 'tool'), 'pixi')
  } catch (error) {
    if (!(error instanceof TomlError)) throw error
    return `${file}:${error.line} is not valid TOML`
  }
}

/** The dependencies of the default environment on this system, which is the one that a check searches. */
function pixiDependencies(manifest: Record<string, unknown>, platform: string): Record<string, unknown> {
  const system = platform === 'win32' ? /^win/ : platform === 'darwin' ? /^(?:osx|unix)/ : /^(?:linux|unix)/
  const listed = tableIn(manifest, 'environments').default
  const names = [(isRecord(listed) ? listed.features : listed) ?? []].flat()
  const own = isRecord(listed) && listed['no-default-feature'] ? [] : [manifest]
  const features = [...own, ...names.map((name) => tableIn(tableIn(manifest, 'feature'), String(name)))]
  const tables = features.flatMap((feature) => {
    const targets = Object.entries(tableIn(feature, 'target')).filter(([target]) => system.test(target))
    return [feature, ...targets.map(([, table]) => table)]
  })
  return Object.assign(
    {},
    ...tables.flatMap((table) => [tableIn(table, 'pypi-dependencies'), tableIn(table, 'dependencies')]),
  )
}

function pixiEntry({ advice, requirement, need, host }: Wish, { machine }: Session) {
  const { conda, pipx } = advice.packages ?? {}
  const names = requirement ? [conda?.split(' ')[0], pipx, ...(host || conda ? [] : requirement.commands)] : []
  const folders = foldersUp(need.folder)
  for (const folder of folders.slice(0, folders.indexOf(findWorkspace(need.folder) ?? need.folder) + 1)) {
    const file = ['pixi.toml', 'pyproject.toml'].map((name) => join(folder, name)).find(existsSync)
    const manifest = file ? pixiManifest(file) : {}
    if (typeof manifest === 'string') return manifest
    const dependencies = pixiDependencies(manifest, machine.platform)
    const name = names.find((each) => each !== undefined && Object.hasOwn(dependencies, each))
    const spec = name && dependencies[name]
    if (file && name) return { file, name, spec: String((isRecord(spec) ? spec.version : spec) ?? '*') }
  }
  return null
}

export const pixi: Installer = {
  commands: ['pixi'],
  async offer(wishes, session) {
    const entries = wishes.map((wish) => pixiEntry(wish, session))
    const { file } = session
    const locked = entries.flatMap((entry) =>
      entry && typeof entry === 'object' && existsSync(join(dirname(entry.file), 'pixi.lock')) ? [entry.file] : [],
    )
    const list = (manifest: string) => ['list', '--json', '--locked', '--no-install', '--manifest-path', manifest]
    const replies = file ? await askEach(locked, (manifest) => ask(file, list(manifest), session)) : null
    return wishes.map((wish, at) => {
      const entry = entries[at]
      if (!entry || typeof entry === 'string') return entry ?? null
      const offer: FileOffer = { wish, packages: [entry.name], versions: [], file: entry.file }
      const reply = replies?.get(entry.file)
      const packages = reply ? [jsonIn<{ name: string; version: string }>(reply)].flat() : []
      const version = packages.find(({ name }) => name === entry.name)?.version
      if (version) return withVersions(offer, [version], 'pixi')
      return judgeLine(offer, entry.spec.replace(/^==?|\.?\*$/g, ''), 'pixi', session)
    })
  },
  steps: async (offers) => stepsByFile('pixi', offers, (file) => ['pixi', 'install', '--manifest-path', file]),
}
