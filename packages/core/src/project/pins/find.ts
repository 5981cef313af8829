import { homedir } from 'node:os'
import { basename } from 'node:path'
import { ConfigError } from '../../base/error.ts'
import { foldersUp } from '../../base/files/folders.ts'
import { remembered } from '../../base/memo.ts'
import { parseRange } from '../../base/ranges/range.ts'
import { type Reading, whyAbsent } from '../config-file.ts'
import { isRepository, packageOf } from '../root.ts'
import { findWorkspace } from '../workspace/workspace.ts'
import type { Kind } from './kinds.ts'
import { type Printed, type ToolPin, throwDamaged } from './tool-pin.ts'

/** Where a project's pin files may be: from its root up to the top of its workspace or repository, whichever is higher. */
export function pinFolders({ root, memo }: Pick<Reading, 'root' | 'memo'>): string[] {
  return remembered(memo, `pin folders ${root}`, () => {
    const folders = foldersUp(root)
    const repository = folders.find(isRepository)
    // A home folder is often a repository of dotfiles, whose pins are the person's defaults.
    const tops = [root, packageOf(root), findWorkspace(root, memo), repository !== homedir() && repository]
    return folders.slice(0, folders.findLastIndex((folder) => tops.includes(folder)) + 1)
  })
}

/** The same with another folder's own files first, and those between it and the project's. An installed package has only its own. */
export function foldersFrom(start: string, reading: Reading): string[] {
  const project = pinFolders(reading)
  if (project.includes(start)) return project.slice(project.indexOf(start))
  const above = foldersUp(start)
  const meeting = above.findIndex((folder) => project.includes(folder))
  const own = above.slice(0, Math.max(meeting, 1))
  const installed = own.some((folder) => ['node_modules', '.yarn'].includes(basename(folder)))
  return [...(installed ? [start] : own), ...project]
}

/** What a file of one kind pins. */
export function readPinFile(kind: Kind, file: string, { memo, onFile }: Omit<Reading, 'root'>): ToolPin[] {
  onFile(file)
  const { pins, files } = remembered(memo, `pins ${kind.name} ${file}`, () => {
    const files: string[] = []
    return { files, pins: whyAbsent(file) ? [] : kind.read(file, (other) => files.push(other)) }
  })
  for (const other of files) onFile(other)
  return pins
}

/** Of each kind, the pins of the nearest file that has some which are wanted. */
export function nearestPins(
  kinds: readonly Kind[],
  folders: readonly string[],
  isWanted: (pin: ToolPin) => boolean,
  reading: Omit<Reading, 'root'>,
): ToolPin[] {
  return kinds.flatMap((kind) => {
    for (const folder of folders) {
      for (const file of remembered(reading.memo, `pin files ${kind.name} ${folder}`, () => kind.files(folder))) {
        const pins = readPinFile(kind, file, reading).filter(isWanted)
        if (pins.length > 0) return pins
      }
    }
    return []
  })
}

/** A pin's npm range. One that cannot be read is a ConfigError with the file and the line. */
export function rangeOfPin({ versions, toRange, file, line }: ToolPin, printed: Printed): string {
  try {
    const ranges = versions.map((version) => toRange(version, printed))
    return ranges.includes('*') ? '*' : parseRange([...new Set(ranges)].join(' || ')).text
  } catch (error) {
    if (!(error instanceof ConfigError)) throw error
    return throwDamaged(file, line, error.message)
  }
}
