import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { execa } from 'execa'
import { resolvePrograms } from 'unplugin-programs/core'
import { repository, userEnv } from './machine.ts'

export const bin = join(repository, 'packages/cli/dist/bin.cjs')

/** Runs a command as a user would. It never rejects. */
export function run(
  file: string,
  args: string[],
  cwd: string,
  { env = {}, ...options }: { env?: object; [option: string]: unknown } = {},
) {
  return execa(file, args, { cwd, env: { ...userEnv, ...env }, extendEnv: false, reject: false, all: true, ...options })
}

export function node(args: string[], cwd: string, options = {}) {
  return run(process.execPath, args, cwd, options)
}

/** The `programs` command. */
export function cli(args: string[], cwd: string, options = {}) {
  return node([bin, ...args], cwd, options)
}

export async function cliJson(args: string[], cwd: string, options = {}) {
  return JSON.parse((await cli([...args, '--json'], cwd, options)).stdout)
}

/** An environment whose PATH has these folders of a project, then the system's. */
export function pathOf(root: string, ...folders: string[]) {
  return {
    PATH: [...(folders.length > 0 ? folders : ['bin']).map((name) => join(root, name)), '/usr/bin', '/bin'].join(':'),
  }
}

/** The report for these programs in a project whose `bin` folder is first on PATH. */
export function check(root: string, programs: object, { env = {}, argv = [] as string[], ...config } = {}) {
  return resolvePrograms({ programs, ...config }, { root, cwd: root, argv, env: { ...pathOf(root), ...env } })
}

export function viteBuild(root: string, args: string[] = [], options = {}) {
  return node(['node_modules/vite/bin/vite.js', 'build', ...args], root, options)
}

export const STACK_FRAME = /^\s+at .*(?:unplugin|core|cli)\/dist/m

export function isAlive(pid: number | string) {
  try {
    process.kill(Number(pid), 0)
    // A zombie has ended, and only waits for a parent that a container may not have.
    return !/^\d+ \(.*\) Z/.test(process.platform === 'linux' ? readFileSync(`/proc/${Number(pid)}/stat`, 'utf8') : '')
  } catch {
    return false
  }
}
