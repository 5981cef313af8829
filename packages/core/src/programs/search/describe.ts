import { isPath } from '../../base/files/names.ts'
import type { Context } from '../../host/context.ts'
import { type PathFolders, RELATIVE_ENTRY } from '../../host/executables/path-folders.ts'
import type { Skipped } from '../../model/candidate.ts'
import { isEnvironment } from '../../project/environments.ts'
import type { Requirement } from '../requirements/requirement.ts'
import { folderVariable } from './places.ts'

function describePath({ folders, unset }: PathFolders): string {
  const count = folders.length
  if (count === 0) return unset ? 'PATH (which is not set)' : 'PATH (which has no usable folder)'
  if (unset) return `the default PATH (${folders.join(', ')}; PATH is not set)`
  return `PATH (${count} folder${count === 1 ? '' : 's'})`
}

/** Where a search looked, in its order. */
export function describeSearch(
  { commands, beside, dirs, home, recipe }: Requirement,
  { path, machine, binFolders, levels, loginShell, config }: Context,
): string[] {
  const names = commands.filter((command) => !isPath(command, machine))
  const own = [
    ...(recipe?.wrapper && levels.length > 0 ? ["the project's root"] : []),
    ...(levels.some(isEnvironment) ? ["the project's environments"] : []),
  ]
  const places = [
    ...(beside === null ? [] : [`the folder of ${beside}`]),
    ...dirs,
    ...home.map((name) => (folderVariable(machine, name) ? name : `${name} (which is not set)`)),
    ...(binFolders.length > 0 ? ['node_modules/.bin'] : []),
    ...(config.preferLocal ? [...own, describePath(path)] : [describePath(path), ...own]),
    ...(loginShell && machine.platform !== 'win32' ? ["the login shell's PATH"] : []),
    'the usual install folders',
    ...(machine.platform === 'win32' ? ['the registry'] : []),
  ]
  const paths = commands.filter((command) => isPath(command, machine)).map((command) => `at ${command}`)
  return names.length > 0 ? [...paths, `for ${names.join(', ')} in ${places.join(', ')}`] : paths
}

/** What a search that failed left out: files and folders of no use, and the relative entries of PATH. */
export function describeSkipped(skipped: readonly Skipped[], { path }: Context): string[] {
  const entries = path.skipped.filter(({ reason }) => reason === RELATIVE_ENTRY)
  return [
    ...skipped.filter(({ kind }) => kind === 'file').map(({ path, reason }) => `${path}: ${reason}`),
    ...new Set(entries.map(({ path, reason }) => `PATH entry ${path}: ${reason}; give its full path`)),
  ]
}
