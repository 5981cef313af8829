// Makes an environment, and hands out its declared commands once it is whole.
import { existsSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import {
  INSTALL_RECORD,
  type InstalledProgram,
  type InstallRecord,
  installedPrograms,
  onPath,
  replaceFile,
  textOrEmpty,
  wayTo,
} from '#core'
import { ask, jsonIn } from '../ask.ts'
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
  for (const { member, command, target } of found) {
    const { key, projects, specs } = member
    const activated = isScript(target) || found.some((other) => other.command === command && other.member.activated)
    const windows = process.platform === 'win32'
    // Node cannot start a .cmd without a shell, and Windows lets few users make links.
    const direct = windows && !activated
    const file = direct ? wayTo(home, target) : placeFor(windows ? `${command}.cmd` : command, environment, programs)
    if (!direct) writeLauncher(join(home, file), target, activated ? activation : null)
    programs.push({ key, projects, command, file, environment, specs, activated })
  }
  const record: InstallRecord = { format: 1, folder: home, platform: process.platform, programs }
  replaceFile(join(home, INSTALL_RECORD), `${JSON.stringify(record, null, 2)}\n`, { flush: true })
  return members.filter((member) => !present.includes(member))
}

const nameIn = (spec: string) => /^[\w.+-]*/.exec(spec)?.[0] ?? ''

/** The packages that others in an environment depend on. */
function dependenciesIn(prefix: string): string[] {
  const folder = join(prefix, 'conda-meta')
  const records = existsSync(folder) ? readdirSync(folder).filter((name) => name.endsWith('.json')) : []
  return records
    .flatMap((name) => jsonIn<{ depends: string[] }>({ stdout: textOrEmpty(join(folder, name)) }).depends ?? [])
    .map(nameIn)
}

/**
 * Takes replaced packages out of environments that other programs still use. Making those anew would lose what the
 * user has added to them, such as Python's modules. An environment that nothing uses is swept away whole.
 */
async function removeReplaced(old: readonly InstalledProgram[], session: Session): Promise<void> {
  const now = installedPrograms(session.root)
  const packagesIn = (programs: readonly InstalledProgram[], environment: string) =>
    programs.flatMap((each) => (each.environment === environment ? each.specs.map(nameIn) : []))
  for (const environment of new Set(now.map((each) => each.environment))) {
    const unused = packagesIn(old, environment).filter((name) => !packagesIn(now, environment).includes(name))
    const prefix = environmentFolder(session.root, environment)
    const needed = unused.length > 0 ? dependenciesIn(prefix) : []
    const names = new Set(unused.filter((name) => !needed.includes(name)))
    // If this fails, the old files only take up room: nothing leads to them any more.
    if (session.file && names.size > 0)
      await ask(session.file, ['remove', '-y', '--force', '-p', prefix, ...names], session)
  }
}

export function addEnvironment(
  { environment, members, before, create, say }: NewEnvironment,
  session: Session,
): Promise<void> {
  const onWait = () => say('waiting for another install in this project')
  return changeFolder(session.root, onWait, async () => {
    const now = installedPrograms(session.root)
    const meanwhile = now.filter((each) => !before.some((old) => old.environment === each.environment))
    const open = members.filter((member) => !meanwhile.some((each) => isSame(each, member)))
    if (open.length === 0 || now.some((each) => each.environment === environment))
      return say('another install has done it')
    await create()
    const activation = await activationOf(environmentFolder(session.root, environment), session)
    const lacks = handOut(open, environment, activation, session).map(
      ({ specs, commands }) => `${specs.join(' ')} holds no command ${commands.join(' or ')}`,
    )
    await removeReplaced(now, session)
    if (lacks.length > 0) throw new StepError(lacks.join('; '))
  })
}
