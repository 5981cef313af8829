import { type ParseResult, type ParserOptions, parseSync } from 'oxc-parser'
import { lineFinder } from '../use.ts'

const COMMENT_OR_SCRIPT = /<!--.*?-->|(<script(?=[\s>])(?:"[^"]*"|'[^']*'|[^"'>])*(?<!\/)>)(.*?)<\/script\s*>/gs
const MOST_DEPTH = 3000
const FRONTMATTER = /^(\s*---)(.*?\n)---/s
const OTHER_LANGUAGE =
  /\s(?:type=["']?(?!["']|module|text\/(?:java|type)script)|lang=["']?(?!["']|[jt]sx?\b|typescript))/

/** The scripts of a Vue, Svelte or Astro file, each on the lines where it stands. */
function scriptsOf(file: string, text: string): string {
  const blank = (part: string) => part.replace(/[^\n]+/g, '')
  const [front = '', fence = '', frontmatter = ''] = (file.endsWith('.astro') && FRONTMATTER.exec(text)) || []
  const markup = text.slice(front.length)
  let [code, at] = [blank(fence) + frontmatter, 0]
  for (const { 1: tag, 2: script = '', index } of markup.matchAll(COMMENT_OR_SCRIPT)) {
    if (!tag || OTHER_LANGUAGE.test(tag)) continue
    code += `;${blank(markup.slice(at, index) + tag)}${script}`
    at = index + tag.length + script.length
  }
  return code
}

function languagesOf(file: string): NonNullable<ParserOptions['lang']>[] {
  if (/\.(?:[cm]?ts|vue|svelte|astro)$/.test(file)) return ['ts', 'tsx']
  // Most of Flow reads as TypeScript.
  return file.endsWith('.tsx') ? ['tsx'] : ['jsx', 'tsx']
}

/** The parser is native code, and ends the process when its stack runs out: at 100,000 levels, and not yet at 4,000. */
function isTooDeep(text: string): boolean {
  let [brackets, operators] = [0, 0]
  for (let at = text.length > MOST_DEPTH ? 0 : text.length; at < text.length; at++) {
    const character = text[at]
    if (character === '(' || character === '[' || character === '{') brackets++
    else if (character === ')' || character === ']' || character === '}') brackets--
    else if (character === '+' || character === '|' || character === '&' || character === '.' || character === '?')
      operators++
    else if (character === ';' || character === ',' || character === '=') operators = 0
    if (brackets > MOST_DEPTH || operators > 6 * MOST_DEPTH) return true
  }
  return false
}

export interface Parsed {
  /** The code alone. It has the file's lines. */
  text: string
  /** Its syntax tree is built only when it is read, which is most of the cost. */
  result: ParseResult
}

/** Gives the reason as text if the file does not parse. */
export function parseCode(file: string, saved: string): Parsed | string {
  const text = /\.(?:vue|svelte|astro)$/.test(file) ? scriptsOf(file, saved) : saved
  if (isTooDeep(text)) return 'it is nested too deeply'
  let reason = ''
  for (const lang of languagesOf(file)) {
    const result = parseSync(file, text, { lang, sourceType: 'unambiguous', preserveParens: false })
    const error = result.errors.at(-1)
    // After a fault such as a `return` outside a function, the parser goes on, and the tree is whole.
    if (!error || result.program.body.length > 0) return { text, result }
    reason ||= `line ${lineFinder(text)(error.labels[0]?.start ?? 0)} does not parse: ${error.message}`
  }
  return reason
}
