import { basename, dirname, isAbsolute, join } from 'node:path'
import { isDeepStrictEqual } from 'node:util'
import { ConfigError } from '../../base/error.ts'
import { foldersUp, hasFile, wayTo } from '../../base/files/folders.ts'
import { readTextFile } from '../../base/input/text-file.ts'
import { printableLines } from '../../base/text/printable.ts'
import type { PluginOptions } from '../../model/config.ts'
import { tokensOfFile } from '../code/tokens.ts'
import { whyAbsent } from '../config-file.ts'
import { packageFolder, packageName, realPath } from '../packages.ts'
import { type LoadedProject, readProject } from '../project.ts'
import { CONFIG_FILES, findRoot } from '../root.ts'
import type { FileLayer } from './layers.ts'
import { asSpec } from './parts.ts'
import { rebase } from './rebase.ts'

/** The project that a file belongs to. A package.json with no name only sets the `type` of a folder such as dist. */
function ownerOf(file: string): string | null {
  const nearest = findRoot(dirname(file))
  const isMarker = (folder: string) =>
    !packageName(folder) &&
    !hasFile(folder, ...CONFIG_FILES) &&
    !readTextFile(join(folder, 'package.json'), '"programs"')
  return nearest && isMarker(nearest) && foldersUp(nearest).length > 1
    ? (findRoot(dirname(nearest)) ?? nearest)
    : nearest
}

/** The keys of a layer that the app does not declare just as the layer does. */
function unmetKeys(layer: FileLayer, library: LoadedProject, app: LoadedProject): string[] {
  const base = wayTo(realPath(app.root), join(library.root, layer.base))
  const config: PluginOptions = rebase(layer.config, base)
  return (['programs', 'libraries'] as const).flatMap((section) => {
    const has = (key: string, spec: unknown) =>
      app.layers.some((each) => isDeepStrictEqual(asSpec(rebase(each.config, each.base)[section]?.[key]), asSpec(spec)))
    return Object.entries(config[section] ?? {}).flatMap(([key, spec]) => (has(key, spec) ? [] : key))
  })
}

function lineToAdd(library: LoadedProject, app: LoadedProject, inherited: boolean): string {
  const root = realPath(app.root)
  const path = (folder: string) => wayTo(root, folder).replace(/^(?!\.\.(?:$|\/))/, './')
  const name = inherited ? null : packageName(library.root)
  const installed = name && packageFolder(name, root) === library.root
  const wanted = installed ? name : path(inherited ? (library.workspace ?? library.root) : library.root)
  // With `extends` the app declares something, and no longer takes its root's config unasked.
  const workspace =
    app.layers.some(({ kind }) => kind === 'workspace') && app.workspace ? [path(realPath(app.workspace))] : []
  const names = [...workspace, ...[app.layers[0]?.config.extends ?? []].flat(), wanted]

  const json = app.file?.endsWith('.json') && basename(app.file) !== 'package.json'
  const quoted = names.map((each) => (json ? JSON.stringify(each) : `'${each}'`))
  const line = `${json ? '"extends"' : 'extends'}: ${quoted.length > 1 ? `[${quoted.join(', ')}]` : quoted[0]}`
  const where = app.file && basename(app.file) !== 'package.json' ? app.file : "the plugin's options"
  return `  add:      ${line}\n  to:       ${where}`
}

/**
 * There is one `virtual:programs` in a build, so a file of another project that imports it gets this project's programs.
 * Gives the message that fails the build if that project declares some which this one does not extend, else `null`.
 */
export async function unextendedImporter(importer: string, app: LoadedProject): Promise<string | null> {
  const given = importer.replace(/\?.*$/s, '')
  if (!isAbsolute(given) || whyAbsent(given)) return null
  const file = realPath(given)
  const owner = ownerOf(file)
  if (owner === null || owner === realPath(app.root) || findRoot(dirname(file)) === realPath(app.root)) return null

  let library: LoadedProject
  try {
    library = await readProject({ from: owner })
  } catch (error) {
    if (error instanceof ConfigError) return error.message
    throw error
  }
  const taken = new Set(app.layers.map((layer) => layer.file && realPath(layer.file)))
  const missing = library.layers.filter((layer) => layer.file && !taken.has(realPath(layer.file)))
  let keys = [...new Set(missing.flatMap((layer) => unmetKeys(layer, library, app)))]

  // A package that declares nothing may well count on the app's programs. Only what it names, and would lack, is missed.
  const inherited = library.layers.some(({ kind }) => kind === 'workspace')
  if (inherited) {
    const named = new Set(tokensOfFile(file).map(({ value }) => value))
    const declared = { ...app.config.programs, ...app.config.libraries }
    keys = keys.filter((key) => !Object.hasOwn(declared, key) && named.has(key))
  }
  if (keys.length === 0) return null
  const who = packageName(owner) ?? wayTo(realPath(app.root), owner)
  return printableLines(
    [
      `${who} imports virtual:programs, but this project does not extend it`,
      `  importer: ${file}`,
      `  declares: ${keys.join(', ')}`,
      lineToAdd(library, app, inherited),
    ].join('\n'),
  )
}
