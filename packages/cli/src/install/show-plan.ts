import { basename } from 'node:path'
import { columnsOf, printable, shellCommand, wrapMessage } from '#core'
import { coloursFor } from '../terminal/colours.ts'
import { table } from '../terminal/table.ts'
import type { Offer, Session, Step } from './installer.ts'
import type { Left, Plan, PlannedStep } from './plan.ts'
import { elevation } from './sessions.ts'
import { printedVersion } from './versions.ts'

export interface PlanJson {
  steps: (Pick<Step, 'installer' | 'command' | 'root'> & {
    programs: string[]
    versions: Record<string, string | null>
    download: number | null
  })[]
  left: Left[]
}

function promised({ wish, versions: [version] }: Offer, installer: string): string | null {
  return version === undefined ? null : printedVersion(wish, version, installer)
}

export function keysOf({ offers }: Step): string[] {
  return [...new Set(offers.map(({ wish }) => wish.need.key))]
}

/** The command as the user would type it. */
function commandText({ command, root }: Step, { machine }: Session): string {
  const before = root ? (elevation(machine) ?? ['sudo']).map((file) => basename(file)) : []
  return shellCommand([...before, ...command], machine)
}

export function planJson({ steps, left }: Plan): PlanJson {
  return {
    steps: steps.map(({ step }) => ({
      installer: step.installer,
      programs: keysOf(step),
      command: step.command,
      root: step.root,
      versions: Object.fromEntries(step.offers.map((offer) => [offer.wish.need.key, promised(offer, step.installer)])),
      download: step.download ?? null,
    })),
    left,
  }
}

function describeSize(bytes: number): string {
  return bytes < 1e6 ? `${Math.ceil(bytes / 1e3)} kB` : `${(bytes / 1e6).toFixed(bytes < 1e7 ? 1 : 0)} MB`
}

/** Packages of a workspace that need the same share a row. */
function rowsOf({ offers, installer }: Step): string[][] {
  const rows = new Map<string, { cells: string[]; askedBy: Set<string> }>()
  for (const offer of offers) {
    const { need, requirement, copies } = offer.wish
    const choice = requirement && requirement.key !== need.key ? ` (${requirement.key})` : ''
    const adds = copies.some(({ code }) => code === 'missing-feature') ? 'what it lacks' : 'version not known yet'
    const cells = [need.key + choice, promised(offer, installer) ?? adds, `for ${need.allowed}`]
    const row = rows.get(String(cells)) ?? { cells, askedBy: new Set() }
    for (const by of need.askedBy) row.askedBy.add(by)
    rows.set(String(cells), row)
  }
  return [...rows.values()].map(({ cells, askedBy }) => [...cells, `asked by ${[...askedBy].join(', ')}`])
}

function describeStep({ step, session, passedOver }: PlannedStep, index: number): string {
  const { bold, dim } = coloursFor('stdout')
  const admin = session.machine.platform === 'win32' ? "needs an administrator's terminal" : 'needs root'
  const facts = [
    step.prepares && `to ${step.prepares}`,
    step.root ? admin : 'no root',
    step.download && `${describeSize(step.download)} to download`,
  ]
  const lines = [
    `${index + 1}. ${bold(step.installer)}: ${printable(facts.filter(Boolean).join(', '))}`,
    step.prepares ? '' : table(rowsOf(step), '   '),
    ...(step.prepares ? [] : passedOver.map((reason) => `   ${dim(printable(`passed over for ${reason}`))}`)),
    ...new Set(step.offers.map(({ caveat }) => caveat && `   ${printable(caveat)}`)),
    `   ${dim('$')} ${printable(commandText(step, session))}`,
  ]
  return lines.filter(Boolean).join('\n')
}

function describeLeft({ name, reason }: Left): string {
  const lines = [`${name} cannot be installed:`, ...reason.split('\n').map((line) => `  ${line}`)]
  return wrapMessage(lines.map(printable).join('\n'), columnsOf('stdout'))
}

export function describePlan({ steps, left }: Plan): string {
  return [...steps.map(describeStep), ...left.map(describeLeft)].join('\n\n')
}
