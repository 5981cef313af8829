// Gives each need to the first installer that has a version in range.
import { miseTool, wayTo } from '#core'
import type { Offer, Step } from './installer.ts'
import type { Need } from './needs.ts'
import { type Choice, CONDAS } from './sessions.ts'

const GET_MICROMAMBA = 'https://mamba.readthedocs.io/en/latest/installation/micromamba-installation.html'

export interface PlannedStep extends Choice {
  step: Step
  /** Why the installers before this one did not take its programs. */
  passedOver: string[]
}

/** What cannot be installed. `reason` has a line for each installer that declined, and then what to do. */
export interface Left {
  name: string
  reason: string
}

export interface Plan {
  steps: PlannedStep[]
  left: Left[]
}

async function whatToDo({ wishes, folder }: Need, choices: readonly Choice[], only: boolean): Promise<string[]> {
  const has = (...names: readonly string[]) => choices.some(({ session }) => names.includes(session.name))
  const [first] = wishes
  const inConda = wishes.some(({ advice, requirement }) => requirement && advice.packages?.conda)
  const pinned = first?.requirement && (await miseTool(first.requirement, folder))
  const ways = [
    pinned &&
      !has('mise') &&
      `${wayTo(folder, pinned.file)} names it: get mise from https://mise.jdx.dev, and run this again`,
    inConda &&
      !has(...CONDAS) &&
      `micromamba has it, and needs no root: get micromamba ${has('brew') ? 'with "brew install micromamba"' : `from ${GET_MICROMAMBA}`}, and run this again`,
  ]
  const own = wishes.map(({ advice }) => advice.homeUrl).find(Boolean)
  const byHand =
    first &&
    (first.requirement?.hint ?? `install it yourself${own ? `, from ${own}` : ', or name its package in a recipe'}`)
  return [...(only ? [] : ways), byHand].flatMap((line) => line || [])
}

export async function makePlan(
  needs: readonly Need[],
  choices: readonly Choice[],
  only: string | undefined,
): Promise<Plan> {
  const open = new Map(needs.map((need) => [need, [...need.obstacles]]))
  const steps: PlannedStep[] = []
  for (const choice of choices) {
    const { installer, session, obstacle } = choice
    const wishes = [...open.keys()].flatMap((need) => need.wishes)
    if (wishes.length === 0) break
    const offers = new Map<Need, Offer>()
    const answers = await installer.offer(wishes, obstacle ? { ...session, file: null } : session)
    for (const [at, { need, requirement }] of wishes.entries()) {
      const answer = answers[at]
      const which = need.wishes.length > 1 ? `${requirement?.key}: ` : ''
      if (typeof answer === 'string') open.get(need)?.push(which + answer)
      else if (answer && obstacle) open.get(need)?.push(obstacle)
      else if (answer && !offers.has(need)) offers.set(need, answer)
    }
    if (offers.size === 0) continue
    const made = await installer.steps([...offers.values()], session, ({ wish }, why) => {
      offers.delete(wish.need)
      open.get(wish.need)?.push(why)
    })
    const reasonsOf = ({ wish: { need } }: Offer) => open.get(need)?.map((reason) => `${need.key}: ${reason}`) ?? []
    steps.push(...made.map((step) => ({ ...choice, step, passedOver: [...new Set(step.offers.flatMap(reasonsOf))] })))
    for (const need of offers.keys()) open.delete(need)
  }

  const left = new Map<string, Left>()
  for (const [need, reasons] of open) {
    const lines = reasons.length > 0 ? reasons : [`no known package for ${only ?? "this machine's installers"}`]
    const reason = [...new Set([...lines, ...(await whatToDo(need, choices, only !== undefined))])].join('\n')
    left.set(`${need.key}\n${reason}`, { name: need.key, reason })
  }
  return { steps, left: [...left.values()] }
}
