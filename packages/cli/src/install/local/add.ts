// Makes an environment, and hands out its declared commands once it is whole.
import { join } from 'node:path'
import {
  INSTALL_RECORD,
  type InstalledProgram,
  type InstallRecord,
  installedPrograms,
  onPath,
  replaceFile,
  wayTo,
} from '#core'
import { type Session, StepError } from '../installer.ts'
import { changeFolder, environmentFolder, installFolder } from './folder.ts'
import { type Activation, activationOf, isScript, writeLauncher } from './launchers.ts'
import { isSame, type Member, remainderOf } from './record.ts'

export interface NewEnvironment {
  environment: string
  members: readonly Member[]
  /** What was installed when the plan was made. */
  before: readonly InstalledProgram[]
  /** Runs the installer. */
  create(): Promise<void>
  say(note: string): void
}

/** bin/NAME, or bin-2/NAME and so on where another version has that place. */
function placeFor(name: string, environment: string, others: readonly InstalledProgram[]): string {
  for (let count = 1; ; count++) {
    const file = `${count === 1 ? 'bin' : `bin-${count}`}/${name}`
    if (!others.some((other) => other.file === file && other.environment !== environment)) return file
  }
}

/** Returns the members for which the environment has no command. */
function handOut(members: readonly Member[], environment: string, activation: Activation, session: Session): Member[] {
  const { root, machine } = session
  const home = installFolder(root)
  const path = { folders: activation.folders, skipped: [], unset: false }
  const found = members.flatMap((member) => {
    const copy = onPath(member.commands, { machine, path })
    return copy ? [{ member, command: copy.command, target: copy.path }] : []
  })
  const present = found.map(({ member }) => member)
  const programs = installedPrograms(root).flatMap((each) => remainderOf(each, present, session) ?? [])
  // Those that only move go first, so that they keep their paths.
  for (const { member, command, target } of found.toSorted((a, b) => Number(!a.member.was) - Number(!b.member.was))) {
    const { key, projects, specs, was } = member
    const activated = isScript(target) || found.some((other) => other.command === command && other.member.activated)
    const windows = process.platform === 'win32'
    // Node cannot start a .cmd without a shell, and Windows lets few users make links.
    const direct = windows && !activated
    const file = direct
      ? wayTo(home, target)
      : was?.activated === activated
        ? was.file
        : placeFor(windows ? `${command}.cmd` : command, environment, programs)
    if (!direct) writeLauncher(join(home, file), target, activated ? activation : null)
    programs.push({ key, projects, command, file, environment, specs, activated })
  }
  const record: InstallRecord = { format: 1, folder: home, platform: process.platform, programs }
  replaceFile(join(home, INSTALL_RECORD), `${JSON.stringify(record, null, 2)}\n`, { flush: true })
  return members.filter((member) => !present.includes(member))
}

export function addEnvironment(
  { environment, members, before, create, say }: NewEnvironment,
  session: Session,
): Promise<void> {
  const onWait = () => say('waiting for another install in this project')
  return changeFolder(session.root, onWait, async () => {
    const now = installedPrograms(session.root)
    const meanwhile = now.filter((each) => !before.some((old) => old.environment === each.environment))
    const isDone = (member: Member) =>
      member.was
        ? !now.some((each) => each.environment === member.was?.environment && isSame(each, member))
        : meanwhile.some((each) => isSame(each, member))
    const open = members.filter((member) => !isDone(member))
    if (open.length === 0 || now.some((each) => each.environment === environment))
      return say('another install has done it')
    await create()
    const activation = await activationOf(environmentFolder(session.root, environment), session)
    const lacks = handOut(open, environment, activation, session).map(
      ({ specs, commands }) => `${specs.join(' ')} holds no command ${commands.join(' or ')}`,
    )
    if (lacks.length > 0) throw new StepError(lacks.join('; '))
  })
}
