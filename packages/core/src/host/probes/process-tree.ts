import { spawnSync } from 'node:child_process'
import { fstatSync, readdirSync, readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { decodeText } from '../../base/input/text-file.ts'

/** Set to a different value for each probe, so that a child that left both its group and its parent is still known. */
export const PROBE_MARK = 'UNPLUGIN_PROGRAMS_PROBE'

export interface Tree {
  /** A process that we started as the leader of its own group. */
  pid: number
  mark: string
  /** Once it has exited, its id may be given to a stranger, so only its group can be signalled. */
  exited: boolean
  /** `spawnSync` has just killed it, and it alone. On Windows its children still name it as their parent. */
  killed?: boolean
}

let marks = 0

export function newMark(): string {
  return `${process.pid}-${Date.now()}-${marks++}`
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

function system32(program: string): string {
  return join(process.env.SystemRoot ?? 'C:\\Windows', 'System32', program)
}

/** From a command that prints a parent's id and a process's on each line. */
function listBy(command: string, args: readonly string[]): Relative[] {
  const table = decodeText(spawnSync(command, args, { windowsHide: true, timeout: 5000 }).stdout)
  return [...table.matchAll(/(\d+) +(\d+)/g)].map((row) => ({
    parent: Number(row[1]),
    pid: Number(row[2]),
    marked: false,
  }))
}

function listProcesses(marks: readonly string[]): Relative[] {
  if (process.platform === 'win32')
    return listBy(system32('wbem/wmic.exe'), ['process', 'get', 'ParentProcessId,ProcessId'])
  if (process.platform !== 'linux') return listBy('/bin/ps', ['-A', '-o', 'ppid=', '-o', 'pid='])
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
    const orphaning = trees.filter(({ killed }) => killed).map(({ pid }) => pid)
    for (const { pid, parent } of processes) if (orphaning.includes(parent)) found.add(pid)
    // A Set's iterator also visits what is added on the way.
    for (const ancestor of found) for (const { pid, parent } of processes) if (parent === ancestor) found.add(pid)
  } catch {
    // Without a process table, the groups are all that can be reached.
  }
  return found
}

export function isGroupAlive(pid: number): boolean {
  try {
    return process.platform !== 'win32' && process.kill(-pid, 0)
  } catch {
    return false
  }
}

/** Whether something that a probe has started still has one of these open files as its output. Only Linux tells. */
export function writesTo(tree: Tree, files: readonly number[]): boolean {
  if (process.platform !== 'linux') return false
  const ours = files.map((file) => fstatSync(file).ino)
  const isOurs = (pid: number, descriptor: number) => {
    try {
      return ours.includes(statSync(`/proc/${pid}/fd/${descriptor}`).ino)
    } catch {
      return false
    }
  }
  // Ids count upward, so only the newer processes are looked at.
  const newer = readdirSync('/proc')
    .map(Number)
    .filter((pid) => pid > tree.pid)
  return newer.some((pid) => isOurs(pid, 1) || isOurs(pid, 2))
}

/** Ends what a probe that exited by itself left in its group. */
export function endGroup({ pid }: Tree): void {
  if (process.platform !== 'win32') kill(-pid)
}

/** Whether Windows' own tool has dealt with a tree. Wine's knows no /t. */
function endedByTaskkill({ pid, exited }: Tree): boolean {
  const NOT_FOUND = 128
  const args = ['/pid', String(pid), '/t', '/f']
  return (
    exited ||
    [0, NOT_FOUND].includes(spawnSync(system32('taskkill.exe'), args, { windowsHide: true, timeout: 5000 }).status ?? 1)
  )
}

/** Ends probes and all that they started. It is synchronous, so that it can run as the process exits. */
export function endTrees(trees: readonly Tree[]): void {
  const left = process.platform === 'win32' ? trees.filter((tree) => tree.killed || !endedByTaskkill(tree)) : trees
  // Listed first: once a parent is dead, its children no longer name it.
  const pids = left.length > 0 ? members(left) : []
  for (const tree of left) endGroup(tree)
  for (const pid of pids) kill(pid)
}
