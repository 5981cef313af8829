import { type Command, forEachChild, type If, type ParsedScript, type SyntaxNode } from 'unbash'
import { EVERYWHERE, type Platforms, platformSet } from '../platforms.ts'
import type { Definition } from './expansion.ts'

export interface PlacedCommand {
  command: Command
  offset: number
  platforms: Platforms
}

/** The top level of a script, or one of its functions. */
export interface Body {
  commands: PlacedCommand[]
  variables: Map<string, Definition[]>
}

export interface Outline {
  top: Body
  functions: Map<string, Body>
}

const SYSTEMS: readonly [RegExp, Platforms][] = [
  [/\b(?:darwin|macos|osx)/i, platformSet('darwin')],
  [/\blinux/i, platformSet('linux')],
  [/\b(?:msys|mingw|cygwin|windows|win32)/i, platformSet('win32')],
  [/\bfreebsd/i, platformSet('freebsd')],
]
const ASKS_SYSTEM = /\buname\b|\$\{?\w*(?:os|ostype|platform|system|uname\w*|kernel)\b/i

function systemsNamed(text: string): Platforms {
  return SYSTEMS.reduce((set, [name, platform]) => (name.test(text) ? set | platform : set), 0)
}

/** Where a condition such as `[ "$(uname)" = Darwin ]` may hold, and where it may fail. */
function platformsOfTest(text: string): [holds: Platforms, fails: Platforms] {
  const tests = text.split(/\|\||\s-o\s/).map((each) => each.split(/&&|\s-a\s/).map(platformsOfComparison))
  return [
    tests.reduce((any, all) => any | all.reduce((set, [holds]) => set & holds, EVERYWHERE), 0),
    tests.reduce((none, all) => none & all.reduce((set, [, fails]) => set | fails, 0), EVERYWHERE),
  ]
}

function platformsOfComparison(text: string): [holds: Platforms, fails: Platforms] {
  const named = ASKS_SYSTEM.test(text) ? systemsNamed(text) : 0
  if (named === 0) return [EVERYWHERE, EVERYWHERE]
  return text.includes('!') ? [EVERYWHERE & ~named, named] : [named, EVERYWHERE & ~named]
}

/** The commands, functions and variables of a script. */
export function outlineOf(script: ParsedScript, source: string): Outline {
  const outline: Outline = { top: { commands: [], variables: new Map() }, functions: new Map() }

  /** `fixed` is set inside escaped backticks, whose offsets are those of another text. */
  function visit(node: SyntaxNode, body: Body, platforms: Platforms, fixed?: number): void {
    const inner = (child: SyntaxNode, within = EVERYWHERE) => visit(child, body, platforms & within || platforms, fixed)
    const define = (name: string, value: Definition['value']) => {
      const definitions = body.variables.get(name) ?? []
      body.variables.set(name, definitions)
      definitions.push({ value, platforms })
    }
    if (node.type === 'Function') {
      const own = outline.functions.get(node.name.value) ?? { commands: [], variables: new Map() }
      outline.functions.set(node.name.value, own)
      visit(node.body, own, platforms, fixed)
    } else if (node.type === 'CommandExpansion' && node.script?.source !== undefined) {
      visit(node.script, body, platforms, fixed ?? node.pos)
    } else if (node.type === 'If') {
      let left = EVERYWHERE
      for (const { clause, then } of [node, ...node.elif] as Pick<If, 'clause' | 'then'>[]) {
        const [holds, fails] = platformsOfTest(source.slice(clause.pos, clause.end))
        inner(clause, left)
        inner(then, left & holds)
        left &= fails
      }
      if (node.else) inner(node.else, left)
    } else if (node.type === 'Case' && ASKS_SYSTEM.test(node.word.text)) {
      inner(node.word)
      let left = EVERYWHERE
      for (const { pattern, body: commands } of node.items) {
        const named = systemsNamed(pattern.map(({ text }) => text).join(' '))
        inner(commands, named || left)
        left &= ~named
      }
    } else {
      if (node.type === 'Command' && node.name)
        body.commands.push({ command: node, offset: fixed ?? node.name.pos, platforms })
      if (node.type === 'Assignment' && !node.append && !node.index) define(node.name, node.value)
      if (node.type === 'For') for (const word of node.wordlist ?? []) define(node.name.value, word)
      forEachChild(node, (child) => inner(child))
    }
  }

  visit(script, outline.top, EVERYWHERE)
  return outline
}
