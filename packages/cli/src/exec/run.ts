import { type ChildProcess, spawn } from 'node:child_process'
import { constants } from 'node:os'
import { delimiter, resolve } from 'node:path'
import { at, commandLine, currentMachine, isPath, printable, variable, within } from '#core'
import { tell } from '../terminal/output.ts'

const POSIX = process.platform !== 'win32'
const PASSED_ON: readonly NodeJS.Signals[] = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT', 'SIGUSR1', 'SIGUSR2']
/** Dying of any other would dump Node's core, or be ignored by it. */
const REPEATED: readonly NodeJS.Signals[] = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGKILL', 'SIGUSR2', 'SIGALRM']
/** A shell's statuses for a command that does not start. */
const NOT_FOUND = 127
const NOT_STARTED = 126

/**
 * Ctrl-C and `kill -- -group` reach the command by themselves, and `kill pid` does not. Node cannot tell them apart, so an
 * idle shell stands in the group. The function that this returns ends it, and says whether a signal had got there first.
 */
function watchGroup(): () => Promise<boolean> {
  const idle = spawn('/bin/sh', ['-c', 'ulimit -c 0; read line'], { stdio: ['pipe', 'ignore', 'ignore'], env: {} })
  const signalled = new Promise<boolean>((settle) => {
    idle.on('exit', (_, signal) => settle(signal !== null))
    // With no shell, as in a distroless image, a signal in doubt is passed on.
    idle.on('error', () => settle(false))
  })
  idle.unref()
  return () => {
    idle.stdin?.destroy()
    return signalled
  }
}

/** Passes on each signal that the command has not had. Gives the function that stops doing so. */
function passSignalsOn(command: () => ChildProcess): () => void {
  // On Windows the console tells every process of Ctrl-C, and there are no other signals.
  const signals: readonly NodeJS.Signals[] = POSIX ? PASSED_ON : ['SIGINT', 'SIGBREAK']
  let groupHadIt = POSIX ? watchGroup() : async () => true
  async function onSignal(signal: NodeJS.Signals): Promise<void> {
    const had = groupHadIt()
    if (POSIX) groupHadIt = watchGroup()
    if (!(await had)) command().kill(signal)
  }
  for (const signal of signals) process.on(signal, onSignal)
  return () => {
    for (const signal of signals) process.off(signal, onSignal)
    void groupHadIt()
  }
}

/** Node's own search finds no .cmd file, which npm, turbo and most commands of a project are. */
function findOnWindows(command: string, env: NodeJS.ProcessEnv): string {
  const machine = currentMachine({ env })
  const entries = (variable(machine, 'PATH') ?? '').split(delimiter).filter(Boolean)
  const folders = [...entries, '.'].map((entry) => resolve(entry.replaceAll('"', '')))
  const copies = isPath(command, machine)
    ? at(resolve(command), command, 'command', machine)
    : within(folders, [command], 'PATH', machine)
  for (const copy of copies) if ('fileId' in copy) return copy.path
  return command
}

/** Runs a command with our streams, and ends as it does: with its status, or of its signal. */
export async function runCommand(file: string, args: readonly string[], env: NodeJS.ProcessEnv): Promise<number> {
  const [program, words, options] = commandLine({ path: POSIX ? file : findOnWindows(file, env) }, args)
  let child: ChildProcess
  const stopPassing = passSignalsOn(() => child)
  try {
    const ending = await new Promise<number | NodeJS.Signals>((settle, reject) => {
      child = spawn(program, words, { ...options, stdio: 'inherit', env })
      child.on('error', reject).on('exit', (status, signal) => settle(signal ?? status ?? 1))
    }).finally(stopPassing)
    if (typeof ending === 'number') return ending
    // A shell leaves its loop on Ctrl-C only if the command has died of it.
    if (REPEATED.includes(ending)) process.kill(process.pid, ending)
    return 128 + constants.signals[ending]
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException
    const reason = code === 'ENOENT' ? 'command not found' : code === 'EACCES' ? 'no permission to execute it' : message
    tell(printable(`programs exec: ${file}: ${reason}`))
    return code === 'ENOENT' ? NOT_FOUND : NOT_STARTED
  }
}
