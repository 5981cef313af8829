import { readdirSync } from 'node:fs'
import { basename, delimiter, dirname, join } from 'node:path'
import { currentMachine, LAUNCHER_FOLDER, onPath, pathFolders, printable, programName, RELATIVE_ENTRY } from '#core'
import { tell } from '../terminal/output.ts'
import { launcherFolder } from './launcher-folder.ts'
import { launchersFor } from './launchers.ts'
import { type Route, samePlace } from './routes.ts'

type Lookup = (name: string) => string | null

/**
 * On Windows, `spawn('ffmpeg')` without a shell finds an .exe and no launcher. So an .exe's own folder goes on PATH too,
 * provided that nothing in it would hide a command that is there.
 */
function foldersForSpawn(routes: readonly Route[], before: Lookup): string[] {
  const plain = routes.filter(
    ({ name, args, path }) => args.length === 0 && basename(path).toLowerCase() === `${name.toLowerCase()}.exe`,
  )
  const hidesNothing = (folder: string) =>
    readdirSync(folder).every((file) => {
      const name = programName(file)
      if (name === file) return true
      const wanted = routes.find((route) => route.name.toLowerCase() === name.toLowerCase())?.path ?? before(name)
      return wanted === null || samePlace(wanted, join(folder, file))
    })
  const folders = [...new Set(plain.map(({ path }) => dirname(path)))].filter(hidesNothing)
  for (const { name, path } of plain.filter(({ path }) => !folders.includes(dirname(path))))
    tell(
      printable(`${name}: a shell starts ${path}, but a program that starts ${name}.exe itself gets the one on PATH.`),
    )
  return folders
}

/** This process's environment, with a PATH on which each route's name starts its copy. */
export function environmentFor(routes: readonly Route[], root: string): NodeJS.ProcessEnv {
  const machine = currentMachine()
  const path = pathFolders(machine)
  const before: Lookup = (name) => onPath([name], { machine, path })?.path ?? null
  const given = path.unset ? path.folders.join(delimiter) : (process.env.PATH ?? '')
  // A shell also searches these entries, and the check does not.
  const unsure =
    given.includes(LAUNCHER_FOLDER) ||
    given.includes('~') ||
    path.skipped.some((entry) => entry.reason === RELATIVE_ENTRY || entry.path === '(empty)')
  const startsAlready = ({ name, path, args }: Route) =>
    !unsure && args.length === 0 && samePlace(before(name) ?? '', path)
  const names = new Set(routes.filter((route) => !startsAlready(route)).map(({ name }) => name))
  const needed = routes.filter(({ name }) => names.has(name))
  if (needed.length === 0) return { ...process.env }

  const { files, env } = launchersFor(needed, before)
  const moved = needed.filter(({ name, path }) => !samePlace(before(name) ?? '', path))
  const folders = [launcherFolder(files, root), ...(process.platform === 'win32' ? foldersForSpawn(moved, before) : [])]
  // Windows spells it Path, and a copy of the environment would hold both.
  const spelling = Object.keys(process.env).find((name) => process.platform === 'win32' && /^path$/i.test(name))
  return { ...process.env, ...env, [spelling ?? 'PATH']: [...folders, given].filter(Boolean).join(delimiter) }
}
