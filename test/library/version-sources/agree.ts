import { setTimeout } from 'node:timers/promises'
import { expect } from 'vitest'
import { explainPrograms } from '../../../packages/core/dist/internal.js'
import { pathOf } from '../../support/run.ts'

async function ask(root: string, key: string, spec: object, env: object, config: object) {
  const { report, conclusions } = await explainPrograms(
    { programs: { [key]: { timeout: 50_000, ...spec } }, cache: false, ...config },
    { root, cwd: root, env: { HOME: `${root}/home`, ...pathOf(root), ...env } },
  )
  const { ok, version, type } = report.programs[key]
  const [attempt] = conclusions[0].attempts
  return { entry: { ok, version, type }, how: attempt?.statedBy ? 'stated' : attempt?.runs[0]?.cached ? 'kept' : 'run' }
}

/**
 * Checks a file as a user would. If that did not run it, it is checked again with the arguments spelled out and no
 * cache, and the two must agree. Gives `stated`, `kept` or `run`, and the version or `fails`.
 */
export async function agreed(root: string, command: string, env = {}, config = {}) {
  const key = command.replace(/.*\//, '')
  const { entry, how } = await ask(root, key, { command }, env, config)
  if (how !== 'run')
    expect(await ask(root, key, { command, args: ['--version'] }, env, {})).toEqual({ entry, how: 'run' })
  return `${how} ${entry.ok ? entry.version : 'fails'}`
}

/** The same with the cache on. */
export async function cached(root: string, command: string, env = {}, config = {}) {
  // A file from this very tick of the clock is never kept.
  await setTimeout(20)
  return agreed(root, command, env, { cache: true, ...config })
}

/** Has a program run and then remembered, and gives its version. */
export async function remembered(root: string, command: string, env = {}, config = {}) {
  const [first, second] = [await cached(root, command, env, config), await cached(root, command, env, config)]
  expect([first, second]).toEqual([expect.stringMatching(/^run \d/), first.replace('run', 'kept')])
  return first.replace('run ', '')
}

/** A PATH with the running Node on it. */
export const withNode = { PATH: `${process.execPath.replace(/\/node$/, '')}:/usr/bin:/bin` }
