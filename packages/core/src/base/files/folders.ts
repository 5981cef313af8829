import { existsSync, readdirSync, realpathSync, statSync } from 'node:fs'
import { dirname, join, relative, resolve, sep } from 'node:path'

/** A folder and each one above it, nearest first. */
export function foldersUp(start: string): string[] {
  const folder = resolve(start)
  return dirname(folder) === folder ? [folder] : [folder, ...foldersUp(dirname(folder))]
}

/** The way from one folder to another, with forward slashes. It is empty if they are the same. */
export function wayTo(from: string, to: string): string {
  return relative(from, to).replaceAll(sep, '/')
}

/** Whether a folder holds one of these names. */
export function hasFile(folder: string, ...names: readonly string[]): boolean {
  return names.some((name) => existsSync(join(folder, name)))
}

/** The names in a folder. One that is absent, or may not be read, has none. */
export function readableNames(folder: string): string[] {
  try {
    return readdirSync(folder)
  } catch {
    return []
  }
}

export function isFolder(path: string): boolean {
  try {
    return statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false
  } catch {
    return false
  }
}

/** A path with every link followed. One that cannot be, such as an App Execution Alias, stays as it is. */
export function realPathOf(path: string): string {
  try {
    return realpathSync.native(path)
  } catch {
    return path
  }
}
