import type { Context } from '../../host/context.ts'
import { onPath, within } from '../../host/executables/lookup.ts'
import type { Candidate, Found } from '../../model/candidate.ts'
import type { Identity } from '../../model/identity.ts'
import { environmentFolders } from '../../project/environments.ts'
import type { Requirement } from '../requirements/requirement.ts'
import { whyNoInterpreter } from './off-path.ts'

/** The project's own copies. A wrapper such as gradlew lies in the root itself. */
export function inEnvironments(names: readonly string[], { recipe }: Requirement, context: Context): Generator<Found> {
  const { levels, machine } = context
  const roots = recipe?.wrapper ? levels.map(({ folder }) => folder) : []
  return within([...roots, ...environmentFolders(levels, names)], names, 'project environment', machine)
}

/** What a wrapper would download and start, by its files. `null` for a file that may be asked. */
export function identifyWrapper(
  { path, origin }: Candidate,
  { recipe, asking, subcommand }: Requirement,
  context: Context,
): { identity: Identity; by: string | null } | null {
  if (!recipe?.wrapper || subcommand.length > 0 || asking.args || asking.fetch) return null
  const which = (name: string) => onPath([name], context)?.path ?? null
  const { version, by, broken } = recipe.wrapper(path, { ...context.machine, which })
  // One that the config names, or that is on PATH, may be any script of this name. It is asked with the network cut off.
  if (version === null && origin !== 'project environment') return null
  const reason = whyNoInterpreter(path, context) ?? broken
  if (reason) return { identity: { kind: 'not-runnable', reason }, by: null }
  const silent = version === null && { whyNoVersion: `running it would download, and ${by} names none` }
  return { identity: { kind: 'program', version, type: null, ...silent }, by }
}
