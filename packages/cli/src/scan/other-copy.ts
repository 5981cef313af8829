import which from 'which'
import { explainPrograms, type Project, realPath, showWaiting } from '#core'
import type { Scan } from './scan.ts'
import type { Place } from './use.ts'

/** A declared program that is started by its bare name, while the check takes another copy than PATH's. */
export interface OtherCopy extends Place {
  name: string
  key: string
  taken: string
  /** `null` if PATH has none. */
  onPath: string | null
}

export async function otherCopies({ used }: Scan, { root, config }: Project): Promise<OtherCopy[]> {
  const bare = used.flatMap(({ name, key, uses }) => {
    const started = uses.filter(({ how }) => how === 'name')
    return key !== null && started.length > 0 ? [{ name, key, started }] : []
  })
  if (bare.length === 0) return []
  const only = [...new Set(bare.map(({ key }) => key))]
  const { report } = await explainPrograms(config, { root, only, argv: [], onWait: showWaiting() })
  return bare.flatMap(({ name, key, started }) => {
    const { ok, path: taken, choice } = report.programs[key] ?? {}
    // Code that tries each of several alternatives is not at fault.
    if (!ok || !taken || (choice && choice.split(' ')[0] !== name)) return []
    const onPath = which.sync(name, { nothrow: true })
    // A package manager puts node_modules/.bin first on the PATH of its scripts.
    const use = started.find(({ file }) => !(file.endsWith('package.json') && /node_modules[\\/]\.bin/.test(taken)))
    if (!use || (onPath && realPath(onPath) === realPath(taken))) return []
    return [{ name, key, taken, onPath, file: use.file, line: use.line }]
  })
}
