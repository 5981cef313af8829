import { existsSync } from 'node:fs'
import type { Context } from '../../host/context.ts'
import { withPe } from '../../host/executables/pe.ts'
import type { Identity } from '../../model/identity.ts'
import { isCalled } from '../../reader/implementations.ts'
import { matchOutput } from '../../reader/pattern.ts'
import type { Requirement } from '../requirements/requirement.ts'
import { type FileVersion, targetOf, versionInFiles } from './gui-app-version.ts'

/** Whether the project itself says how to start the program. A `pattern` only says how to read it. */
function isToldToStart({ asking, types, recipe }: Requirement, { config }: Context): boolean {
  const own = config.recipes?.find(({ name }) => name === recipe?.name)
  return [asking, own, ...types].some((each) => each?.args !== undefined || each?.fetch !== undefined)
}

function identityOf(stated: FileVersion | null, { types }: Requirement): Identity {
  const version = stated?.version ?? null
  const title = stated?.title ?? ''
  const output = { stdout: `${title} ${version ?? ''}`, stderr: '' }
  const type = types.find(({ name, pattern }) =>
    pattern === undefined ? isCalled(name, title, output) : matchOutput(pattern, output),
  )
  if (types.length > 0 && !type) {
    const wanted = types.map(({ name }) => name).join(' or ')
    const reason = title ? `its files call it ${title}, not ${wanted}` : `its files do not say that it is ${wanted}`
    return { kind: 'other', version, type: null, reason }
  }
  const silent = !stated && { whyNoVersion: 'it would open a window, so it was not started, and its files state none' }
  return { kind: 'program', version, type: type?.name ?? null, ...silent }
}

/** An App Execution Alias cannot be read. On another system, an .exe may be anything that it can start. */
function isDamaged(file: string): boolean {
  if (process.platform !== 'win32' || !/\.exe$/i.test(file) || /[\\/]WindowsApps[\\/]/i.test(file)) return false
  return withPe(file, () => true) === null
}

/** For Windows: what a program that would open a window is, by its files. `null` for one that may be started. */
export function identifyGuiApp(
  path: string,
  requirement: Requirement,
  context: Context,
): { identity: Identity; by: string | null } | null {
  if (isToldToStart(requirement, context)) return null
  // soffice.com and inkscape.com are the console twins of their .exe files.
  const known = requirement.recipe?.windowed === true && !/\.com$/i.test(path)
  if (!known && !withPe(path, ({ windowed }) => windowed)) return null

  const file = targetOf(path)
  if (file !== path && !existsSync(file)) {
    return { identity: { kind: 'not-runnable', reason: `it is a shim for ${file}, which does not exist` }, by: null }
  }
  const stated = versionInFiles(file, known)
  if (!stated && isDamaged(file)) {
    return { identity: { kind: 'not-runnable', reason: 'it is not a Windows program, or is damaged' }, by: null }
  }
  return { identity: identityOf(stated, requirement), by: stated?.by ?? null }
}
