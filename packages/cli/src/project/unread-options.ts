import { existsSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { importGraph } from '#core'
import { type BuiltProject, mentionsIn } from '#unplugin'

const BUILD_FILE =
  /(?:\.config|^\.?(?:build|bundle|compile|esbuild|bun|webpack|rspack|rollup|rolldown|gulpfile)\b.*|\.build)\.[cm]?[jt]s$/
const FOLDERS = ['.', 'scripts', 'config', 'build']
/** Options that change neither what is looked for nor what is found. */
const HARMLESS = /^\{(?:\s*(?:dts|resolve|cache)\s*:[^,{}]*,?)*\s*\},?$/

function buildFiles(root: string): string[] {
  return FOLDERS.filter((folder) => existsSync(join(root, folder))).flatMap((folder) => {
    try {
      const names = readdirSync(join(root, folder))
      return names
        .filter((name) => BUILD_FILE.test(name) && !name.startsWith('programs.'))
        .map((name) => join(root, folder, name))
    } catch {
      return []
    }
  })
}

/** The configs of other tools that give the plugin options. Only a build can run those. */
export async function filesWithUnreadOptions({ root, viteConfig }: BuiltProject): Promise<string[]> {
  const files = buildFiles(root).filter((file) => file !== viteConfig)
  if (files.length === 0) return []
  // A vitest.config often imports the vite.config, which has been read.
  const known = new Set(viteConfig ? importGraph(viteConfig).keys() : [])
  return files.filter((file) => {
    const { options, code } = mentionsIn(file, known)
    const isShared = (text: string) =>
      /^\w+$/.test(text) &&
      new RegExp(String.raw`\b${text}\s*(?:from\s*|=\s*require\()['"][./]*programs\.config\b`).test(code)
    return options.some((text) => !HARMLESS.test(text) && !isShared(text))
  })
}
