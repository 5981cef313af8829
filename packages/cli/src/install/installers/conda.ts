// micromamba, mamba and conda, which install from conda-forge into the project.
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import validRange from 'semver/ranges/valid.js'
import { installedPrograms } from '#core'
import { ask, askEach, jsonIn, type Reply } from '../ask.ts'
import type { Installer, Offer, Session, Step } from '../installer.ts'
import { addEnvironment } from '../local/add.ts'
import { environmentFolder, nameEnvironment } from '../local/folder.ts'
import { isSpent, type Member, memberFor } from '../local/record.ts'
import type { Wish } from '../needs.ts'
import { packagesFor } from '../packages.ts'
import { sharingVersions, withVersions } from '../versions.ts'

const CHANNEL = ['--override-channels', '-c', 'conda-forge']
/** So many versions keep a command within Windows' limit. */
const MOST_VERSIONS = 60

interface CondaPackage {
  name: string
  version: string
  size?: number
}

/** libmamba's JSON, and conda's. */
interface CondaReply {
  result: { pkgs?: CondaPackage[] }
  actions: { LINK?: CondaPackage[]; FETCH?: CondaPackage[] }
  log_history: { level: string; message: string }[]
  message: string
}

/** Offers that share a package, and the specs that were chosen for them. */
interface Unit {
  offers: Offer[]
  members: Member[]
}

function errorIn(reply: Reply): string {
  const { log_history, message } = jsonIn<CondaReply>(reply)
  const text = log_history?.find(({ level }) => /error|critical/.test(level))?.message ?? message ?? reply.error
  return text
    .replace(/[\s└├│─]+/g, ' ')
    .trim()
    .slice(0, 300)
}

async function versionsOf(name: string, file: string, session: Session): Promise<string[] | string> {
  const reply = await ask(file, ['search', '--json', ...CHANNEL, name], session)
  const json = jsonIn<CondaReply & Record<string, CondaPackage[]>>(reply)
  const found = [json.result?.pkgs ?? json[name] ?? []].flat().filter((each) => each.name === name)
  if (found.length > 0) return found.map(({ version }) => version)
  const absent =
    (reply.ok && !json.log_history?.some(({ level }) => level !== 'info')) || /PackagesNotFound/.test(reply.stdout)
  return absent
    ? `conda-forge has no package ${name} for this system`
    : `${session.name} found no package ${name} (${errorIn(reply)})`
}

/** For an installer that cannot be asked: npm's ranges in conda's notation. */
function rangeSpec({ ranges, advice }: Wish): string {
  const sides = advice.printedVersion ? [] : ranges.flatMap(({ text }) => validRange(text) ?? [])
  const specs = sides.map((side) =>
    side
      .replace(/-0\b/g, '')
      .replaceAll('||', '|')
      .replaceAll(' ', ',')
      .replace(/(^|[|,])(?=\d)/g, '$1=='),
  )
  return specs.map((spec) => (specs.length > 1 && spec.includes('|') ? `(${spec})` : spec)).join(',')
}

function unitOf(offers: readonly Offer[], session: Session, version = offers[0]?.versions[0]): Unit {
  const pinned = offers.map((offer) => ({ ...offer, versions: version ? [version] : [] }))
  const specsOf = ({ wish, packages }: Offer) =>
    packages.with(0, `${packages[0]}${version ? `==${version}` : rangeSpec(wish)}`)
  return { offers: pinned, members: pinned.map((offer) => memberFor(offer.wish, specsOf(offer), session)) }
}

/** A bare name adds nothing beside a spec of the same package. */
function specsOf(units: readonly Unit[]): string[] {
  const specs = [...new Set(units.flatMap(({ members }) => members.flatMap((member) => member.specs)))]
  return specs.filter((spec) => !specs.some((other) => other.startsWith(`${spec}==`)))
}

