// Runs the steps of a plan, one after another.
import { printableLines } from '#core'
import { tell } from '../terminal/output.ts'
import { type RunCommand, type Session, type Step, StepError } from './installer.ts'
import type { Source } from './packages.ts'
import type { PlannedStep } from './plan.ts'
import { interruptible, interruption, runInstaller } from './process.ts'
import { showProgress } from './progress.ts'
import { CONDAS, elevation } from './sessions.ts'
import { keysOf } from './show-plan.ts'

/** A folder that cannot be written fails a step as an installer does. Anything else is our own fault. */
function asStepError(error: unknown): StepError {
  if (error instanceof StepError) return error
  if (error instanceof Error && 'syscall' in error) return new StepError(error.message)
  throw error
}

/** Gives whether the step succeeded, and whether it was the installer that failed. */
async function attempt(step: Step, session: Session, label: string): Promise<'done' | 'failed' | 'installer failed'> {
  const elevated = (step.root && elevation(session.machine)) || []
  const subject = step.prepares ?? keysOf(step).join(', ')
  const progress = showProgress(
    `${label} ${step.installer}: ${subject}`,
    elevated.length > 0 || step.installer === 'brew',
  )
  let installerFailed = false
  const run: RunCommand = async ([name = '', ...args], options) => {
    const [file = '', ...before] = [...elevated, session.file ?? name]
    const terminal = elevated.length > 0 || options?.terminal
    installerFailed = true
    await runInstaller(file, [...before, ...args], { ...options, terminal, onOutput: progress.update })
    installerFailed = false
  }
  try {
    await (step.carryOut ? step.carryOut(run, progress.note) : run(step.command))
    progress.finish(true, subject)
  } catch (error) {
    if (interruption.aborted) {
      progress.finish(false, `${subject}: interrupted`)
      return 'failed'
    }
    const { message, output } = asStepError(error)
    progress.finish(false, `${subject}: ${installerFailed ? `${step.installer} failed: ` : ''}${message}`)
    if (output) tell(printableLines(output).replace(/^/gm, '  | '))
    return installerFailed ? 'installer failed' : 'failed'
  }
  const source = CONDAS.includes(step.installer) ? 'conda' : step.installer
  const after = step.offers.map(({ wish }) => wish.advice.afterInstall?.[source as Source])
  for (const advice of new Set(step.prepares ? [] : after))
    if (advice) tell(printableLines(`  Left for you to do: ${advice}`))
  return 'done'
}

/** Gives whether each step succeeded. A failed step does not stop the others, but an interruption does. */
export function carryOut(steps: readonly PlannedStep[]): Promise<boolean[]> {
  return interruptible(async () => {
    const results: boolean[] = []
    for (const [index, { step, session }] of steps.entries()) {
      if (interruption.aborted) break
      const label = `[${index + 1}/${steps.length}]`
      const result = await attempt(step, session, label)
      const parts = result === 'installer failed' ? (step.apart?.() ?? []) : []
      if (parts.length > 0) tell('\nTrying its packages one at a time.')
      let mended = parts.length > 0
      for (const part of parts)
        mended = !interruption.aborted && (await attempt(part, session, label)) === 'done' && mended
      results.push(result === 'done' || mended)
    }
    return results
  })
}
