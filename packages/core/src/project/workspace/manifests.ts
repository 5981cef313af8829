import { join } from 'node:path'
import { isRecord } from '../../base/input/checks.ts'
import { readJsonFile } from '../../base/input/json-file.ts'
import { readTextFile } from '../../base/input/text-file.ts'
import { hasFile } from '../root.ts'

export const PNPM_WORKSPACE = 'pnpm-workspace.yaml'

const EVERY_FOLDER = ['**']
const QUOTED_OR_COMMENT = /("[^"\n]*"|'[^'\n]*')|(?:^|[ \t])#.*/gm
const PACKAGES = /^["']?packages["']? *:(.*(?:\n(?:[ \t\]-].*|$))*)/m

/**
 * Every run inside a pnpm workspace reads this list, and a YAML parser takes longer to load than a check takes to run.
 * So the two ways to write a list of text are read here. Under any other, such as an alias, every package counts.
 */
function pnpmPatterns(saved: string): string[] {
  const text = saved.replace(QUOTED_OR_COMMENT, '$1').replace(/^(?:---|\.\.\.) *$/gm, '')
  const list = PACKAGES.exec(text)?.[1]?.trim()
  if (list === undefined) return /^["'\w]/m.test(text) ? [] : EVERY_FOLDER
  const items = list.startsWith('[')
    ? list.match(/"[^"]*"|'[^']*'|[^\s,[\]][^\n,[\]]*/g)
    : list.match(/(?<=^[ \t]*-[ \t]+)\S.*/gm)
  if (!items) return /^[[\]\s]*$/.test(list) ? [] : EVERY_FOLDER
  if (items.some((item) => /^[*&|>]/.test(item))) return EVERY_FOLDER
  return items.map((item) => item.trim().replace(/^(["'])(.*)\1$/, '$2'))
}

function npmPatterns(manifest: unknown): string[] | null {
  const workspaces = isRecord(manifest) ? manifest.workspaces : null
  // Yarn 1 also takes { packages, nohoist }, and a member may have `nohoist` alone.
  const list = isRecord(workspaces) ? workspaces.packages : workspaces
  return Array.isArray(list) ? list.filter((pattern) => typeof pattern === 'string') : null
}

/** A root's package.json is long and nearly always strict JSON, which Node reads many times faster than our own parser. */
function readManifest(file: string): unknown {
  const text = readTextFile(file, '"workspaces"')
  try {
    return text && JSON.parse(text)
  } catch {
    return readJsonFile(file, 'workspaces')?.value
  }
}

/** The globs that name a workspace's packages; `null` for a folder that is no workspace root. */
export function workspacePatterns(folder: string): string[] | null {
  // Most folders have neither file, and a failed read costs an exception.
  const yaml = hasFile(folder, PNPM_WORKSPACE) ? readTextFile(join(folder, PNPM_WORKSPACE)) : null
  const npm = hasFile(folder, 'package.json') ? npmPatterns(readManifest(join(folder, 'package.json'))) : null
  return yaml === null ? npm : [...pnpmPatterns(yaml), ...(npm ?? [])]
}
