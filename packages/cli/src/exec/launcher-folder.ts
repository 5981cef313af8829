import { accessSync, constants, lstatSync, mkdirSync, readFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { delimiter, join, resolve } from 'node:path'
import { ConfigError, LAUNCHER_FOLDER, replaceFile } from '#core'
import { hashOf } from './fingerprint.ts'

const MODE = 0o755

/** Whoever can write here chooses what the command starts, and anybody may have made a folder in /tmp. */
function makeOwnFolder(folder: string): void {
  mkdirSync(folder, { recursive: true, mode: MODE })
  const stats = lstatSync(folder)
  const user = process.getuid?.()
  if (!stats.isDirectory() || (user !== undefined && (stats.uid !== user || stats.mode & 0o022)))
    throw new Error('somebody else may write there')
}

function hasText(file: string, text: string): boolean {
  try {
    return readFileSync(file, 'utf8') === text
  } catch {
    return false
  }
}

function fill(folder: string, files: ReadonlyMap<string, string>): void {
  if (folder.includes(delimiter)) throw new Error(`PATH cannot hold a "${delimiter}"`)
  makeOwnFolder(folder)
  for (const [name, text] of files) {
    const file = join(folder, name)
    if (!hasText(file, text)) replaceFile(file, text, { mode: MODE })
    // This fails on a file system that is mounted noexec.
    accessSync(file, constants.X_OK)
  }
}

/**
 * A folder that holds these files. It is named after them and never changed or removed, so parallel runs can share it, and
 * a path that CMake or a daemon has noted stays good. The project's cache comes second, since `npm ci` would empty it.
 */
export function launcherFolder(files: ReadonlyMap<string, string>, root: string): string {
  const name = LAUNCHER_FOLDER + hashOf([...files]).slice(0, 16)
  const parents = [
    resolve(tmpdir(), `unplugin-programs-${process.getuid?.() ?? 'exec'}`),
    join(root, 'node_modules', '.cache', 'unplugin-programs', 'exec'),
  ]
  const failures: string[] = []
  for (const parent of parents) {
    try {
      makeOwnFolder(parent)
      fill(join(parent, name), files)
      return join(parent, name)
    } catch (error) {
      failures.push(`  ${parent}: ${(error as Error).message}`)
    }
  }
  throw new ConfigError(
    [
      'programs exec has nowhere to put its launchers. Set TMPDIR to a folder where programs may run.',
      ...failures,
    ].join('\n'),
  )
}