/** What would be installed and downloaded for these specs, or why they cannot be had together. */
async function solve(specs: readonly string[], session: Session): Promise<CondaReply['actions'] | string> {
  if (!session.file) return {}
  const prefix = join(tmpdir(), `programs-dry-run-${process.pid}`)
  const reply = await ask(
    session.file,
    ['create', '--dry-run', '--json', '-y', '-p', prefix, ...CHANNEL, ...specs],
    session,
  )
  return reply.ok ? (jsonIn<CondaReply>(reply).actions ?? {}) : errorIn(reply)
}

/** The newest version in range may need a newer system than this, so the solver gets the choice. */
async function solvedAlone(offers: readonly Offer[], session: Session): Promise<Unit | string> {
  const { packages: [name] = [], versions = [] } = offers[0] ?? {}
  const choice = versions
    .slice(0, MOST_VERSIONS)
    .map((version) => `==${version}`)
    .join('|')
  const solved = await solve([`${name} ${choice}`, ...offers.flatMap(({ packages }) => packages.slice(1))], session)
  if (typeof solved === 'string') return `${session.name} cannot install ${name} here (${solved})`
  return unitOf(offers, session, solved.LINK?.find((each) => each.name === name)?.version)
}

function stepOf(units: readonly Unit[], solved: CondaReply['actions'], session: Session): Step {
  const specs = specsOf(units)
  const environment = nameEnvironment(session.root, specs)
  const command = [
    session.name,
    'create',
    '-y',
    '-p',
    environmentFolder(session.root, environment),
    ...CHANNEL,
    ...specs,
  ]
  const members = units.flatMap((unit) => unit.members)
  const offers = units.flatMap((unit) => unit.offers)
  const before = installedPrograms(session.root)
  return {
    installer: session.name,
    offers,
    command,
    root: false,
    download: solved.FETCH?.reduce((sum, { size = 0 }) => sum + size, 0) || undefined,
    carryOut: (run, say) => addEnvironment({ environment, members, before, create: () => run(command), say }, session),
    apart: () => (units.length > 1 ? units.map((unit) => stepOf([unit], {}, session)) : []),
  }
}

/** As few environments as the solver allows. */
async function grouped(units: readonly Unit[], session: Session): Promise<Step[]> {
  const groups: { units: Unit[]; solved: CondaReply['actions'] }[] = []
  for (const unit of units) {
    for (const group of [...groups, null]) {
      const together = [...(group?.units ?? []), unit]
      const solved = await solve(specsOf(together), session)
      if (group && typeof solved === 'string') continue
      if (group) Object.assign(group, { units: together, solved })
      else groups.push({ units: together, solved: typeof solved === 'string' ? {} : solved })
      break
    }
  }
  return groups.map((group) => stepOf(group.units, group.solved, session))
}

export function condaInstaller(command: string): Installer {
  return {
    commands: [command],
    async offer(wishes, session) {
      const { file } = session
      const wanted = wishes.map((wish) => (wish.requirement ? packagesFor(wish, 'conda', session) : null))
      if (!file) return wanted
      const names = wanted.flatMap((each) => (each && typeof each === 'object' ? each.packages.slice(0, 1) : []))
      const listed = await askEach(names, (name) => versionsOf(name, file, session))
      return wanted.map((each) => {
        if (!each || typeof each === 'string') return each
        const versions = listed.get(each.packages[0] ?? '') ?? []
        const answer = typeof versions === 'string' ? versions : withVersions(each, versions, 'conda')
        const spent =
          typeof answer === 'object' &&
          unitOf([answer], session).members.some((member) => isSpent(session.root, member, each.wish.copies))
        return spent ? `${each.packages[0]} from conda-forge is installed already, and was refused` : answer
      })
    },
    async steps(offers, session, withdraw) {
      const groups = sharingVersions(offers)
      const newest = groups.map((group) => unitOf(group, session))
      const solved = await solve(specsOf(newest), session)
      if (typeof solved !== 'string') return [stepOf(newest, solved, session)]
      const units: Unit[] = []
      for (const group of groups) {
        const unit = await solvedAlone(group, session)
        if (typeof unit !== 'string') units.push(unit)
        else for (const offer of group) withdraw(offer, unit)
      }
      return grouped(units, session)
    },
  }
}
