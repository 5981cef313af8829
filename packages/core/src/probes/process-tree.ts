import { spawnSync } from 'node:child_process'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

/** Set to a different value for each probe, so that a child that left both its group and its parent is still known. */
export const PROBE_MARK = 'UNPLUGIN_PROGRAMS_PROBE'

export interface Tree {
  /** A process that we started as the leader of its own group. */
  pid: number
  mark: string
  /** Once it has exited, its id may be given to a stranger, so only its group can be signalled. */
  exited: boolean
}

interface Relative {
  pid: number
  parent: number
  marked: boolean
}

function kill(pid: number): void {
  try {
    process.kill(pid, 'SIGKILL')
  } catch {
    // It has ended already.
  }
}

function readProc(pid: string, file: string): string {
  try {
    return readFileSync(`/proc/${pid}/${file}`, 'latin1')
  } catch {
    return ''
  }
}

function listProcesses(marks: readonly string[]): Relative[] {
  if (process.platform !== 'linux') {
    const table = spawnSync('/bin/ps', ['-A', '-o', 'pid=,ppid='], { encoding: 'utf8', timeout: 2000 }).stdout ?? ''
    return [...table.matchAll(/(\d+) +(\d+)/g)].map((row) => ({
      pid: Number(row[1]),
      parent: Number(row[2]),
      marked: false,
    }))
  }
  return readdirSync('/proc')
    .filter((name) => /^\d+$/.test(name))
    .map((pid) => {
      const environment = readProc(pid, 'environ')
      return {
        pid: Number(pid),
        parent: Number(/^.*\) \S (\d+)/s.exec(readProc(pid, 'stat'))?.[1]),
        marked: marks.some((mark) => environment.includes(`${PROBE_MARK}=${mark}\0`)),
      }
    })
}

function members(trees: readonly Tree[]): Set<number> {
  const found = new Set(trees.filter(({ exited }) => !exited).map(({ pid }) => pid))
  try {
    const processes = listProcesses(trees.map(({ mark }) => mark))
    for (const { pid, marked } of processes) if (marked) found.add(pid)
    // A Set's iterator also visits what is added on the way.
    for (const ancestor of found) for (const { pid, parent } of processes) if (parent === ancestor) found.add(pid)
  } catch {
    // Without a process table, the groups are all that can be reached.
  }
  return found
}

/** Ends what a probe that exited by itself left in its group. */
export function endGroup({ pid }: Tree): void {
  if (process.platform !== 'win32') kill(-pid)
}

/** Ends probes and all that they started. It is synchronous, so that it can run as the process exits. */
export function endTrees(trees: readonly Tree[]): void {
  if (process.platform !== 'win32') {
    const pids = members(trees)
    for (const tree of trees) endGroup(tree)
    for (const pid of pids) kill(pid)
    return
  }
  const taskkill = join(process.env.SystemRoot ?? 'C:\\Windows', 'System32', 'taskkill.exe')
  for (const { pid } of trees.filter(({ exited }) => !exited)) {
    const { status } = spawnSync(taskkill, ['/pid', String(pid), '/t', '/f'], {
      stdio: 'ignore',
      windowsHide: true,
      timeout: 5000,
    })
    if (status !== 0) kill(pid)
  }
}
