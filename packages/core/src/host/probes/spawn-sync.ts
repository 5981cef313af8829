import { type SpawnSyncOptions, type SpawnSyncReturns, spawnSync } from 'node:child_process'
import { closeSync, fstatSync, mkdtempSync, openSync, readSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import crossSpawn from 'cross-spawn'
import { codeOf } from '../../base/error.ts'
import type { RunResult } from '../../model/run.ts'
import type { SpawnOptions } from './prober.ts'
import { endGroup, endTrees, isGroupAlive, newMark, PROBE_MARK, writesTo } from './process-tree.ts'
import { endedAs, GRACE_MS, OUTPUT_CAP, unstarted } from './result.ts'

// Nothing can watch a file grow while this thread is blocked, so the system stops a flood, at 64 MB or more.
const SHELL_NAME = 'programs-probe'
const WITH_FILE_LIMIT = ['-c', 'ulimit -S -f 131072 2>/dev/null; exec "$@"', SHELL_NAME]

type Spawned = SpawnSyncReturns<Buffer>

/** Two open files without a name; `null` where none can be made. */
function outputFiles(): [number, number] | null {
  try {
    const folder = mkdtempSync(join(tmpdir(), 'programs-'))
    const files: [number, number] = [openSync(join(folder, 'out'), 'a+'), openSync(join(folder, 'err'), 'a+')]
    rmSync(folder, { recursive: true })
    return files
  } catch {
    return null
  }
}

function contentOf(file: number): Buffer {
  const bytes = Buffer.alloc(Math.min(fstatSync(file).size, OUTPUT_CAP + 1))
  return bytes.subarray(0, readSync(file, bytes, 0, bytes.length, 0))
}

/** With pipes, `spawnSync` would wait out the time limit for a daemon that the program has started. */
function spawnIntoFiles(command: string[], options: SpawnSyncOptions, files: [number, number]): Spawned | null {
  const spawned = spawnSync('/bin/sh', [...WITH_FILE_LIMIT, ...command], { ...options, stdio: ['ignore', ...files] })
  if (!spawned.pid) return null
  const ended = Date.now()
  const grace = () => (files.some((file) => fstatSync(file).size > 0) ? GRACE_MS.answered : GRACE_MS.silent)
  while (!spawned.error && isGroupAlive(spawned.pid) && Date.now() - ended < grace())
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5)
  const [stdout, stderr] = files.map(contentOf) as [Buffer, Buffer]
  // The shell could not start it, and only the system's own error tells why.
  if (stderr.toString('latin1', 0, SHELL_NAME.length) === SHELL_NAME) return null
  return { ...(spawned as Spawned), stdout, stderr }
}

/** What `spawnProbe` does, without the event loop. */
export function spawnProbeSync(file: string, args: readonly string[], { cwd, env, timeout }: SpawnOptions): RunResult {
  const mark = newMark()
  const windows = process.platform === 'win32'
  const options = {
    ...({ cwd, env: { ...env, [PROBE_MARK]: mark }, timeout: Math.ceil(timeout), killSignal: 'SIGKILL' } as const),
    ...{ maxBuffer: OUTPUT_CAP + 1, windowsHide: true, detached: !windows },
  }
  const files = windows ? null : outputFiles()
  try {
    const { pid, error, status, signal, stdout, stderr } =
      (files && spawnIntoFiles([file, ...args], options, files)) ??
      crossSpawn.sync(file, args, { ...options, stdio: ['ignore', 'pipe', 'pipe'] })
    if (!pid) return unstarted(error, file, args, cwd)

    const stopped = codeOf(error) === 'ETIMEDOUT' || codeOf(error) === 'ENOBUFS'
    const flooded = codeOf(error) === 'ENOBUFS' || stdout.length + stderr.length > OUTPUT_CAP
    const tree = { pid, mark, exited: true, killed: stopped && status === null }
    if (stopped || flooded || isGroupAlive(pid) || (files && writesTo(tree, files))) endTrees([tree])
    else endGroup(tree)
    const ending = flooded ? 'flooded' : tree.killed ? 'timed-out' : signal ? 'signalled' : 'exited'
    return endedAs(ending, { args, stdout, stderr, exitCode: status, signal, timeout })
  } catch (error) {
    return unstarted(error, file, args, cwd)
  } finally {
    for (const each of files ?? []) closeSync(each)
  }
}
