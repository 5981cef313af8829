import { expect } from 'vitest'
import { explainPrograms } from '../../../packages/core/dist/internal.js'
import { pathOf } from '../../support/run.ts'

async function ask(root: string, key: string, spec: object, env: object, config: object) {
  const { report, conclusions } = await explainPrograms(
    { programs: { [key]: { timeout: 50_000, ...spec } }, cache: false, ...config },
    { root, cwd: root, env: { HOME: `${root}/home`, ...pathOf(root), ...env } },
  )
  const { ok, version, type } = report.programs[key]
  return { entry: { ok, version, type }, stated: conclusions[0].attempts[0]?.statedBy != null }
}

/**
 * Checks a file as a user would, and again with the arguments spelled out, which always runs it. The two must agree.
 * Gives `stated` or `run`, and the version or `fails`.
 */
export async function agreed(root: string, command: string, env = {}, config = {}) {
  const key = command.replace(/.*\//, '')
  const usual = await ask(root, key, { command }, env, config)
  if (usual.stated)
    expect(await ask(root, key, { command, args: ['--version'] }, env, {})).toEqual({ ...usual, stated: false })
  return `${usual.stated ? 'stated' : 'run'} ${usual.entry.ok ? usual.entry.version : 'fails'}`
}

/** A PATH with the running Node on it. */
export const withNode = { PATH: `${process.execPath.replace(/\/node$/, '')}:/usr/bin:/bin` }
