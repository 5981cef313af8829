import { readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { importedNames, importGraph, isToken, packageFolder, splitSpecifier, type Token, tokensOfFile } from '#core'
import { isPluginEntry, type Options, optionsIn } from './plugin-calls.ts'

/** What the text of a tool's config tells of the plugin. Running the config takes longer than a whole check. */
export interface Mentions {
  /** The plugin is named. */
  used: boolean
  /** Each set of options that it is given. */
  options: Options[]
  /** Only running it tells what the check gets: it has an import with a computed name or an installed preset, or changes the search. */
  doubtful: boolean
  /** Something that is called `root` is set. */
  setsRoot: boolean
}

function setsRoot(tokens: readonly Token[]): boolean {
  return tokens.some((token, index) => {
    const [before, after] = [tokens[index - 1], tokens[index + 1]]
    if (token.value !== 'root') return false
    return isToken(before, '.') ? isToken(after, '=', '??=', '||=') : isToken(after, ':', ',', '}', ']', '(')
  })
}

/** It may set the variables that the search reads. */
function changesSearch(tokens: readonly Token[]): boolean {
  return tokens.some(({ value }) => /^(?:PATH|PROGRAMS_\w+|loadEnvFile|dotenv(?:\/config)?)$/.test(value))
}

function dependsOnPlugin(specifier: string, importer: string): boolean {
  if (/^[.#]|^node:|^@?unplugin-programs\b/.test(specifier)) return false
  try {
    const folder = packageFolder(splitSpecifier(specifier)[0], dirname(importer))
    const installed = folder !== null && /[\\/](?:node_modules|\.yarn)[\\/]/.test(folder)
    return installed && /"@?unplugin-programs["/]/.test(readFileSync(join(folder, 'package.json'), 'utf8'))
  } catch {
    return false
  }
}

function isDoubtful(file: string, tokens: readonly Token[]): boolean {
  const imports = importedNames(tokens)
  const literal = new Set(imports.map(({ index }) => index))
  const isLiteralCall = (index: number) => literal.has(index + 2) && isToken(tokens[index + 3], ')', ',')
  return (
    imports.some(({ specifier }) => dependsOnPlugin(specifier, file)) ||
    tokens.some(
      (token, index) =>
        (isToken(token, 'import', 'require') && isToken(tokens[index + 1], '(') && !isLiteralCall(index)) ||
        // As in `createRequire(url)('unplugin-programs/vite')`. A type's import has no brackets, and follows `from`.
        (isPluginEntry(token) && !literal.has(index) && !isToken(tokens[index - 1], 'from')),
    )
  )
}

/** Reads a config, and the project's files that it imports. A programs.config is left out, as are the files in `known`. */
export function mentionsIn(config: string, known: ReadonlySet<string> = new Set()): Mentions {
  const files = [...importGraph(config).keys()]
    .filter((file) => !known.has(file) && /(?<!programs\.config)\.[cm]?[jt]sx?$/.test(file))
    .map((file) => ({ file, tokens: tokensOfFile(file) }))
  const used = files.some(({ tokens }) => tokens.some(isPluginEntry))
  return {
    used,
    options: files.flatMap(({ tokens }) => optionsIn(tokens)),
    doubtful: files.some(({ file, tokens }) => isDoubtful(file, tokens) || (used && changesSearch(tokens))),
    setsRoot: files.some(({ tokens }) => setsRoot(tokens)),
  }
}
