import type { Assignment, CommandArgument, Word, WordPart } from 'unbash'
import {
  ACCOUNTED_FOR,
  combinations,
  concatenations,
  isPartial,
  OVERRIDE,
  plainText,
  type Text,
  UNKNOWN,
} from '../partial-text.ts'
import type { Platforms } from '../platforms.ts'

/** Where one word of the source becomes several. */
const BREAK = '\uE004'
const OWN_FOLDER_OR_LOOKUP = /^(?:\$\(|`)\s*(?:which|command -v|type -[pP]|dirname|pwd|cd|git rev-parse|\w+ bin)\b/

export interface Definition {
  value: Assignment['value']
  platforms: Platforms
}

export interface Variables {
  /** Every value that the script gives this name, in no order. */
  definitionsOf(name: string): readonly Definition[]
  /** `$1`, `$2` and so on; `null` if they are not known. */
  args: readonly string[] | null
  /** How many of them `shift` takes from `$@`. */
  shifted: number
  known: Map<string, Text[]>
}

function argumentTexts(name: string, { args, shifted }: Variables): Text[] {
  if (!args || name === '0') return [plainText(name === '0' ? ACCOUNTED_FOR : UNKNOWN)]
  if (args[0] === OVERRIDE) return [plainText(OVERRIDE)]
  return [plainText(/\d/.test(name) ? (args[Number(name) - 1] ?? '') : args.slice(shifted).join(BREAK))]
}

function variableTexts(name: string, variables: Variables): Text[] {
  if (/^(?:\d+|[@*])$/.test(name)) return argumentTexts(name, variables)
  if (name === 'PWD') return [plainText(ACCOUNTED_FOR)]
  const known = variables.known.get(name)
  if (known) return known
  // A variable may be defined by itself, as in `CC=${CC:-gcc}`.
  variables.known.set(name, [plainText(UNKNOWN)])
  const texts = variables.definitionsOf(name).flatMap(({ value, platforms }) => {
    const words = value.type === 'Word' ? [value] : value.elements
    const each = concatenations(
      words.map((word) => wordTexts(word, variables, true)),
      BREAK,
    )
    return each.map(({ text }) => ({ text, platforms }))
  })
  if (texts.length > 0) variables.known.set(name, texts)
  return variables.known.get(name) ?? []
}

function partTexts(part: WordPart, variables: Variables, quoted: boolean): Text[] {
  const split = (texts: Text[]) =>
    quoted ? texts : texts.map((each) => ({ ...each, text: each.text.replace(/\s+/g, BREAK) }))
  switch (part.type) {
    case 'DoubleQuoted':
    case 'LocaleString':
      return concatenations(part.parts.map((each) => partTexts(each, variables, true)))
    case 'SimpleExpansion':
      return split(variableTexts(part.text.slice(1), variables))
    case 'ParameterExpansion': {
      const { operation, parameter, prefix } = part
      if (prefix || (operation && (operation.type !== 'Default' || operation.operator.endsWith('+')))) break
      const texts = variableTexts(parameter, variables)
      if (!operation || operation.operator.endsWith('?')) return split(texts)
      const set = texts.filter(({ text }) => text !== '' && !isPartial(text))
      return split([...set, ...wordTexts(operation.operand, variables, true)])
    }
    case 'CommandExpansion':
      return [plainText(OWN_FOLDER_OR_LOOKUP.test(part.text) ? ACCOUNTED_FOR : UNKNOWN)]
    default:
      if ('value' in part) return [plainText(part.value)]
  }
  return [plainText(UNKNOWN)]
}

function wordTexts(word: Word, variables: Variables, quoted = false): Text[] {
  // The line may be meant for cmd.exe, where a backslash parts folders.
  if (/^[\w.:%-]+(?:\\[\w.-]+)+$/.test(word.text)) return [plainText(word.text)]
  if (!word.parts) return [plainText(word.value)]
  return concatenations(word.parts.map((part) => partTexts(part, variables, quoted)))
}

/** The lists of words that these may expand to. */
export function expandWords(
  words: readonly CommandArgument[],
  variables: Variables,
): { words: string[]; platforms: Platforms }[] {
  const parts = words.map((word) => (word.type === 'Word' ? wordTexts(word, variables) : [plainText(word.text)]))
  return combinations(parts).map(({ texts, platforms }) => ({
    words: texts.flatMap((text, at) => (words[at]?.text.includes('$') ? text.split(BREAK).filter(Boolean) : [text])),
    platforms,
  }))
}
