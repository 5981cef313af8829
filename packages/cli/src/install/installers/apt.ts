import { statSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { ask } from '../ask.ts'
import { type Answer, type Installer, type Offer, type Session, type Step, StepError } from '../installer.ts'
import type { Wish } from '../needs.ts'
import { packagesFor } from '../packages.ts'
import { withVersions } from '../versions.ts'

const DAY_MS = 86_400_000
const UPDATE = ['apt-get', 'update']
const INSTALL = ['apt-get', 'install', '-y', '--no-install-recommends', '--no-remove', '-o', 'DPkg::Lock::Timeout=120']
const OPTIONS = { env: { DEBIAN_FRONTEND: 'noninteractive' } }

/** An offer of a package that apt does not know yet. */
type AptOffer = Offer & { stale?: boolean }

/** `1:2.39.5+dfsg-0+deb12u2` is 2.39.5, and `3.1+really2.9-1` is 2.9. */
export function upstreamVersion(debian: string): string {
  return debian
    .replace(/^\d+:|-[^-]*$/g, '')
    .replace(/^.*really[.-]?/, '')
    .replace(/[+~.](?:dfsg|ds|repack|deb|git|svn).*|\+.*/, '')
}

async function policyOf(names: readonly string[], file: string, session: Session) {
  const { stdout } = await ask(join(dirname(file), 'apt-cache'), ['policy', ...names], session)
  const blocks = stdout.matchAll(/^([^\s:]+)\S*:\n +Installed: (\S+)\n +Candidate: (?!\(none\))(\S+)/gm)
  return new Map([...blocks].map(([, name = '', installed, candidate = '']) => [name, { installed, candidate }]))
}

/** A container's image comes with no lists. The lists' own times are the server's, so their folder's is taken. */
async function isIndexStale(file: string, session: Session): Promise<boolean> {
  const { stdout } = await ask(file, ['indextargets', '--format', '$(FILENAME)', 'Identifier: Packages'], session)
  const [list] = stdout.split('\n')
  const refreshed = list ? statSync(dirname(list), { throwIfNoEntry: false })?.mtimeMs : undefined
  return Date.now() - (refreshed ?? 0) > DAY_MS
}

async function offer(wishes: readonly Wish[], session: Session, refreshed = false): Promise<Answer[]> {
  const { file } = session
  const wanted = wishes.map((wish) => packagesFor(wish, 'apt', session))
  const names = wanted.flatMap((each) => (each && typeof each === 'object' ? each.packages : []))
  if (!file || names.length === 0) return wanted
  const policy = await policyOf(names, file, session)
  const stale = !refreshed && names.some((name) => !policy.has(name)) && (await isIndexStale(file, session))
  return wanted.map((each) => {
    if (!each || typeof each === 'string') return each
    const unknown = each.packages.find((name) => !policy.has(name))
    if (unknown) return stale ? { ...each, stale } : `apt has no package ${unknown}`
    const states = each.packages.flatMap((name) => policy.get(name) ?? [])
    const answer = each.addsOnly ? each : withVersions(each, [upstreamVersion(states[0]?.candidate ?? '')], 'apt')
    const present = !session.all && states.every(({ installed, candidate }) => installed === candidate)
    return present && typeof answer === 'object' ? `apt has installed ${each.packages.join(' and ')} already` : answer
  })
}

const packagesOf = (offers: readonly Offer[]) => [...new Set(offers.flatMap(({ packages }) => packages))]

async function downloadOf(offers: readonly Offer[], session: Session): Promise<number | undefined> {
  if (!session.file) return undefined
  const args = ['install', '--print-uris', '-qq', '--no-install-recommends', ...packagesOf(offers)]
  const sizes = [...(await ask(session.file, args, session)).stdout.matchAll(/^'.*' \S+ (\d+)/gm)]
  return sizes.reduce((sum, [, size]) => sum + Number(size), 0) || undefined
}

function installStep(offers: readonly AptOffer[], session: Session): Step {
  return {
    installer: 'apt',
    offers,
    command: [...INSTALL, ...packagesOf(offers)],
    root: true,
    async carryOut(run, say) {
      // What the plan could not know is asked now, so that no version which is out of range gets installed.
      const unasked = offers.filter(({ stale }) => stale)
      const answers = await offer(
        unasked.map(({ wish }) => wish),
        session,
        true,
      )
      const refusals = unasked.flatMap(({ wish }, at) =>
        typeof answers[at] === 'string' ? [`${wish.need.key}: ${answers[at]}`] : [],
      )
      const kept = offers.filter((each) => typeof answers[unasked.indexOf(each)] !== 'string')
      if (kept.length === 0) throw new StepError(refusals.join('; '))
      refusals.forEach(say)
      const command = [...INSTALL, ...packagesOf(kept)]
      try {
        await run(command, OPTIONS)
      } catch (error) {
        // The mirror has dropped a file that an old index still names.
        if (!(error instanceof StepError && /\b404 +Not Found/.test(error.output))) throw error
        await run(UPDATE, OPTIONS)
        await run(command, OPTIONS)
      }
    },
  }
}

export const apt: Installer = {
  commands: ['apt-get'],
  needsRoot: true,
  offer,
  async steps(offers: readonly AptOffer[], session) {
    const stale = offers.filter((each) => each.stale)
    const install = installStep(offers, session)
    if (stale.length === 0) return [{ ...install, download: await downloadOf(offers, session) }]
    return [
      { installer: 'apt', offers: stale, command: UPDATE, root: true, prepares: 'refresh the index of packages' },
      install,
    ]
  },
}
