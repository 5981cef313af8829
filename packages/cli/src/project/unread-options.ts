import { join } from 'node:path'
import { importGraph, type Memo, readableNames, remembered } from '#core'
import { type BuiltProject, type Mentions, mentionsIn } from '#unplugin'

const BUILD_FILE =
  /(?:\.config|^\.?(?:build|bundle|compile|esbuild|bun|webpack|rspack|rollup|rolldown|gulpfile)\b.*|\.build)\.[cm]?[jt]s$/
const FOLDERS = ['scripts', 'config', 'build']
/** Options that change neither what is looked for nor what is found. */
const HARMLESS = ['dts', 'resolve', 'cache']

function buildFiles(root: string, memo: Memo | undefined): string[] {
  const top = remembered(memo, `names ${root}`, () => readableNames(root))
  const among = (folder: string, names: readonly string[]) =>
    names.filter((name) => BUILD_FILE.test(name) && !name.startsWith('programs.')).map((name) => join(folder, name))
  const folders = FOLDERS.filter((name) => top.includes(name)).map((name) => join(root, name))
  return [...among(root, top), ...folders.flatMap((folder) => among(folder, readableNames(folder)))]
}

function mayMatter(options: Mentions['options'][number]): boolean {
  if (options === 'unknown') return true
  // The project's own config file, which has been read.
  if ('importedFrom' in options) return !/^[./]*programs\.config\b/.test(options.importedFrom)
  return !options.keys.every((key) => HARMLESS.includes(key))
}

/** The configs of other tools that give the plugin options. Only a build can run those. */
export function filesWithUnreadOptions({ root, viteConfig }: BuiltProject, memo?: Memo): string[] {
  const files = buildFiles(root, memo).filter((file) => file !== viteConfig)
  if (files.length === 0) return []
  // A vitest.config often imports the vite.config, which has been read.
  const known = new Set(viteConfig ? importGraph(viteConfig).keys() : [])
  return files.filter((file) => mentionsIn(file, known).options.some(mayMatter))
}
