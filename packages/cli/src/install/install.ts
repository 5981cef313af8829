// From a check that has found something missing to the check after the install.
import { delimiter, dirname, isAbsolute } from 'node:path'
import { currentMachine, isTerminal, pathFolders, printable, showWaiting, variable, withdrawOffer } from '#core'
import { type Call, EXIT } from '../command.ts'
import { isOverride, parseTarget } from '../targets.ts'
import { print, printJson, tell } from '../terminal/output.ts'
import { carryOut } from './carry-out.ts'
import type { Check, Checker } from './check.ts'
import { needsOf } from './needs.ts'
import { makePlan, type Plan } from './plan.ts'
import { interruption } from './process.ts'
import { chooseInstallers } from './sessions.ts'
import { describePlan, planJson } from './show-plan.ts'

const entriesOf = ({ checked }: Check) =>
  checked.flatMap(({ resolution }) => resolution.conclusions.map(({ entry }) => entry))

async function planFor({ flags, rest }: Call, check: Check): Promise<Plan> {
  const machine = currentMachine()
  const all = flags.all ?? false
  const needs = check.checked.flatMap((checked) => {
    const { config } = checked.project
    const named = rest.filter((word) => !isOverride(word, config)).map((word) => parseTarget(word, config).key)
    return needsOf(checked, machine, new Set(named), all)
  })
  const inUse = new Set(all ? [] : entriesOf(check).flatMap(({ ok, path }) => (ok && path ? [path] : [])))
  const choices = chooseInstallers({ machine, root: check.root, all, inUse }, flags.with, flags['dry-run'] ?? false)
  const waiting = showWaiting()
  waiting?.(['the installers to name their versions'])
  return makePlan(needs, choices, flags.with).finally(() => waiting?.([]))
}

/** The exit status if the plan is not to be carried out. */
async function refusal({ flags }: Call): Promise<number | null> {
  if (flags.yes) return null
  if (!process.stdin.isTTY || !isTerminal('stderr')) {
    tell('\nNothing was installed, as there is no terminal to ask on. Add --yes to carry out this plan.')
    return EXIT.unmet
  }
  const { confirm } = await import('@clack/prompts')
  const answer = await confirm({ message: 'Carry out this plan?', initialValue: false, output: process.stderr })
  if (answer === true) return null
  tell('Nothing was installed.')
  return answer === false ? EXIT.unmet : EXIT.cancelled
}

/** Where the installers put commands, as far as this process's PATH lacks it. The search itself reads Windows' new PATH. */
async function newFolders({ steps }: Plan): Promise<string[]> {
  const used = new Map(steps.map(({ installer, session }) => [installer, session]))
  const folders = await Promise.all([...used].map(([installer, session]) => installer.binFolders?.(session) ?? []))
  const known = pathFolders(currentMachine()).folders
  return folders.flat().filter((folder) => isAbsolute(folder) && !known.includes(folder))
}

/** Checks again, and if that fails once more with the folders that the installers have filled. */
async function checkAfter(plan: Plan, checker: Checker): Promise<Check> {
  const check = await checker()
  const folders = entriesOf(check).every(({ ok }) => ok) ? [] : await newFolders(plan)
  if (folders.length === 0) return check
  const machine = currentMachine()
  const others = Object.entries(machine.env).filter(([name]) => name.toUpperCase() !== 'PATH')
  const wider = await checker({
    ...Object.fromEntries(others),
    PATH: [variable(machine, 'PATH'), ...folders].join(delimiter),
  })
  const used = folders.filter((folder) =>
    entriesOf(wider).some(({ ok, path }) => ok && path && dirname(path) === folder),
  )
  for (const folder of used)
    tell(printable(`\n${folder} is not on PATH. Add it, or the next check will not find what is there.`))
  return used.length > 0 ? wider : check
}

export async function installMissing(call: Call, first: Check, checker: Checker): Promise<number> {
  const { json } = call.flags
  const plan = await planFor(call, first)
  const text = describePlan(plan)
  if (call.flags['dry-run']) {
    if (json) printJson(planJson(plan))
    else print(text || 'There is nothing to install.')
    if (first.status === EXIT.badCall) await first.print()
    return first.status === EXIT.badCall ? EXIT.badCall : plan.left.length > 0 ? EXIT.unmet : EXIT.met
  }
  const finish = async (check: Check, results: readonly boolean[] = []) => {
    for (const { resolution } of check.checked) withdrawOffer(resolution.report)
    const { steps, left } = planJson(plan)
    if (json)
      printJson({ ...check.json(), steps: steps.map((step, at) => ({ ...step, ok: results[at] ?? null })), left })
    else await check.print()
    return check.status
  }
  if (text) (json ? tell : print)(plan.steps.length > 0 ? text : `${text}\n`)
  if (plan.steps.length === 0) return finish(first)
  const refused = await refusal(call)
  if (refused !== null) {
    if (json) await finish(first)
    return refused
  }
  const results = await carryOut(plan.steps)
  if (interruption.aborted) return EXIT.cancelled
  const check = await checkAfter(plan, checker)
  tell('')
  return finish(check, results)
}
