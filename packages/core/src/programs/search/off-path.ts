import { existsSync } from 'node:fs'
import { dirname } from 'node:path'
import { headOf, interpreterOf } from '../../base/files/read.ts'
import type { Context } from '../../host/context.ts'
import { onPath } from '../../host/executables/lookup.ts'
import type { Candidate } from '../../model/candidate.ts'
import type { Identity } from '../../model/identity.ts'
import type { RunResult } from '../../model/run.ts'
import { firstLine, shortened } from '../../reader/failures.ts'
import type { Requirement } from '../requirements/requirement.ts'

// What follows `env`, its options and its variables.
const BY_ENV = /^#![ \t]*\S*\/env[ \t]+(?:(?:-S|\w+=\S*)[ \t]+)*([\w.+][\w.+-]*)(?:\s|$)/

export function whyNoInterpreter(path: string, context: Context): string | null {
  const interpreter = context.machine.platform === 'win32' ? undefined : interpreterOf(path)
  if (interpreter === undefined) return null
  if (interpreter.endsWith('\r')) return 'it is a script with Windows line endings'
  if (interpreter.startsWith('/') && !existsSync(interpreter)) return `its interpreter ${interpreter.trim()} is missing`
  const head = headOf(path, 256)
  const name = BY_ENV.exec(head)?.[1]
  if (name === undefined || /^.*\bPATH=/.test(head) || onPath([name], context)) return null
  const beside = existsSync(`${dirname(path)}/${name}`) ? `; add ${dirname(path)} to PATH` : ''
  return `it is a script for ${name}, which is not on PATH${beside}`
}

/** Why a copy in a usual place would fail if the app started it. A check that does not start it would not notice. */
export function whyUnusableOffPath({ path, shim }: Candidate, { range }: Requirement, context: Context): string | null {
  if (shim && range === null) return 'it is a shim off PATH, and only running it would show that a program is behind it'
  return whyNoInterpreter(path, context)
}

/** Each manager words a missing program in its own way, so a shim off PATH that only ever fails is taken for dead. */
export function unlessDeadShim(identity: Identity, { shim }: Candidate, runs: readonly RunResult[]): Identity {
  const [first] = runs
  if (!shim || !first || identity.kind !== 'program' || identity.version !== null) return identity
  if (runs.some(({ exitCode }) => exitCode === 0)) return identity
  const said = shortened(firstLine(first.stderr) || firstLine(first.stdout))
  return { kind: 'not-runnable', reason: `it is a shim off PATH, and failed${said && `: ${said}`}` }
}
