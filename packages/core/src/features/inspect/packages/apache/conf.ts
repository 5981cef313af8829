import { readFile } from 'node:fs/promises'
import { join, resolve } from 'node:path'
import { firstDir, firstFile } from '../../../../base/files/first.ts'
import { expandPattern } from '../../../../base/files/glob.ts'
import type { InspectorTools } from '../../../../model/inspector.ts'

const DEEPEST_INCLUDE = 32

export interface Directive {
  /** In lower case. */
  name: string
  /** `null` for one that holds a variable without a value. */
  args: (string | null)[]
  /** The addresses of the `<VirtualHost>` that it stands in. */
  host: string | null
}

export interface Conf {
  /** Those in effect, in order, from the file and all that it includes. */
  directives: Directive[]
  serverRoot: string
  variables: Map<string, string | undefined>
  /** Each module under both names that `<IfModule>` takes: mod_alias.c and alias_module. */
  modules: Set<string>
  defines: Set<string>
}

function shape(part: string): RegExp | null {
  if (!/[*?[]/.test(part)) return null
  const source = part
    .replace(/[^\w*?[\]-]/g, '\\$&')
    .replaceAll('?', '.')
    .replace(/\*+/g, '.*')
  return new RegExp(`^(?!\\.)${source}$`)
}

/** The files that an Include names: one, a folder's, or a pattern's, in Apache's alphabetical order. */
async function includedFiles(pattern: string): Promise<string[]> {
  const files = expandPattern(pattern, { shape }).map(async (path) =>
    (await firstDir(path)) ? includedFiles(join(path, '*')) : ((await firstFile(path)) ?? []),
  )
  return (await Promise.all(files)).flat()
}

function isActive(section: string, subject: string, conf: Conf): boolean {
  const known = section === 'ifmodule' ? conf.modules : section === 'ifdefine' ? conf.defines : null
  return known === null || known.has(subject.replace(/^!/, '')) !== subject.startsWith('!')
}

function wordsOf(line: string, { variables }: Conf): (string | null)[] {
  const expanded = line.replace(/\$\{(\w+)\}/g, (whole, name) => variables.get(name) ?? whole)
  const words = [...expanded.matchAll(/"((?:[^"\\]|\\.)*)"|'([^']*)'|\S+/g)].map(
    ([word, double, single]) => double ?? single ?? word,
  )
  return words.map((word) => (/\$\{\w+\}/.test(word) ? null : word))
}

/** Adds a file's directives to `conf`, following its includes and leaving out sections whose condition fails. */
export async function readConf(
  file: string,
  conf: Conf,
  tools: InspectorTools,
  within: string | null = null,
  chain: readonly string[] = [],
): Promise<void> {
  if (chain.includes(file) || chain.length > DEEPEST_INCLUDE) return tools.error(`${file} includes itself`)
  await tools.info(`Reading ${file}`)
  const text = await readFile(file, 'utf8').catch(async (error: Error) =>
    String((await tools.error(`${file} could not be read: ${error.message}`)) ?? ''),
  )
  const sections = [{ active: true, host: within }]

  for (const line of text
    .replace(/\\\r?\n/g, '')
    .split('\n')
    .map((each) => each.trim())) {
    const { active, host } = sections.at(-1) ?? { active: true, host: within }
    if (line === '' || line.startsWith('#')) continue
    const [word, ...args] = wordsOf(line.replace(/^<(.*)>$/, '$1'), conf)
    const [name, first, second] = [word?.toLowerCase() ?? '', args[0], args[1]]
    if (line.startsWith('</')) sections.splice(Math.max(1, sections.length - 1))
    else if (line.startsWith('<')) {
      sections.push({
        active: active && name !== 'macro' && isActive(name, first ?? '', conf),
        host: name === 'virtualhost' ? args.join(' ') : host,
      })
    } else if (active) {
      conf.directives.push({ name, args, host })
      if (!first) continue
      if (name === 'serverroot') conf.serverRoot = resolve(first)
      if (name === 'undefine') conf.defines.delete(first)
      if (name === 'define') conf.defines.add(first)
      if (name === 'define' && second) conf.variables.set(first, second)
      if (name === 'loadmodule') conf.modules.add(first).add(`mod_${first.replace(/_module$/, '')}.c`)
      if (name !== 'include' && name !== 'includeoptional') continue
      const files = await includedFiles(resolve(conf.serverRoot, first))
      if (files.length === 0 && name === 'include')
        await tools.error(`${file} includes ${first}, which matches no file`)
      for (const included of files) await readConf(included, conf, tools, host, [...chain, file])
    }
  }
}
