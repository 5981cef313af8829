import { execa } from 'execa'
import type { Ending, RunResult } from '../../model/run.ts'
import type { Spawn, SpawnOptions } from './prober.ts'
import { endGroup, endTrees, newMark, PROBE_MARK, type Tree } from './process-tree.ts'
import { queueing } from './queue.ts'
import { endedAs, GRACE_MS, OUTPUT_CAP, unstarted } from './result.ts'
import { sharingRuns } from './shared-runs.ts'
import { guardProbe } from './signals.ts'
import { spawnProbeSync } from './spawn-sync.ts'

function start(file: string, args: readonly string[], { cwd, env }: SpawnOptions, mark: string) {
  // execa's own timeout and buffering wait for the pipes to close, which a grandchild can put off for ever.
  return execa(file, args, {
    cwd,
    env: { ...env, [PROBE_MARK]: mark },
    extendEnv: false,
    stdin: 'ignore',
    encoding: 'buffer',
    buffer: false,
    reject: false,
    cleanup: false,
    // A group of its own can be ended whole, and has no terminal on which to ask a question.
    detached: process.platform !== 'win32',
  })
}

export const spawnProbe: Spawn = sharingRuns(queueing(spawnNow))

async function spawnNow(file: string, args: readonly string[], options: SpawnOptions): Promise<RunResult> {
  options.signal?.throwIfAborted()
  // execa copies Promise's methods, which it cannot under --frozen-intrinsics.
  if (Object.isFrozen(Promise.prototype)) return spawnProbeSync(file, args, options)
  const mark = newMark()
  const guard = guardProbe()
  let subprocess: ReturnType<typeof start>
  try {
    subprocess = start(file, args, options, mark)
    if (subprocess.pid === undefined) throw await subprocess
  } catch (error) {
    await guard.release()
    return unstarted(error, file, args, options.cwd)
  }
  const tree = { pid: subprocess.pid, mark, exited: false }
  guard.watch(tree)
  const result = await supervise(subprocess, tree, args, options)
  await guard.release()
  options.signal?.throwIfAborted()
  return result
}

function supervise(
  subprocess: ReturnType<typeof start>,
  tree: Tree,
  args: readonly string[],
  { timeout, signal }: SpawnOptions,
): Promise<RunResult> {
  return new Promise((resolve) => {
    const output = { stdout: [] as Buffer[], stderr: [] as Buffer[] }
    let size = 0
    let settled = false

    function settle(ending: Exclude<Ending, 'unstarted'>, endAll: boolean): void {
      if (settled) return
      settled = true
      clearTimeout(timer)
      if (endAll) endTrees([tree])
      else endGroup(tree)
      signal?.removeEventListener('abort', abort)
      subprocess.stdout.destroy()
      subprocess.stderr.destroy()
      // One that cannot be killed, as on a dead network mount, must not keep this process alive.
      subprocess.unref()
      const [stdout, stderr] = [Buffer.concat(output.stdout), Buffer.concat(output.stderr)]
      resolve(
        endedAs(ending, {
          args,
          stdout,
          stderr,
          exitCode: subprocess.exitCode,
          signal: subprocess.signalCode,
          timeout,
        }),
      )
    }

    function settleAsEnded(pipesHeld: boolean): void {
      settle(subprocess.signalCode ? 'signalled' : 'exited', pipesHeld)
    }

    // A bundler can block this thread past a deadline. Timers fire before I/O is polled, so let what is waiting in first.
    const after = (ms: number, action: () => void) => setTimeout(() => setImmediate(() => setImmediate(action)), ms)

    const abort = (): void => settle('signalled', true)
    signal?.addEventListener('abort', abort)
    let timer = after(timeout, () => tree.exited || settle('timed-out', true))

    for (const name of ['stdout', 'stderr'] as const) {
      // A pipe that breaks has no more to say, and closes.
      subprocess[name].on('error', () => {})
      subprocess[name].on('data', (chunk: Buffer) => {
        output[name].push(chunk.subarray(0, Math.max(0, OUTPUT_CAP - size)))
        size += chunk.length
        if (size > OUTPUT_CAP) settle('flooded', true)
      })
    }
    subprocess.once('close', () => settleAsEnded(false))
    subprocess.once('exit', () => {
      tree.exited = true
      clearTimeout(timer)
      if (!settled) timer = after(size > 0 ? GRACE_MS.answered : GRACE_MS.silent, () => settleAsEnded(true))
    })
  })
}
