import { findNodeAtLocation, type Node, type ParseError, parseTree, printParseErrorCode } from 'jsonc-parser'
import { ConfigError } from '../error.ts'
import type { KeyPath, Source } from './place.ts'
import { readTextFile } from './text-file.ts'

export interface JsonFile {
  value: unknown
  source: Source
}

const STRING_OR_ODD_SPACE = /"[^"\\\n]*(?:\\.[^"\\\n]*)*"?|[\u00a0\u2007\u202f\u200b\ufeff]/g

function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split('\n').length
}

function describeSyntaxError(text: string, { error, offset }: ParseError): string {
  const decimal = /\d+,\d+/.exec(text.slice(Math.max(0, offset - 12), offset + 12).replace(/"[^"]*"/g, '""'))
  if (decimal && /\d,$/.test(text.slice(0, offset))) return `${decimal[0]} has a decimal comma; write it with a dot`
  if (/['“”‘’]/.test(text.charAt(offset))) return `JSON needs straight double quotes ("), not ${text.charAt(offset)}`
  if (/^(?:<{7}|={7}|>{7})/.test(text.slice(offset))) return 'a merge conflict was left in the file'
  const code = printParseErrorCode(error)
  if (code === 'InvalidEscapeCharacter' || code === 'InvalidUnicode')
    return 'a backslash must be doubled, as in "C:\\\\tools"'
  const found = text.slice(offset).split('\n', 1)[0]?.slice(0, 30)
  return `${code.replace(/\B[A-Z]/g, ' $&').toLowerCase()} at ${found ? `"${found}"` : 'the end of the line'}`
}

function toValue(node: Node, onRepeat: (key: Node, first: Node) => void): unknown {
  const children = node.children ?? []
  if (node.type === 'array') return children.map((child) => toValue(child, onRepeat))
  if (node.type !== 'object') return node.value
  const seen = new Map<string, Node>()
  // fromEntries, unlike assignment, keeps a key named __proto__.
  return Object.fromEntries(
    children.map((property) => {
      const [key, value] = property.children as [Node, Node]
      const first = seen.get(key.value)
      if (first) onRepeat(key, first)
      seen.set(key.value, key)
      return [key.value, toValue(value, onRepeat)]
    }),
  )
}

function sourceOf(file: string, text: string, tree: Node): Source {
  const locate = (path: KeyPath) => {
    const node = findNodeAtLocation(tree, [...path])
    return node && { line: lineAt(text, node.offset), text: text.slice(node.offset, node.offset + node.length) }
  }
  return { name: file, locate }
}

/**
 * JSON with comments and trailing commas; `null` if the file does not exist.
 * With `only`, the other top-level keys are left out and not judged: the rest of a package.json is not ours.
 */
export function readJsonFile(file: string, only?: string): JsonFile | null {
  const saved = readTextFile(file, only)
  if (saved === null) return null
  try {
    const text = saved.replace(STRING_OR_ODD_SPACE, (match) => (match.startsWith('"') ? match : ' '))
    const errors: ParseError[] = []
    const tree = parseTree(text, errors, { allowTrailingComma: true })
    const [error] = errors
    if (text.trim() === '') throw new ConfigError(`${file}:1: the file is empty.`)
    if (error || !tree) {
      const cause = error ? describeSyntaxError(text, error) : 'a value is missing'
      throw new ConfigError(`${file}:${lineAt(text, error?.offset ?? 0)}: not valid JSON: ${cause}.`)
    }
    const children = tree.children?.filter((property) => only === undefined || property.children?.[0]?.value === only)
    const value = toValue({ ...tree, children: children ?? [] }, (key, first) => {
      const repeat = `the key "${key.value}" is given twice, first on line ${lineAt(text, first.offset)}`
      throw new ConfigError(`${file}:${lineAt(text, key.offset)}: ${repeat}. Keep one.`)
    })
    return { value, source: sourceOf(file, text, tree) }
  } catch (error) {
    throw error instanceof RangeError ? new ConfigError(`${file}: the JSON is nested too deeply.`) : error
  }
}
