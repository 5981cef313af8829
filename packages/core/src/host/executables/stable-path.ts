import { existsSync, readFileSync, realpathSync, statSync } from 'node:fs'
import { basename, dirname, isAbsolute, join } from 'node:path'

// fnm makes a symlinked folder for each shell. Yarn 1 (yarn--…) and later Yarns (xfs-…) make one of scripts for each run.
const FNM = /[\\/]fnm_multishells?[\\/_]/
const YARN = /[\\/](?:yarn--\d+-[\d.]+|xfs-[0-9a-f]{8})[\\/][^\\/]+$/
// A script that adds no argument of its own, in its sh and its cmd form.
const FORWARDS = /^(?:exec |@(?:goto .*& )?)"([^"\n]+)" +(?:"\$@"|%\*)\s*$/m

function isTemporary(path: string): boolean {
  return FNM.test(path) || YARN.test(path)
}

function behind(path: string): string | undefined {
  // Only the folder is resolved: fnm's npm is itself a symlink, to a script that is not called npm.
  if (FNM.test(path)) return join(realpathSync(dirname(path)), basename(path))
  return statSync(path).size < 4096 ? FORWARDS.exec(readFileSync(path, 'utf8'))?.[1] : undefined
}

/** The path itself or, if its folder dies with the shell, a lasting path to the same program; `null` if there is none. */
export function stablePath(path: string): string | null {
  try {
    let current = path
    // A Yarn shim can lead into an fnm folder, or to the shim of an outer Yarn.
    for (let steps = 0; isTemporary(current); steps++) {
      const next = behind(current)
      if (steps > 8 || !next || !isAbsolute(next) || !existsSync(next)) return null
      current = next
    }
    return current
  } catch {
    return null
  }
}
