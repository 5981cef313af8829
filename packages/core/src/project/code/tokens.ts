import { readFileSync, statSync } from 'node:fs'
import jsTokens from 'js-tokens'

/** A piece of JavaScript or TypeScript. Keywords are names, and numbers, regular expressions and JSX are `other`. */
export interface Token {
  type: 'name' | 'string' | 'punctuator' | 'other'
  /** A string's is without its quotes. A template counts as a string if it has no `${}`. */
  value: string
  /** The line on which it starts, from 1. */
  line: number
}

/** A module that some code names, and the place of that string among its tokens. */
export interface ImportedName {
  specifier: string
  index: number
}

const TYPES: Readonly<Record<string, Token['type']>> = {
  IdentifierName: 'name',
  StringLiteral: 'string',
  NoSubstitutionTemplate: 'string',
  Punctuator: 'punctuator',
}

const BLANK = ['WhiteSpace', 'LineTerminatorSequence', 'SingleLineComment', 'MultiLineComment', 'HashbangComment']

/** The tokens of some code, without comments and spaces. The file's name tells whether it may hold JSX. */
export function readTokens(code: string, file = ''): Token[] {
  const tokens: Token[] = []
  let line = 1
  for (const { type: lexed, value } of jsTokens(code, { jsx: /\.[jt]sx$/.test(file) })) {
    const type = TYPES[lexed] ?? 'other'
    if (!BLANK.includes(lexed)) tokens.push({ type, value: type === 'string' ? value.slice(1, -1) : value, line })
    line += value.match(/\r\n?|\n/g)?.length ?? 0
  }
  return tokens
}

/** A file that cannot be read has none. */
export function tokensOfFile(file: string): Token[] {
  try {
    return statSync(file).isFile() ? readTokens(readFileSync(file, 'utf8'), file) : []
  } catch {
    return []
  }
}

/** Whether a token is a name or a punctuator with one of these values. A string never is. */
export function isToken(token: Token | undefined, ...values: readonly string[]): boolean {
  return (token?.type === 'name' || token?.type === 'punctuator') && values.includes(token.value)
}

/** The modules that are imported, exported from or required by a literal name. `import type` loads nothing. */
export function importedNames(tokens: readonly Token[]): ImportedName[] {
  const found: ImportedName[] = []
  let typesOnly = false
  for (const [index, token] of tokens.entries()) {
    const at = (offset: number, ...values: string[]) => isToken(tokens[index + offset], ...values)
    // In `import type from 'x'`, `type` is the default export's name.
    if (at(0, 'import', 'export')) typesOnly = at(1, 'type') && !at(2, 'from', ',')
    if (token.type !== 'string') continue
    const called = at(-1, '(') && at(-2, 'import', 'require') && at(1, ')', ',')
    if (called || at(-1, 'import') || (at(-1, 'from') && !typesOnly)) found.push({ specifier: token.value, index })
  }
  return found
}
