// What one call of a launcher starts.
import type { Node } from 'oxc-parser'
import { combinations, concatenations, isPartial, type Text, UNKNOWN } from '../partial-text.ts'
import { restrict } from '../platforms.ts'
import { lookupOf } from '../shell/command.ts'
import { startsOfArguments, startsOfLine } from '../shell/script.ts'
import { type Start, start, unnamedStart } from '../use.ts'
import { usesShell } from './call-results.ts'
import { evaluate, listValues, templateValues } from './evaluate.ts'
import { type Launcher, launcherAt, PROGRAMS_MODULE } from './launchers.ts'
import { memberValues } from './members.ts'
import type { Call } from './module.ts'
import { derive, type Evaluation, like, textsOf, unknown, type Value } from './values.ts'

const splitWords = (line: string) => line.match(/"[^"]*"|(?:\\ |\S)+/g)?.map((word) => word.replace(/^"|"$/g, '')) ?? []

function each(texts: readonly Text[], read: (text: string) => Start[]): Start[] {
  // In `${docker} network ls`, an empty first value of the variable does not make `network` a program.
  const filled = texts.some(({ text }) => /^\w/.test(text)) ? texts.filter(({ text }) => !text.startsWith(' ')) : texts
  return filled.flatMap(({ text, platforms }) => restrict(read(text.trim() || UNKNOWN), platforms))
}

/** The words that a value in a tagged template becomes. zx and its like quote them, so none of it is shell syntax. */
function quotedWords(values: Value[]): Text[] {
  const quote = (texts: Text[]) =>
    texts.map((word) => ({
      ...word,
      text: /[\s'"`$;&|<>()#]/.test(word.text) ? JSON.stringify(word.text.replace(/`/g, '')) : word.text,
    }))
  return values.flatMap((value) =>
    value.kind === 'list'
      ? restrict(concatenations(value.items.map(textsOf).map(quote), ' '), value.platforms)
      : quote(textsOf([value])),
  )
}

function startsOfList(items: readonly Value[][], shell: boolean): Start[] {
  return combinations(items.map(textsOf)).flatMap(({ texts, platforms }) => {
    const [file = ''] = texts
    // A file with a space in its name and no folder is a line, for a `shell` option that cannot be seen from here.
    const asLine = shell || /^[\w.-]+\s/.test(file)
    return restrict(asLine ? startsOfLine(texts.join(' ')) : startsOfArguments(file ? texts : [UNKNOWN]), platforms)
  })
}

function startsOfFile([file = [], second = [], third = []]: Value[][], evaluation: Evaluation): Start[] {
  const options = [...second, ...third].filter(({ kind }) => kind === 'object')
  const shell = usesShell([...options, ...memberValues(options, 'nodeOptions', evaluation)], evaluation)
  const lists = derive(second, (value) =>
    value.kind === 'object' ? memberValues([value], 'args', evaluation) : [value],
  )
  if (lists.length === 0) return startsOfList([file], shell)
  return lists.flatMap((list) =>
    restrict(startsOfList([file, ...(list.kind === 'list' ? list.items : [like(list)])], shell), list.platforms),
  )
}

function startsOfCall(launcher: Launcher, args: Value[][], evaluation: Evaluation): Start[] {
  const [given = [], ...rest] = args
  if (launcher === 'list') {
    const lists = derive(given, (value) =>
      value.kind === 'object' ? memberValues([value], 'cmd', evaluation) : [value],
    )
    return lists.flatMap((list) =>
      restrict(startsOfList(list.kind === 'list' ? list.items : [[list]], false), list.platforms),
    )
  }
  // An object is the options of `$({ cwd })`, and what is piped to may be a stream.
  const isCommand = (value: Value) =>
    launcher === 'pipe' ? value.kind === 'text' && !isPartial(value.text) : value.kind !== 'object'
  // A variable often starts out empty.
  const filled = given.filter((value) => value.kind !== 'text' || value.text !== '')
  const command = filled.length > 0 ? filled.filter(isCommand) : unknown()
  if (command.length === 0) return []
  if (launcher === 'lookup') return each(textsOf(command), lookupOf)
  if (launcher === 'file' || launcher === 'pipe') return startsOfFile([command, ...rest], evaluation)
  if (launcher === 'line' || usesShell(rest.flat(), evaluation))
    return each(textsOf(command), (line) => startsOfLine(line))
  return each(textsOf(command), (line) => startsOfArguments(splitWords(line)))
}

/** What a call starts, whose callee is the launcher or the finder at `path`. */
export function startsOf(call: Call, path: readonly string[], evaluation: Evaluation): Start[] {
  const launcher = launcherAt(path)
  if (call.type === 'TaggedTemplateExpression') {
    const lines = textsOf(templateValues(call.quasi, evaluation, quotedWords))
    const shell = launcher === 'line' || path[0] === 'zx'
    return each(lines, (line) => (shell ? startsOfLine(line) : startsOfArguments(splitWords(line))))
  }
  if (!launcher) {
    const how = path[0] === PROGRAMS_MODULE ? 'entry' : 'finder'
    const keys = path.at(-1) === 'commandLine' ? [] : textsOf(evaluate(call.arguments[0], evaluation))
    return each(keys, (key) => [isPartial(key) ? unnamedStart(key) : start(key, how)])
  }
  // zx's `pipe('out.txt')` writes a file.
  if (launcher === 'pipe' && path[0] === 'zx') return []
  return listValues(call.arguments as Node[], evaluation).flatMap((args) =>
    args.kind === 'list' ? restrict(startsOfCall(launcher, args.items, evaluation), args.platforms) : [],
  )
}
