// Runs an installer, and ends it when we are told to end.
import { setTimeout as sleep } from 'node:timers/promises'
import { stripVTControlCharacters } from 'node:util'
import { execa } from 'execa'
import { StepError } from './installer.ts'

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const
const KEPT_CHARACTERS = 16_000
const PATIENCE_MS = 5000

const controller = new AbortController()

/** Aborted, with the signal's name, once the user has asked to stop. */
export const interruption: AbortSignal = controller.signal

/** While the work runs, a signal stops it in good order instead of ending this process. */
export async function interruptible<Result>(work: () => Promise<Result>): Promise<Result> {
  const stop = (signal: NodeJS.Signals) => (interruption.aborted ? process.exit(130) : controller.abort(signal))
  for (const signal of SIGNALS) process.on(signal, stop)
  try {
    return await work()
  } finally {
    for (const signal of SIGNALS) process.off(signal, stop)
  }
}

export interface Launch {
  env?: Record<string, string> | undefined
  cwd?: string | undefined
  /** The exit statuses that mean success, besides 0. */
  successes?: readonly number[] | undefined
  /** It may ask for a password, so it must keep our terminal. */
  terminal?: boolean | undefined
  onOutput(lastLine: string): void
}

/** A progress bar redraws its line, so only what follows the last carriage return counts. */
function linesOf(output: string): string[] {
  return stripVTControlCharacters(output)
    .split('\n')
    .map((line) => line.trimEnd().replace(/^.*\r/s, ''))
    .filter((line) => line.trim() !== '')
}

export async function runInstaller(file: string, args: readonly string[], launch: Launch): Promise<void> {
  interruption.throwIfAborted()
  const { env, cwd, successes = [], terminal, onOutput } = launch
  // A group of its own can be ended whole, whoever has sent us the signal.
  const detached = !terminal && process.platform !== 'win32'
  const child = execa(file, args, { env, cwd, detached, stdin: 'ignore', buffer: false, reject: false, cleanup: false })
  const { pid } = child
  if (pid === undefined) throw new StepError(`${file} could not be started`, (await child).shortMessage)

  let output = ''
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding('utf8').on('data', (chunk: string) => {
      output = (output + chunk).slice(-KEPT_CHARACTERS)
      onOutput(linesOf(chunk).at(-1) ?? '')
    })
  }
  const send = (signal: NodeJS.Signals) => {
    try {
      process.kill(detached ? -pid : pid, signal)
    } catch {
      // It has ended.
    }
  }
  let timer: NodeJS.Timeout | undefined
  const end = () => {
    send(interruption.reason)
    timer = setTimeout(() => send('SIGTERM'), PATIENCE_MS)
  }
  const kill = () => send('SIGKILL')
  interruption.addEventListener('abort', end)
  process.once('exit', kill)

  await new Promise((resolve) => child.once('exit', resolve))
  clearTimeout(timer)
  interruption.removeEventListener('abort', end)
  process.off('exit', kill)
  // What a shell starts in the background ignores SIGINT.
  if (interruption.aborted && detached) send('SIGTERM')
  // A service that a package starts may hold the pipes for ever.
  await Promise.race([child, sleep(500, null, { ref: false })])
  child.stdout.destroy()
  child.stderr.destroy()

  interruption.throwIfAborted()
  // Windows' statuses are unsigned.
  const status = child.exitCode === null ? null : child.exitCode >>> 0
  if (status === 0 || (status !== null && successes.includes(status))) return
  const ending =
    status === null
      ? `it was killed by ${child.signalCode}`
      : `it exited with ${status > 0xffff ? `0x${status.toString(16)}` : status}`
  throw new StepError(ending, linesOf(output).slice(-20).join('\n'))
}
