import { userInfo } from 'node:os'
import { basename } from 'node:path'
import { type Machine, variable } from '../../base/machine.ts'
import { isPending, isSync, runAsync, type Task, wait } from '../../base/task.ts'
import type { Context } from '../context.ts'

const TIME_LIMIT = 5000
// Every shell can start sh, and they agree on little else: in fish and nu, PATH is a list. A profile may print, hence the marks.
const PRINT_PATH = `/bin/sh -c 'printf "<PATH>%s</PATH>" "$PATH"'`
// tcsh takes -l only as its one argument, and under -c sets no `prompt`, by which profiles tell an interactive shell.
const CSH_PROFILES = ['/etc/csh.cshrc', '/etc/csh.login', '~/.cshrc', '~/.tcshrc', '~/.login']
const CSH_LOGIN = `set prompt\n${CSH_PROFILES.map((file) => `if (-r ${file}) source ${file}\n`).join('')}`
// direnv and mise would add what the current folder asks for.
const FROM_HOME = ['-c', 'cd || cd /; exec "$@"', 'sh']

/** `path` is `null` if the shell told none, and `reason` then says why. */
export interface LoginPath {
  shell: string
  path: string | null
  reason: string
}

/** Each shell's answer or, while it is being asked, a promise that gives `null` if that call is aborted. */
const answers = new Map<string, LoginPath | Promise<LoginPath | null>>()

function shellOf(machine: Machine): string {
  try {
    return variable(machine, 'SHELL') || userInfo().shell || '/bin/sh'
  } catch {
    // A container's user may have no account.
    return '/bin/sh'
  }
}

function* askShell(shell: string, { prober }: Context): Task<LoginPath> {
  const run = prober.runner('/bin/sh', TIME_LIMIT, [], { cache: false, online: true })
  const csh = /^t?csh$/.test(basename(shell))
  const command = ['-c', (csh ? CSH_LOGIN : '') + PRINT_PATH]
  function* ask(...flags: string[]) {
    const result = yield* wait(run([...FROM_HOME, shell, csh ? '-f' : '-l', ...flags, ...command]))
    return { ...result, path: /.*<PATH>(.*?)<\/PATH>/s.exec(result.stdout)?.[1] ?? null }
  }
  // Installers add to the files of an interactive shell. One of those may end in `exec fish`, and never come to our command.
  const first = yield* ask('-i')
  const { path, cause } = first.path === null && first.ending === 'exited' ? yield* ask() : first
  return { shell, path, reason: `the login shell told no PATH${cause ? `: ${cause}` : ''}` }
}

/** The PATH of the user's login shell, which is started once in a process. */
export function* askLoginShell(context: Context): Task<LoginPath> {
  const shell = shellOf(context.machine)
  const id = `${shell}\0${variable(context.machine, 'HOME')}`
  const earlier = answers.get(id)
  // A synchronous call cannot wait for another, and one with a signal must be free to leave.
  const known = isPending(earlier) && (isSync() || context.signal) ? null : yield* wait(earlier)
  if (known) return known
  const asking = runAsync(askShell(shell, context))
  answers.set(
    id,
    asking.catch(() => null),
  )
  const answer = yield* wait(asking)
  answers.set(id, answer)
  return answer
}
