import { isAbsolute, resolve } from 'node:path'
import { expandHome, type Machine, variable } from '../../base/machine.ts'
import type { Skipped } from '../../model/candidate.ts'

export interface PathFolders {
  folders: readonly string[]
  skipped: readonly Skipped[]
  /** PATH is unset, and the folders are the system's default. */
  unset: boolean
}

export const RELATIVE_ENTRY = 'a relative entry is never searched'

/** `programs exec` puts a folder of launchers on PATH, named this and a hash. A check inside must see what one outside does. */
export const LAUNCHER_FOLDER = 'programs-exec-'
const LAUNCHERS = new RegExp(`[\\\\/]${LAUNCHER_FOLDER}[0-9a-f]{16}$`)

/** Where execvp and CreateProcess look when there is no PATH. */
function defaultPath(machine: Machine): string {
  if (machine.platform !== 'win32') return '/usr/bin:/bin'
  const windows = variable(machine, 'SystemRoot')
  return windows ? `${windows}/System32;${windows}` : ''
}

function entriesOf(text: string, platform: NodeJS.Platform): string[] {
  if (platform !== 'win32') return text.split(':')
  // A quoted entry may hold a semicolon. A quote without its partner is only dropped.
  return (text.match(/(?:"[^"]*"(?=\s*(?:;|$)|[\\/])|[^;])+/g) ?? []).map((entry) => entry.replaceAll('"', '').trim())
}

/** The folders of PATH, each once. An empty or relative entry stands for wherever one happens to be, and is left out. */
export function pathFolders(machine: Machine): PathFolders {
  const given = variable(machine, 'PATH')
  const text = given ?? defaultPath(machine)
  const folders = new Map<string, string>()
  const skipped: Skipped[] = []
  const skip = (path: string, reason: string) => skipped.push({ path, origin: 'PATH', reason, kind: 'entry' })

  for (const entry of text ? entriesOf(text, machine.platform) : []) {
    if (LAUNCHERS.test(entry)) continue
    const expanded = expandHome(entry, machine)
    if (entry === '') skip('(empty)', 'an empty entry means the current folder, which is never searched')
    else if (!isAbsolute(expanded)) skip(entry, RELATIVE_ENTRY)
    else {
      const folder = resolve(expanded)
      const id = machine.platform === 'win32' ? folder.toLowerCase() : folder
      if (folders.has(id)) skip(entry, 'a duplicate of an earlier entry')
      else folders.set(id, folder)
    }
  }
  return { folders: [...folders.values()], skipped, unset: given === undefined }
}

/** The folders of some other PATH that ours lacks. */
export function foldersBeyondPath(other: string, { machine, path }: { machine: Machine; path: PathFolders }): string[] {
  const { folders } = pathFolders({ ...machine, env: { ...machine.env, PATH: other } })
  return folders.filter((folder) => !path.folders.includes(folder))
}
