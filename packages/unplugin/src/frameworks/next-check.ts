import { dirname, join } from 'node:path'
import type { Checked, Checker } from '../checker.ts'
import { updateFile } from '../files/write.ts'
import { PLUGIN_NAME, plainError, tell, tellNews } from '../log.ts'
import { followChanges } from '../watching/follow.ts'
import { writeForNext } from './next-modules.ts'

/** Next loads the config again in each of its workers. They inherit this variable, and find the files written. */
const WRITTEN = 'UNPLUGIN_PROGRAMS_NEXT'

const RETRY_MS = 5000

function tellAll(checker: Checker, checked: Checked): void {
  tellNews(checker.news(checked))
  if (checked.error !== null) tell(checked.error)
}

/** On a change to next.config, `next dev` starts a new server process, whose parent stays the same. */
function isRestart(folder: string): boolean {
  return (
    Boolean(process.env.NEXT_PRIVATE_WORKER) && !updateFile(join(dirname(folder), 'next-dev.pid'), `${process.ppid}`)
  )
}

async function checkAndWrite(
  checker: Checker,
  folder: string,
  dev: boolean,
  warnings: readonly string[],
): Promise<void> {
  tell(...warnings)
  const checked = await checker.current()
  tellAll(checker, checked)
  // A server that is already in use stays up, and shows the problem in its overlay.
  const inUse = dev && isRestart(folder)
  // Next prints an error that is thrown here twice, so the message has gone before it.
  if (checked.error !== null && !inUse) throw plainError(`${PLUGIN_NAME} has stopped Next, for the reason above.`)
  await writeForNext(checker, folder)
  process.env[WRITTEN] = folder
  if (!dev) return
  const follower = await followChanges(checker, (changed) => {
    tellAll(checker, changed)
    return writeForNext(checker, folder)
  })
  // No hook tells of a reloaded page, so this is how a program that has been installed meanwhile is noticed.
  setInterval(follower.retry, RETRY_MS).unref()
}

const started = new Map<string, Promise<void>>()

/** Checks and writes the modules, once for a command, however often and wherever Next loads the config. */
export async function checkOnce(
  checker: Checker,
  folder: string,
  dev: boolean,
  warnings: readonly string[],
): Promise<void> {
  if (!started.has(folder) && process.env[WRITTEN] !== folder)
    started.set(folder, checkAndWrite(checker, folder, dev, warnings))
  await started.get(folder)
}
