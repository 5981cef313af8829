import { accessSync, constants, existsSync, readFileSync, statSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { ConfigError, declaresAnything, decodeText, readJsonFile, realPath, replaceFile, wayTo } from '#core'
import type { BuiltProject } from '#unplugin'
import { addExtends, addPrograms, inlineJson } from './edit-json.ts'
import { proposalFor, type ScanProposal } from './propose.ts'
import type { Scan } from './scan.ts'

/** An editor would complain of a `$schema` that leads nowhere. */
function newConfig(folder: string): string {
  const schema = 'node_modules/unplugin-programs/schema.json'
  return `${JSON.stringify(existsSync(join(folder, schema)) ? { $schema: `./${schema}` } : {}, null, 2)}\n`
}

/** The file in which this project's programs are declared, or would be. */
export function configFileOf({ root, file, layers, options, viteConfig }: BuiltProject): string {
  if (viteConfig && options.config === undefined && !file && declaresAnything(options)) return viteConfig
  return layers.find(({ kind }) => kind === 'workspace')?.file ?? file ?? join(root, 'programs.config.json')
}

export function proposalForFile(scan: Scan, file: string): ScanProposal {
  return proposalFor(scan, isManifest(file) ? null : dirname(file))
}

export function isCode(file: string): boolean {
  return /\.[cm]?[jt]s$/.test(file)
}

/** What to paste into a config that is code. */
export function linesToAdd(proposal: ScanProposal, file: string): string {
  const code = (value: unknown) =>
    inlineJson(value)
      .replace(/"(\w+)":/g, '$1:')
      .replace(/"([^"'\\]*)"/g, "'$1'")
  const programs = proposal.programs.map(
    ({ key, spec }) => `  ${/^[a-z_]\w*$/i.test(key) ? key : code(key)}: ${code(spec)},`,
  )
  const name = wayTo(process.cwd(), file)
  return [
    ...(programs.length > 0 ? [`${name} is code, and was not changed. Add to its programs:`, ...programs] : []),
    ...(proposal.extends.length > 0 ? [`Add to the config in ${name}:`, `  extends: ${code(proposal.extends)},`] : []),
  ].join('\n')
}

/** Adds to a JSON config. Its comments, order, indent and line endings stay. */
export function writeProposal(proposal: ScanProposal, file: string): void {
  try {
    const exists = existsSync(file)
    const bytes = exists ? readFileSync(file) : Buffer.from(newConfig(dirname(file)))
    const saved = decodeText(bytes)
    // Under `scan -r`, another package may have added the same a moment ago.
    const now = (exists ? readJsonFile(file, isManifest(file) ? 'programs' : undefined)?.value : null) as {
      programs?: object
      extends?: string | string[]
    } | null
    const programs = proposal.programs.filter(({ key }) => !Object.hasOwn(now?.programs ?? {}, key))
    const names = proposal.extends.filter((name) => ![now?.extends].flat().includes(name))
    const edited = addPrograms(addExtends(saved.replace(/\r\n?/g, '\n'), names), programs)
    const mark = bytes.toString('utf8', 0, 3) === '\ufeff' ? '\ufeff' : ''
    if (exists) accessSync(file, constants.W_OK)
    replaceFile(
      realPath(file),
      mark + edited.replaceAll('\n', saved.includes('\r\n') ? '\r\n' : '\n'),
      exists ? { mode: statSync(file).mode } : {},
    )
  } catch (error) {
    if (!(error as NodeJS.ErrnoException).code) throw error
    throw new ConfigError(`${file} could not be written: ${(error as Error).message}.`)
  }
}

function isManifest(file: string): boolean {
  return basename(file) === 'package.json'
}
