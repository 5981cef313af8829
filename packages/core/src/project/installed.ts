// What `programs install` has put into a project.
import { readFileSync, realpathSync } from 'node:fs'
import { dirname, join } from 'node:path'

export const INSTALL_FOLDER = '.programs'
export const INSTALL_RECORD = 'installed.json'

/** One command that was installed on purpose. */
export interface InstalledProgram {
  key: string
  /** The projects that it was installed for, from the folder that holds .programs. */
  projects: string[]
  command: string
  /** The file that is handed out, from .programs. */
  file: string
  /** The name of the conda environment, in .programs/envs, that holds it. */
  environment: string
  /** The packages that were asked for: `jq==1.7.1`. */
  specs: string[]
  /** It is started with the environment's PATH and variables. */
  activated: boolean
}

/** It is replaced whole, and only once the installer has finished. */
export interface InstallRecord {
  format: 1
  /** Conda writes this path into the files that it installs, so they work nowhere else. */
  folder: string
  platform: string
  programs: InstalledProgram[]
}

/** The finished installs in a project's folder. One that was made elsewhere, and moved or mounted here, has none. */
export function installedPrograms(project: string): InstalledProgram[] {
  try {
    const home = join(project, INSTALL_FOLDER)
    const { format, folder, platform, programs }: InstallRecord = JSON.parse(
      readFileSync(join(home, INSTALL_RECORD), 'utf8'),
    )
    const isHere = format === 1 && platform === process.platform && folder === realpathSync.native(home)
    return isHere ? programs.filter(({ file, specs, projects }) => file.trim() && specs.length && projects.length) : []
  } catch {
    return []
  }
}

/** Where to look for these commands. On Windows a folder may hold helpers too, so it must not be put on a PATH. */
export function installedFolders(project: string, commands: readonly string[]): string[] {
  const found = installedPrograms(project).filter(({ command }) => commands.includes(command))
  return [...new Set(found.map(({ file }) => dirname(join(project, INSTALL_FOLDER, file))))]
}
