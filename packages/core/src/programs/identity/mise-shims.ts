import { readdirSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { isRecord } from '../../base/input/checks.ts'
import { type Task, wait } from '../../base/task.ts'
import type { Run } from '../../model/run.ts'

/** `installs/ripgrep/14.1.0/ripgrep-14.1.0-x86_64/rg`, or with a `bin` in between. */
const INSTALL_DEPTH = 4

interface Missing {
  tool: string
  version: string
  /** Where mise keeps all versions of the tool. */
  folder: string
}

/**
 * With its installs turned off, the shim of an older mise runs the system's copy in place of a pinned version that is
 * absent, and says nothing. The user would get the pinned one, so mise itself is asked what is missing.
 */
export function* whyMiseShimIsEmpty(shim: string, mise: string, run: Run): Task<string | null> {
  const command = basename(shim)
  const missing = missingTools((yield* wait(run(mise, ['ls', '--missing', '--json']))).stdout).find(
    ({ tool, folder }) => tool.split(/[:/]/).at(-1) === command || hasCommand(folder, command, INSTALL_DEPTH),
  )
  // Of several pinned versions, one is enough.
  if (!missing || (yield* wait(run(mise, ['which', command]))).exitCode === 0) return null
  return `mise pins ${missing.tool} ${missing.version}, which is not installed; run mise install`
}

function missingTools(json: string): Missing[] {
  try {
    return Object.entries(JSON.parse(json) as Record<string, unknown[]>).flatMap(([tool, versions]) =>
      versions
        .filter(isRecord)
        .map((entry) => ({ tool, version: String(entry.version), folder: dirname(String(entry.install_path)) })),
    )
  } catch {
    // The shim will fail on the same config, and say why.
    return []
  }
}

function hasCommand(folder: string, command: string, depth: number): boolean {
  try {
    return readdirSync(folder, { withFileTypes: true }).some((entry) =>
      entry.isDirectory()
        ? depth > 1 && hasCommand(join(folder, entry.name), command, depth - 1)
        : entry.name === command,
    )
  } catch {
    return false
  }
}
