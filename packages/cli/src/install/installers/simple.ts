// An installer that needs no more than a way to ask for versions, and a command.
import { askEach, type Reply } from '../ask.ts'
import {
  type Answer,
  type Installer,
  type Offer,
  type RunCommand,
  type Session,
  type Step,
  StepError,
} from '../installer.ts'
import { packagesFor, type Source } from '../packages.ts'
import { sharingVersions, withVersions } from '../versions.ts'

/** What an installer says of one package. */
export interface Listing {
  versions: readonly string[]
  /** The question's reply, for the reason if it has no version. Without one, the installer had no way to tell. */
  reply?: Reply
  download?: number | undefined
  /** A command that must run before the installer knows the package. */
  first?: { command: string[]; purpose: string; successes?: number[] }
}

export interface Description extends Omit<Installer, 'offer' | 'steps'> {
  source: Source
  list(name: string, file: string, session: Session): Promise<Listing>
  /** Other packages to try where the recipe's is out of range. */
  otherNames?(offer: Offer, file: string, session: Session): Promise<string[]>
  /** The words before the packages. Packages for which they are the same share a step, unless `singly` is set. */
  install(offer: Offer, session: Session): string[] | Promise<string[]>
  /** The words for one package. Default: its name. */
  words?(name: string, version: string | undefined): string[]
  singly?: boolean
  options?: Parameters<RunCommand>[1]
}

type ListedOffer = Offer & { listings?: Listing[] }

function judge(offer: Offer & { addsOnly?: boolean }, listed: Map<string, Listing>, source: string): Answer {
  const listings = offer.packages.flatMap((name) => listed.get(name) ?? [])
  const unknown = listings.findIndex(({ versions, reply, first }) => versions.length === 0 && reply && !first)
  if (unknown >= 0) {
    const { ok, error } = listings[unknown]?.reply ?? {}
    return `${source} names no version of ${offer.packages[unknown]}${ok ? '' : ` (${error})`}`
  }
  const versions = listings[0]?.versions ?? []
  const listedOffer: ListedOffer = { ...offer, listings }
  return offer.addsOnly || versions.length === 0 ? listedOffer : withVersions(listedOffer, versions, source)
}

/** A package that needed a bucket, a tap or an index can be asked about only now. */
async function confirmVersions(tool: Description, offers: readonly ListedOffer[], session: Session): Promise<void> {
  for (const offer of offers.filter(({ listings }) => listings?.[0]?.first)) {
    const { versions } = await tool.list(offer.packages[0] ?? '', session.file ?? tool.source, session)
    const answer = versions.length > 0 ? withVersions(offer, versions, tool.source) : offer
    if (typeof answer === 'string') throw new StepError(`${offer.wish.need.key}: ${answer}`)
  }
}

async function stepsOf(tool: Description, groups: readonly ListedOffer[][], session: Session): Promise<Step[]> {
  const batches = new Map<string, { start: string[]; words: string[][]; offers: ListedOffer[] }>()
  for (const offer of groups.flat()) {
    for (const [at, name] of offer.packages.entries()) {
      const start = await tool.install({ ...offer, packages: [name], upgrade: offer.upgrade && at === 0 }, session)
      const words = tool.words?.(name, at === 0 ? offer.versions[0] : undefined) ?? [name]
      const id = [...start, tool.singly ? name : ''].join(' ')
      const batch = batches.get(id) ?? { start, words: [], offers: [] }
      if (!batch.words.some((each) => String(each) === String(words))) batch.words.push(words)
      if (!batch.offers.includes(offer)) batch.offers.push(offer)
      batches.set(id, batch)
    }
  }
  return [...batches.values()].map(({ start, words, offers }) => {
    const command = [...start, ...words.flat()]
    const listings = new Set(offers.flatMap((offer) => offer.listings ?? []))
    const download = [...listings].reduce((sum, each) => sum + (each.download ?? 0), 0) || undefined
    const root = tool.needsRoot ?? false
    return {
      installer: tool.source,
      offers,
      command,
      root,
      download,
      async carryOut(run) {
        await confirmVersions(tool, offers, session)
        await run(command, tool.options)
      },
    }
  })
}

function preparations(tool: Description, offers: readonly ListedOffer[]): Step[] {
  const firsts = new Map(
    offers.flatMap(({ listings = [] }) =>
      listings.flatMap(({ first }) => (first ? [[String(first.command), first] as const] : [])),
    ),
  )
  return [...firsts.values()].map(({ command, purpose, successes }) => ({
    installer: tool.source,
    offers: offers.filter(({ listings }) => listings?.some(({ first }) => String(first?.command) === String(command))),
    command,
    root: tool.needsRoot ?? false,
    prepares: purpose,
    carryOut: (run) => run(command, { ...tool.options, successes }),
  }))
}

export function simpleInstaller(tool: Description): Installer {
  return {
    ...tool,
    async offer(wishes, session) {
      const { file } = session
      const wanted = wishes.map((wish) => packagesFor(wish, tool.source, session))
      if (!file) return wanted
      const list = (names: string[]) => askEach(names, (name) => tool.list(name, file, session))
      const listed = await list(wanted.flatMap((each) => (each && typeof each === 'object' ? each.packages : [])))
      const answers: Answer[] = []
      for (const offer of wanted) {
        if (!offer || typeof offer === 'string') {
          answers.push(offer)
          continue
        }
        const answer = judge(offer, listed, tool.source)
        const names = typeof answer === 'string' ? ((await tool.otherNames?.(offer, file, session)) ?? []) : []
        const more = new Map([...listed, ...(await list(names))])
        const others = names.map((name) =>
          judge({ ...offer, upgrade: false, packages: offer.packages.with(0, name) }, more, tool.source),
        )
        answers.push(others.find((other) => typeof other === 'object') ?? answer)
      }
      return answers
    },
    async steps(offers, session, withdraw) {
      // A machine has room for one version of a package.
      const groups = sharingVersions(offers).filter((group, at, all) => {
        const rival = all.slice(0, at).find(([other]) => other?.packages[0] === group[0]?.packages[0])?.[0]
        for (const offer of rival ? group : [])
          withdraw(
            offer,
            `${tool.source} keeps one version, and ${rival?.wish.need.askedBy[0]} needs ${rival?.wish.need.allowed}`,
          )
        return !rival
      })
      return [...preparations(tool, groups.flat()), ...(await stepsOf(tool, groups, session))]
    },
  }
}
