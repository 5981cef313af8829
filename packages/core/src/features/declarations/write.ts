import { existsSync, mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { ConfigError, messageOf } from '../../base/error.ts'
import type { Project } from '../../project/project.ts'
import { declaredSettings } from '../settings/declarations.ts'
import { type DeclarationForm, declarationText } from './text.ts'

const FILE = 'virtual-programs.d.ts'

/** The package through which this project can name our types: it may have installed ours one by one. */
function typesPackage(root: string): string {
  const installed = (name: string) => existsSync(join(root, 'node_modules', name))
  const own = installed('unplugin-programs')
    ? undefined
    : ['@unplugin-programs/unplugin', '@unplugin-programs/core'].find(installed)
  return own ?? 'unplugin-programs/core'
}

function defaultFile(root: string): string {
  const isElectronVite = () =>
    ['ts', 'mts', 'cts', 'js', 'mjs', 'cjs'].some((end) => existsSync(join(root, `electron.vite.config.${end}`)))
  // electron-vite's tsconfigs do not include src itself, and both include src/preload.
  const folders =
    !existsSync(join(root, 'src', FILE)) && isElectronVite() ? ['src/preload', 'src/main', 'src'] : ['src']
  return join(folders.find((name) => statSync(join(root, name), { throwIfNoEntry: false })?.isDirectory()) ?? '', FILE)
}

/** Whether our heading is among the comments that open the text. A tool may have put a licence above it. */
function isOurs(text: string): boolean {
  const [opening = ''] = /^(?:\s+|\/\/.*|\/\*[\s\S]*?\*\/)*/.exec(text) ?? []
  return text.trim() === '' || /^\s*\/\/ Written by unplugin-programs /m.test(opening)
}

/** The text of the declaration file. */
export async function declarationsOf({ root, config }: Project, form: DeclarationForm = 'modules'): Promise<string> {
  const settings = config.settings ? await declaredSettings(config, root) : []
  return declarationText(config, settings, typesPackage(root), form)
}

/**
 * Writes the declaration file if it would change. `null` when the config has `dts: false`.
 * A file there that we did not write is left as it is, with a ConfigError.
 */
export async function writeDeclarations(project: Project): Promise<{ file: string; changed: boolean } | null> {
  const { root, config } = project
  if (config.dts === false) return null
  const file = resolve(root, config.dts ?? defaultFile(root))
  const text = await declarationsOf(project)
  try {
    // git may have checked it out with CRLF.
    const unixLines = (given: string) => given.replaceAll('\r\n', '\n')
    const present = existsSync(file) ? readFileSync(file, 'utf8') : ''
    if (unixLines(present) === unixLines(text)) return { file, changed: false }
    if (!isOurs(present))
      throw new ConfigError('it holds text that unplugin-programs did not write, which would be lost')
    mkdirSync(dirname(file), { recursive: true })
    writeFileSync(file, text)
  } catch (error) {
    throw new ConfigError(`${file} could not be written: ${messageOf(error)}. Set "dts" to another path, or to false.`)
  }
  return { file, changed: true }
}
