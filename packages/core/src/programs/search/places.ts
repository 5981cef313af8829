import path from 'node:path'
import { isFolder } from '../../base/files/folders.ts'
import { expandPattern } from '../../base/files/glob.ts'
import { expandHome, type Machine, variable } from '../../base/machine.ts'
import { onPath } from '../../host/executables/lookup.ts'
import { pathFolders } from '../../host/executables/path-folders.ts'

const STANDS_FOR = /\$\{(\w+)\}|\$(\w+)|%([\w()]+)%|^<([^>]+)>/g

/** A variable that holds a folder. People quote JAVA_HOME on Windows, where the quotes become part of the value. */
export function folderVariable(machine: Machine, name: string): string | undefined {
  return (
    variable(machine, name)
      ?.trim()
      .replace(/^"(.*)"$/, '$1') || undefined
  )
}

/** The folders that these places stand for, as far as they exist. Newer versions come first. */
export function existingFolders(places: readonly string[], machine: Machine): string[] {
  return [...new Set(places.flatMap((place) => expandPlace(place, machine)))].filter(isFolder)
}

function folderOf(command: string, machine: Machine): string | undefined {
  const found = onPath([command], { machine, path: pathFolders(machine) })
  return found ? path.dirname(found.path) : undefined
}

/** The paths that one place stands for. They may not exist. */
export function expandPlace(place: string, machine: Machine): string[] {
  let complete = true
  const substituted = place.replace(STANDS_FOR, (_, braced, bare, windows, command) => {
    const value = command ? folderOf(command, machine) : folderVariable(machine, braced ?? bare ?? windows)
    if (!value) complete = false
    return value ?? ''
  })
  const filled = expandHome(substituted, machine)
  // On Windows `/usr/sbin` would be a folder of the current drive, which any user may create.
  const driveless = machine.platform === 'win32' && /^\/(?!\/)/.test(place)
  if (!complete || driveless || !path.isAbsolute(filled)) return []

  const shape = (part: string) => {
    if (!part.includes('*')) return null
    const source = part.replace(/[^\w*]/g, '\\$&').replace(/\*+/g, '.*')
    return new RegExp(`^${source}$`, machine.platform === 'win32' ? 'i' : '')
  }
  return expandPattern(path.resolve(filled), { shape, order: newestFirst })
}

/** By the numbers alone, since vendors' names differ: `temurin-21` is newer than `zulu-17`. */
export function newestFirst(a: string, b: string): number {
  const [left, right] = [numbersIn(a), numbersIn(b)]
  for (let index = 0; index < Math.max(left.length, right.length); index++) {
    const difference = (right[index] ?? -1) - (left[index] ?? -1)
    if (difference !== 0) return difference
  }
  return a < b ? -1 : 1
}

function numbersIn(name: string): number[] {
  return (name.match(/\d+/g) ?? []).map(Number)
}
