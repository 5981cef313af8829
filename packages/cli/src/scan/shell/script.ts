import { type ParseError, parse } from 'unbash'
import { OVERRIDE } from '../partial-text.ts'
import { type Start, start } from '../use.ts'
import { startsOfWords } from './command.ts'
import { expandWords, type Variables } from './expansion.ts'
import { type Body, type Outline, outlineOf } from './outline.ts'

export interface Script {
  starts: (Start & { offset: number })[]
  /** The names of its functions and aliases. */
  defines: string[]
  /** It reads another file with `source`, whose functions it may call. */
  includesOthers: boolean
  error: ParseError | undefined
}

/** How many functions and nested shells a command is followed through. */
const MOST_DEPTH = 4

function variablesOf(body: Body, { top, functions }: Outline, args: Variables['args']): Variables {
  return {
    definitionsOf: (name) =>
      body.variables.get(name) ?? [top, ...functions.values()].flatMap(({ variables }) => variables.get(name) ?? []),
    args,
    shifted: body.commands.filter(({ command }) => command.name?.value === 'shift').length,
    known: new Map(),
  }
}

/** `outer` holds the functions of the script that hands this text to `eval` or `trap`. */
export function readScript(source: string, depth = 0, outer: readonly string[] = []): Script {
  try {
    return scriptOf(source, depth, outer)
  } catch (error) {
    if (!(error instanceof RangeError)) throw error
    return { starts: [], defines: [], includesOthers: false, error: { message: 'it is nested too deeply', pos: 0 } }
  }
}

function scriptOf(source: string, depth: number, outer: readonly string[]): Script {
  const script = parse(source)
  const outline = outlineOf(script, source)
  const bodies = [outline.top, ...outline.functions.values()]
  const named = (name: RegExp) =>
    bodies.flatMap(({ commands }) => commands.filter(({ command }) => name.test(command.name?.value ?? '')))
  const aliases = named(/^alias$/).flatMap(({ command }) => command.args.map(({ text }) => text.replace(/=.*/s, '')))
  const defines = [...outline.functions.keys(), ...aliases]
  const defined = [...outer, ...defines]
  const withoutArguments = new Map<Body, Script['starts']>()

  /** What a function starts whatever it is given. */
  function ownStarts(body: Body): Script['starts'] {
    if (!withoutArguments.has(body)) {
      withoutArguments.set(body, [])
      withoutArguments.set(body, startsIn(body, body === outline.top ? null : [OVERRIDE], depth))
    }
    return withoutArguments.get(body) ?? []
  }

  /** What a function such as `run() { "$@"; }` starts because of its arguments. */
  function passedOn(body: Body, args: string[], level: number): Start[] {
    const own = ownStarts(body)
    if (level >= MOST_DEPTH || !own.some(({ how }) => how === 'override')) return []
    const isOwn = (each: Script['starts'][number]) =>
      own.some(({ name, how, offset }) => how !== 'override' && name === each.name && offset === each.offset)
    return startsIn(body, args, level + 1).filter((each) => !isOwn(each))
  }

  function startsOfCommand(words: string[], level: number): Start[] {
    const [first = '', ...args] = words
    const body = outline.functions.get(first)
    if (body) return passedOn(body, args, level)
    // `command git` is how a function named git reaches the program.
    const isFunction = (name: string | null) => name !== null && first !== 'command' && defined.includes(name)
    return startsOfWords(words, (line) => startsOfLine(line, level + 1, defined)).filter(
      ({ name, how }) => how === 'path' || !isFunction(name),
    )
  }

  function startsIn(body: Body, args: Variables['args'], level: number): Script['starts'] {
    const variables = variablesOf(body, outline, args)
    return body.commands.flatMap(({ command, offset, platforms: guard }) =>
      expandWords(command.name ? [command.name, ...command.args] : [], variables).flatMap(({ words, platforms }) =>
        startsOfCommand(words, level).map((each) => ({
          ...each,
          offset,
          platforms: each.platforms & platforms & guard || guard,
        })),
      ),
    )
  }

  const includesOthers = named(/^(?:\.|source)$/).length > 0
  return { starts: bodies.flatMap(ownStarts), defines, includesOthers, error: script.errors?.[0] }
}

/** The programs that one command line starts. */
export function startsOfLine(line: string, depth = 0, outer: readonly string[] = []): Start[] {
  if (depth > MOST_DEPTH) return [start(null, 'name')]
  const { starts, error } = readScript(line, depth, outer)
  if (!error) return starts
  // It may be written for cmd.exe or PowerShell. Only its first command can be trusted.
  return starts.length > 0 ? starts.filter(({ offset }) => offset === starts[0]?.offset) : [start(null, 'name')]
}

/** The programs that a file and its arguments start, with no shell. */
export function startsOfArguments(words: readonly string[]): Start[] {
  return startsOfWords(words, (line) => startsOfLine(line, 1))
}
