import { programName } from '../../base/files/names.ts'
import { asAsync, type Task, wait } from '../../base/task.ts'
import { scriptContext } from '../../host/cache/script-context.ts'
import { stampOf } from '../../host/cache/stamp.ts'
import type { Context } from '../../host/context.ts'
import type { Speed, VersionFromFiles, VersionSource, VersionSourceContext } from '../../model/recipe/speed.ts'
import type { Requirement } from '../requirements/requirement.ts'

/** Whether the project has said anything of how this program is asked or read. */
function isCustomised({ asking, types, recipe }: Requirement, { config }: Context): boolean {
  const ownRecipe = config.recipes?.some((own) => own.name === recipe?.name && !sourceOf(own)) ?? false
  return ownRecipe || types.length > 0 || Object.values(asking).some((field) => field !== undefined)
}

function isMeant(path: string, { recipe, commands }: Requirement): boolean {
  const name = programName(path)
  return !recipe || recipe.name === name || commands.some((command) => programName(command) === name)
}

/** Whether an earlier run bore this out. If none did, the question that would be asked anyway is asked now. */
function* wasSeen(
  stated: VersionFromFiles,
  path: string,
  { recipe, timeout }: Requirement,
  context: Context,
): Task<boolean> {
  const { cache, prober } = context
  const fact = JSON.stringify([path, stampOf(path), stampOf(stated.by), stated])
  if (!cache) return false
  if (cache.knows(fact)) return true
  const { exitCode, stdout } = yield* wait(prober.runner(path, timeout)(recipe?.args ?? ['--version']))
  if (exitCode === 0 && stdout.match(/\d+(?:\.\d+)+/)?.[0] === stated.version) cache.note(fact)
  return false
}

/** The version of a file, where something that provably belongs to it says so. In any doubt, `null`. */
export function* versionFromFiles(
  path: string,
  requirement: Requirement,
  context: Context,
): Task<VersionFromFiles | null> {
  const source = sourceOf(context.catalog.find(programName(path)))
  // An override may name the file of some other program, and only asking it shows that.
  if (!source || isCustomised(requirement, context) || !isMeant(path, requirement)) return null
  try {
    const stated = yield* wait(source(path, sourceContext(context, requirement.timeout)))
    return stated?.unproven === undefined || (yield* wasSeen(stated, path, requirement, context)) ? stated : null
  } catch {
    return null
  }
}

function sourceContext(context: Context, timeout: number): VersionSourceContext {
  const { machine, root, prober } = context
  const around: VersionSourceContext = {
    ...scriptContext(machine, root),
    versionOf: asAsync(function* (name, path, banner) {
      const recipe = context.catalog.builtIn(name)
      const stated = yield* wait(sourceOf(recipe)?.(path, around))
      if (stated) return stated.version
      const { exitCode, stdout, stderr } = yield* wait(prober.runner(path, timeout)(recipe?.args ?? ['--version']))
      const version = exitCode === 0 ? banner.exec((stdout + stderr).trim())?.[1] : undefined
      return version === undefined ? null : (recipe?.decode?.(version) ?? version)
    }),
  }
  return around
}

function sourceOf(recipe: Speed | undefined): VersionSource | undefined {
  return recipe?.versionFromFiles ?? recipe?.stated
}
