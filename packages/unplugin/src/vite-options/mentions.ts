import { readFileSync } from 'node:fs'
import { importGraph, withoutComments } from '#core'

/** What the text of a tool's config tells of the plugin. Running the config takes longer than a whole check. */
export interface Mentions {
  /** The plugin is imported. */
  used: boolean
  /** The text of each set of options that it is given. It is `?` for a use that cannot be followed. */
  options: string[]
  /** The code of the config and of the files that it imports. */
  code: string
}

const ENTRY = String.raw`['"\`]@?unplugin-programs(?:/unplugin)?(?:/(?!core|cli|register|package)\w+)?['"\`]`
const IMPORTED = new RegExp(
  String.raw`import\s+(\w+)\s+from\s*${ENTRY}|(?:const|let|var)\s+(?:(\w+)|\{\s*default:\s*(\w+)\s*\})\s*=\s*require\(${ENTRY}\)(?:\.default)?(?![.(])`,
)
const OTHER_IMPORT = new RegExp(
  String.raw`(?:(?<!import\s+type\s[^'"]*)from|import\(|require\()\s*${ENTRY}(\)(?:\.\w+)?\()?`,
  'g',
)
const NUXT_MODULE = /['"`]@?unplugin-programs(?:\/unplugin)?\/nuxt['"`](\s*,\s*(?=[{\w]))?/g
const STRING_OR_BRACKET = /'(?:[^'\\\n]|\\.)*'|"(?:[^"\\\n]|\\.)*"|[()[\]{}]/g

/** The text up to the bracket that closes the one before it. */
function untilClosed(text: string): string {
  let depth = 0
  for (const { 0: token, index } of text.matchAll(STRING_OR_BRACKET)) {
    if ('([{'.includes(token)) depth++
    else if (')]}'.includes(token) && depth-- === 0) return text.slice(0, index).trim()
  }
  return '?'
}

function optionsIn(code: string): string[] {
  const [statement = '', ...names] = IMPORTED.exec(code) ?? []
  const name = names.find(Boolean)
  const rest = code.replace(statement, '')
  // A key, a property or a part of a path that is spelled like the plugin's name is no use of it.
  const calls = name
    ? rest.matchAll(new RegExp(String.raw`(?<![\w$./'"-])${name}\b(?![:'"/-]|\.config)(?:\.\w+)?(\()?`, 'g'))
    : []
  const called = [...calls].map(({ 0: use, 1: open, index }) =>
    open ? untilClosed(rest.slice(index + use.length)) : '?',
  )
  // Elsewhere, as in a list of externals, the package's name is only text.
  const imported = [...rest.matchAll(OTHER_IMPORT)].map(({ 0: use, 1: open, index }) =>
    open ? untilClosed(rest.slice(index + use.length)) : '?',
  )
  // Nuxt takes them beside the module's name, or under a key of its config.
  const nuxt = [...rest.matchAll(NUXT_MODULE)].map(({ 0: use, 1: paired, index }) => {
    if (paired) return untilClosed(rest.slice(index + use.length))
    return /\bprograms\s*[:,}]/.test(rest) ? '?' : ''
  })
  return [...called, ...imported, ...nuxt].filter(Boolean)
}

function codeOf(file: string): string {
  try {
    return withoutComments(readFileSync(file, 'utf8'))
  } catch {
    return ''
  }
}

/** Reads a config, and the project's files that it imports. A programs.config is left out, as are the files in `known`. */
export function mentionsIn(file: string, known: ReadonlySet<string> = new Set()): Mentions {
  const codes = [...importGraph(file).keys()]
    .filter((each) => !known.has(each) && /(?<!programs\.config)\.[cm]?[jt]s$/.test(each))
    .map(codeOf)
  const using = codes.filter((code) => new RegExp(ENTRY).test(code))
  return { used: using.length > 0, options: using.flatMap(optionsIn), code: codes.join('\n') }
}
