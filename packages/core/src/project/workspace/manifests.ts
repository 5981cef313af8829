import { join } from 'node:path'
import { loadAll, YAMLException } from 'js-yaml'
import { ConfigError, messageOf } from '../../base/error.ts'
import { hasFile } from '../../base/files/folders.ts'
import { isRecord } from '../../base/input/checks.ts'
import { readJsonFile } from '../../base/input/json-file.ts'
import { readTextFile } from '../../base/input/text-file.ts'

export const PNPM_WORKSPACE = 'pnpm-workspace.yaml'

function patternsIn(list: unknown): string[] | null {
  return Array.isArray(list) ? list.filter((pattern) => typeof pattern === 'string') : null
}

/** js-yaml 4 takes what pnpm takes. Release 5 refuses a list whose closing bracket starts its line. */
function readYaml(file: string): unknown {
  const text = readTextFile(file) ?? ''
  try {
    return loadAll(text)[0]
  } catch (error) {
    const { mark, reason } = error instanceof YAMLException ? error : { mark: undefined, reason: messageOf(error) }
    throw new ConfigError(`${file}${mark ? `:${mark.line + 1}` : ''}: not valid YAML: ${reason}.`)
  }
}

function pnpmPatterns(file: string): string[] {
  const manifest = readYaml(file)
  // To pnpm, an empty file lists every folder.
  return isRecord(manifest) ? (patternsIn(manifest.packages) ?? []) : ['**']
}

function npmPatterns(file: string): string[] | null {
  const manifest = readJsonFile(file, 'workspaces')?.value
  const workspaces = isRecord(manifest) ? manifest.workspaces : null
  // Yarn 1 also takes { packages, nohoist }, and a member may have `nohoist` alone.
  return patternsIn(isRecord(workspaces) ? workspaces.packages : workspaces)
}

/** The globs that name a workspace's packages; `null` for a folder that is no workspace root. */
export function workspacePatterns(folder: string): string[] | null {
  const npm = npmPatterns(join(folder, 'package.json'))
  return hasFile(folder, PNPM_WORKSPACE) ? [...pnpmPatterns(join(folder, PNPM_WORKSPACE)), ...(npm ?? [])] : npm
}
