// The folder .programs: who may write to it, and what may stay in it.
import { createHash } from 'node:crypto'
import { existsSync, lstatSync, mkdirSync, readdirSync, realpathSync, writeFileSync } from 'node:fs'
import { rm } from 'node:fs/promises'
import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { lock } from 'proper-lockfile'
import { INSTALL_FOLDER, INSTALL_RECORD, installedPrograms } from '#core'
import { StepError } from '../installer.ts'
import { interruption } from '../process.ts'

const IGNORE = '# Made by "programs install". Delete this folder to remove all that it holds.\n*\n'
const OURS = /^(?:\.gitignore|\.DS_Store|envs|bin(?:-\d+)?|lock|installed\.json.*)$/
/** The holder renews its lock, so one this old was left by a process that died. */
const STALE_MS = 8000

const namesIn = (folder: string) => (existsSync(folder) && lstatSync(folder).isDirectory() ? readdirSync(folder) : [])

export function installFolder(root: string): string {
  return join(realpathSync.native(root), INSTALL_FOLDER)
}

export function environmentFolder(root: string, environment: string): string {
  return join(installFolder(root), 'envs', environment)
}

/** A name that no environment there has. An old one must go on working until the new one is whole. */
export function nameEnvironment(root: string, specs: readonly string[]): string {
  const taken = namesIn(join(installFolder(root), 'envs'))
  return createHash('sha256')
    .update([...specs, ...taken].join('\n'))
    .digest('hex')
    .slice(0, 8)
}

/** We delete what is not recorded in it, so it must be no link and nobody else's folder. */
function claim(home: string): void {
  const isLink = (path: string) => lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()
  const names = namesIn(home)
  const isMarked = ['.gitignore', 'envs', INSTALL_RECORD].some((name) => names.includes(name))
  const isOurs = isMarked ? names.every((name) => !OURS.test(name) || !isLink(join(home, name))) : names.length === 0
  if (isLink(home) || !isOurs) throw new StepError(`${home} was not made by this command: move it out of the way`)
  mkdirSync(home, { recursive: true })
  writeFileSync(join(home, '.gitignore'), IGNORE)
  mkdirSync(join(home, 'envs'), { recursive: true })
}

/** Removes what the record does not name: old versions, and what an interrupted or moved install has left. */
async function sweep(root: string): Promise<void> {
  const home = installFolder(root)
  const kept = installedPrograms(root).flatMap(({ file, environment }) => [file, `envs/${environment}`])
  const folders = namesIn(home).filter((name) => /^(?:envs|bin(?:-\d+)?)$/.test(name))
  for (const path of folders.flatMap((folder) => namesIn(join(home, folder)).map((name) => `${folder}/${name}`))) {
    // Windows keeps a file that is running. The next install will try again.
    if (!kept.includes(path)) await rm(join(home, path), { recursive: true, force: true }).catch(() => {})
  }
}

async function waitForLock(home: string, onWait: () => void): Promise<() => Promise<void>> {
  // A laptop that sleeps misses a renewal, which is no reason to end the install.
  const options = { lockfilePath: join(home, 'lock'), stale: STALE_MS, update: 1000, onCompromised() {} }
  for (let tries = 0; ; tries++) {
    interruption.throwIfAborted()
    try {
      return await lock(home, options)
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'ELOCKED') throw error
    }
    if (tries === 0) onWait()
    await setTimeout(200)
  }
}

/** Changes the folder while no other install does, and leaves it tidy however that ends. */
export async function changeFolder(root: string, onWait: () => void, change: () => Promise<void>): Promise<void> {
  const home = installFolder(root)
  claim(home)
  const release = await waitForLock(home, onWait)
  try {
    await sweep(root)
    await change()
  } finally {
    await sweep(root)
    await release().catch(() => {})
  }
}
