// The programs that a project keeps for itself, outside node_modules. None of them needs to be activated.
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { foldersUp } from '../base/files/folders.ts'
import { INSTALL_FOLDER, installedFolders } from './installed.ts'
import { packageOf } from './root.ts'

const PIXI = '.pixi/envs/default'
// On Windows, a conda environment has Python at its top and most else under Library.
const CONDA_ON_WINDOWS = ['', 'Library/mingw-w64/bin', 'Library/usr/bin', 'Library/bin', 'Scripts']

/** A folder of the project, or one above it in its workspace. */
export interface ProjectLevel {
  folder: string
  /** The folders that hold its environments' commands. */
  bins: readonly string[]
  /** Whether `programs install` has been at work here. */
  installed: boolean
}

function binsIn(folder: string, platform: string): string[] {
  const windows = platform === 'win32'
  const has = (name: string) => existsSync(join(folder, name))
  const inside = (prefix: string, onWindows: readonly string[]) =>
    [...(windows ? onWindows : []), 'bin'].map((bin) => join(prefix, bin))
  return [
    ...['.venv', 'venv'].flatMap((name) => (has(`${name}/pyvenv.cfg`) ? inside(name, ['Scripts']) : [])),
    ...(has(PIXI) ? inside(PIXI, CONDA_ON_WINDOWS) : []),
    'vendor/bin',
  ]
    .filter(has)
    .map((bin) => join(folder, bin))
}

/** The project and each folder above it, up to its workspace root. */
export function projectLevels(root: string, workspace: string | null, platform: string): ProjectLevel[] {
  const folders = foldersUp(root)
  return folders.slice(0, folders.indexOf(workspace ?? packageOf(root) ?? root) + 1).map((folder) => ({
    folder,
    bins: binsIn(folder, platform),
    installed: existsSync(join(folder, INSTALL_FOLDER)),
  }))
}

/** Where the project's own copies of these commands may be, nearest first. */
export function environmentFolders(levels: readonly ProjectLevel[], commands: readonly string[]): string[] {
  return levels.flatMap(({ folder, bins, installed }) => [
    ...bins,
    ...(installed ? installedFolders(folder, commands) : []),
  ])
}

export function isEnvironment({ bins, installed }: ProjectLevel): boolean {
  return bins.length > 0 || installed
}

/** Whether a project has an environment, of its own or in its workspace. */
export function hasEnvironment(root: string, workspace: string | null, platform: string = process.platform): boolean {
  return projectLevels(root, workspace, platform).some(isEnvironment)
}
