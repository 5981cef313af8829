import { importedNames, isToken, type Token } from '#core'

/** What the text shows of one set of options. */
export type Options =
  /** An object that is written out, with these keys. */
  | { keys: string[] }
  /** What this module exports. */
  | { importedFrom: string }
  | 'unknown'

const PLUGIN_ENTRY = /^@?unplugin-programs(?:\/unplugin)?(?:\/(?!core|cli|register|package|find)\w+)?$/

export function isPluginEntry({ type, value }: Token): boolean {
  return type === 'string' && PLUGIN_ENTRY.test(value)
}

/** The names that an import gives to what it imports, and the index of its first token. */
interface Binding {
  names: string[]
  start: number
}

/** For the import whose specifier stands at `index`; `null` if what it imports is given no name that can be followed. */
function bindingAt(tokens: readonly Token[], index: number): Binding | null {
  const isStatement = !isToken(tokens[index - 1], '(')
  const end = isStatement ? index : index - 3
  const assigned = isToken(tokens[index - 2], 'require') && isToken(tokens[end], '=')
  if (!isStatement && !assigned) return null
  const start = tokens.findLastIndex(
    (token, at) => at < end && isToken(token, 'import', 'export', 'const', 'let', 'var'),
  )
  const clause = tokens.slice(start + 1, end)
  const isPlain = (token: Token) => token.type === 'name' || isToken(token, '{', '}', ',', ':', '*')
  if (isToken(tokens[start], 'export') || isToken(tokens[start - 1], 'export') || !clause.every(isPlain)) return null
  const isBound = (token: Token, at: number) =>
    token.type === 'name' &&
    !isToken(token, 'from', 'as', 'type') &&
    !isToken(clause[at - 1], 'type') &&
    !isToken(clause[at + 1], 'as', ':')
  return { names: clause.filter(isBound).map(({ value }) => value), start }
}

/** The tokens from `start` on that stand at its depth, up to the bracket that closes it; `null` if none does. */
function sameDepth(tokens: readonly Token[], start: number): Token[] | null {
  const found: Token[] = []
  let depth = 0
  for (const token of tokens.slice(start)) {
    if (isToken(token, ')', ']', '}') && depth-- === 0) return found
    if (depth === 0) found.push(token)
    if (isToken(token, '(', '[', '{')) depth++
  }
  return null
}

function keysOf(members: readonly Token[] | null): Options {
  const keys = members?.filter((_, at) => at === 0 || isToken(members[at - 1], ','))
  const written = keys?.every(({ type }) => type === 'name' || type === 'string')
  return keys && written ? { keys: keys.map(({ value }) => value) } : 'unknown'
}

/** The options that start at `start`, and run to a closing bracket. None, if that comes at once. */
function argumentAt(tokens: readonly Token[], start: number): Options[] {
  const words = sameDepth(tokens, start)?.filter((token, at, all) => at < all.length - 1 || !isToken(token, ','))
  if (words?.length === 0) return []
  const [first, second, ...more] = words ?? []
  if (isToken(first, '{') && isToken(second, '}') && more.length === 0) return [keysOf(sameDepth(tokens, start + 1))]
  const imported =
    first?.type === 'name' &&
    !second &&
    importedNames(tokens).find(({ index }) => bindingAt(tokens, index)?.names.includes(first.value))
  return [imported ? { importedFrom: imported.specifier } : 'unknown']
}

/** The index after any `.default` or `.vite` that starts at `index`. */
function pastMembers(tokens: readonly Token[], index: number): number {
  return isToken(tokens[index], '.') && !isToken(tokens[index + 1], 'call', 'apply', 'bind', 'then')
    ? pastMembers(tokens, index + 2)
    : index
}

/** The options of the call that follows `index`. Anything but a call passes the plugin on, to be given who knows what. */
function callAfter(tokens: readonly Token[], index: number): Options[] {
  const open = pastMembers(tokens, index + 1)
  return isToken(tokens[open], '(') ? argumentAt(tokens, open + 1) : ['unknown']
}

function optionsOfImport(tokens: readonly Token[], index: number): Options[] {
  const calledAtOnce = isToken(tokens[index - 1], '(') && isToken(tokens[pastMembers(tokens, index + 2)], '(')
  if (calledAtOnce) return callAfter(tokens, index + 1)
  const binding = bindingAt(tokens, index)
  if (!binding) return ['unknown']
  return tokens.flatMap((token, at) => {
    const [before, after] = [tokens[at - 1], tokens[at + 1]]
    // A key or a property that is spelled like the plugin's name is no use of it.
    const namesake = isToken(before, '.', '?.') || (isToken(before, '{', ',') && isToken(after, ':'))
    const isUse = isToken(token, ...binding.names) && !namesake && (at < binding.start || at > index)
    return isUse ? callAfter(tokens, at) : []
  })
}

/** Nuxt takes them beside the module's name, or under a key of its config. */
function optionsOfNuxtModule(tokens: readonly Token[], index: number): Options[] {
  const next = tokens[index + 2]
  if (isToken(tokens[index + 1], ',') && (isToken(next, '{') || next?.type === 'name'))
    return argumentAt(tokens, index + 2)
  const hasKey = tokens.some((token, at) => token.value === 'programs' && isToken(tokens[at + 1], ':', ',', '}'))
  return hasKey ? ['unknown'] : []
}

/** Each set of options that a file gives the plugin. Elsewhere than in an import, as in a list of externals, its name is only text. */
export function optionsIn(tokens: readonly Token[]): Options[] {
  const imported = new Set(importedNames(tokens).map(({ index }) => index))
  return tokens.flatMap((token, index) => {
    if (!isPluginEntry(token)) return []
    if (imported.has(index)) return optionsOfImport(tokens, index)
    return token.value.endsWith('/nuxt') ? optionsOfNuxtModule(tokens, index) : []
  })
}
