// Adds to JSON text, and leaves all else as it is. jsonc-parser's `modify` would move the comment at the end of the last line to the new one.
import { findNodeAtLocation, type Node, parseTree, stripComments } from 'jsonc-parser'

/** JSON on one line, spaced as people write it. */
export function inlineJson(value: unknown): string {
  return JSON.stringify(value, null, 1)
    .replace(/\[\n */g, '[')
    .replace(/\n *\]/g, ']')
    .replace(/\n */g, ' ')
}

function nodeAt(text: string, ...path: string[]): Node | undefined {
  const tree = parseTree(text, [], { allowTrailingComma: true })
  return tree && findNodeAtLocation(tree, path)
}

function indentAt(text: string, offset: number): string {
  return /^[ \t]*/.exec(text.slice(text.lastIndexOf('\n', offset) + 1))?.[0] ?? ''
}

/** Puts items at the end of an object or a list. */
function append(text: string, container: Node, items: readonly string[]): string {
  const last = container.children?.at(-1)
  const [from, close] = [
    last ? last.offset + last.length : container.offset + 1,
    container.offset + container.length - 1,
  ]
  const tail = text.slice(from, close)
  const trailingComma = stripComments(tail).includes(',')
  const head = text.slice(0, from) + (last && !trailingComma ? ',' : '') + tail.trimEnd()
  const closing = tail.slice(tail.trimEnd().length)
  const isOneLine = !text.slice(container.offset, close).includes('\n')
  if (isOneLine && (last || container.type === 'array'))
    return `${head}${last ? ' ' : ''}${items.join(', ')}${closing}${text.slice(close)}`
  const outer = indentAt(text, container.offset)
  const indent = last ? indentAt(text, last.offset) : outer + (/^[ \t]+(?=")/m.exec(text)?.[0] ?? '  ')
  const lines = items.map((item) => `\n${indent}${item}`).join(',')
  return `${head}${lines}${trailingComma ? ',' : ''}${closing.includes('\n') ? closing : `\n${outer}`}${text.slice(close)}`
}

function withKey(text: string, key: string, empty: string): string {
  return nodeAt(text, key) ? text : append(text, nodeAt(text) as Node, [`"${key}": ${empty}`])
}

export function addPrograms(given: string, programs: readonly { key: string; spec: unknown }[]): string {
  if (programs.length === 0) return given
  const text = withKey(given, 'programs', '{}')
  const lines = programs.map(({ key, spec }) => `${JSON.stringify(key)}: ${inlineJson(spec)}`)
  return append(text, nodeAt(text, 'programs') as Node, lines)
}

export function addExtends(given: string, names: readonly string[]): string {
  if (names.length === 0) return given
  let text = withKey(given, 'extends', '[]')
  const { type, offset, length } = nodeAt(text, 'extends') as Node
  if (type === 'string')
    text = `${text.slice(0, offset)}[${text.slice(offset, offset + length)}]${text.slice(offset + length)}`
  return append(text, nodeAt(text, 'extends') as Node, names.map(inlineJson))
}
