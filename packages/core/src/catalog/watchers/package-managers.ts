import { join } from 'node:path'
import { foldersUp } from '../../base/files/folders.ts'
import { textOf } from '../../base/files/read.ts'
import { homeFolder } from '../../base/machine.ts'
import type { VersionSource, Watcher } from '../../model/recipe/speed.ts'
import { commandOf, npmPackage } from '../version-sources/npm/command.ts'
import { isInNodeModules } from '../version-sources/npm/owner.ts'
import { settingsFiles } from './settings.ts'

const SETTINGS = ['package.json', '.npmrc', '~/.npmrc', '$npm_config_userconfig', '$NPM_CONFIG_USERCONFIG']

/** An .npmrc with a line that is no setting, a variable, which may not be set, or a setting that changes what is printed. */
export const ODD_NPMRC: RegExp = /^(?!\s*(?:[#;]|$|\w[\w-]*(?:\[\])? *=|[@/]\S+ *=)).|\$\{|^\s*(?:usage|versions)\b/m

/** For npm, pnpm or Yarn as installed from npm, given the files besides `SETTINGS` that can switch or stop it. */
export function packageManager(name: string, ...files: string[]): Watcher {
  return (path, context) => {
    const found = commandOf(name, path, context)
    // A distribution's copy has its dependencies elsewhere.
    if (!found || !isInNodeModules(found.owner)) return null
    const { folder, manifest } = found.owner
    return {
      files: [found.script, `${folder}/*`, `${folder}/*/*`, ...SETTINGS, ...settingsFiles(name), ...files],
      programs: [found.node],
      answer: manifest.version,
    }
  }
}

/**
 * The version in a package manager's manifest, unless a variable matches or it has settings: a file of one of these
 * names, in the project, above it or at home, whose text matches. What they mean is then left to a run.
 */
export function unlessConfigured(name: string, variables: RegExp, files: Record<string, RegExp>): VersionSource {
  const fromManifest = npmPackage(name)
  return (path, context) => {
    const folders = [homeFolder(context), ...foldersUp(context.root)]
    const configured =
      Object.keys(context.env).some((each) => variables.test(each)) ||
      Object.entries(files).some(([file, text]) =>
        folders.some((folder) => text.test(textOf(join(folder, file)) ?? '')),
      )
    return configured ? null : fromManifest(path, context)
  }
}
