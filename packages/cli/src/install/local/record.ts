// What a new environment means for the programs that are installed already.
import { join } from 'node:path'
import { INSTALL_FOLDER, type InstalledProgram, installedPrograms, type Refused, wayTo } from '#core'
import type { Session } from '../installer.ts'
import type { Wish } from '../needs.ts'

/** A program that is to be handed out from a new environment. */
export interface Member extends Pick<InstalledProgram, 'key' | 'projects' | 'specs' | 'activated'> {
  /** The first of these that the environment has is taken. */
  commands: readonly string[]
}

export function memberFor({ need, requirement, host }: Wish, specs: string[], { root }: Session): Member {
  return {
    key: need.key,
    projects: [wayTo(root, need.folder) || '.'],
    specs,
    // git finds git-lfs on its PATH.
    activated: host !== null || requirement?.recipe?.condaActivated === true,
    commands: requirement?.commands.filter((command) => /^\w[\w.+-]*$/.test(command)) ?? [],
  }
}

export function isSame(program: InstalledProgram, { key, specs }: Member): boolean {
  return program.key === key && String(program.specs) === String(specs)
}

/** Whether just this was installed, and runs, and was refused all the same. */
export function isSpent(root: string, member: Member, copies: readonly Refused[]): boolean {
  const refused = copies.filter(({ code }) => code !== 'not-runnable' && code !== 'not-found').map(({ path }) => path)
  return installedPrograms(root).some(
    (each) => isSame(each, member) && refused.includes(join(root, INSTALL_FOLDER, each.file)),
  )
}

/** An installed program without the projects that get a new copy; `null` if no project needs it any more. */
export function remainderOf(
  program: InstalledProgram,
  members: readonly Member[],
  { root, inUse }: Session,
): InstalledProgram | null {
  const served = members.filter(({ key }) => key === program.key).flatMap(({ projects }) => projects)
  const projects = program.projects.filter((project) => !served.includes(project))
  if (projects.length > 0) return { ...program, projects }
  return inUse.has(join(root, INSTALL_FOLDER, program.file)) ? program : null
}
