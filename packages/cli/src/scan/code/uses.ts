import type { Node } from 'oxc-parser'
import { isPartial } from '../partial-text.ts'
import { type Platforms, type Start, start, type Use } from '../use.ts'
import { patternValues } from './bindings.ts'
import { callersOf, callIndexOf, platformsReaching } from './callers.ts'
import { evaluate } from './evaluate.ts'
import { startsOf } from './launch.ts'
import { hasLaunchers, isFinder, launcherAt } from './launchers.ts'
import { type Call, keyOf, type Module, moduleOf } from './module.ts'
import type { Sources } from './sources.ts'
import { type Callers, newEvaluation, restrict, textsOf, type Value } from './values.ts'

/** How many wrappers a command is followed through, and how many of their calls for one launch. */
const MOST_WRAPPERS = 6
const MOST_CALLS = 20_000

function placed(starts: readonly Start[], node: Node): Use[] {
  const { file, lineAt } = moduleOf(node)
  const callee =
    node.type === 'CallExpression' ? node.callee : node.type === 'TaggedTemplateExpression' ? node.tag : node
  const line = lineAt((callee.type === 'MemberExpression' ? callee.property : callee).start)
  return starts.map(({ name, how, args, platforms }) => ({ name, how, args, platforms, file, line }))
}

/** The uses that one call of a launcher makes. Where its command is a parameter, they are at the calls of that function. */
function usesOfLaunch(launch: Call, path: readonly string[], within: Platforms, sources: Sources): Use[] {
  let calls = 0

  /** `named` holds the programs that were already found further in. */
  function follow(site: Call, callers: Callers, outer: Platforms, named: ReadonlySet<string | null>): Use[] {
    const evaluation = newEvaluation(sources, callers)
    const all = startsOf(launch, path, evaluation)
    const platforms = outer & platformsReaching(site, newEvaluation(sources)) || outer
    const starts = restrict(all, platforms)
    const known = starts.filter(({ name }) => name !== null && !named.has(name))
    const open = starts.filter(({ name }) => name === null)
    const here = placed([...known, ...open.filter(({ how }) => how !== 'override')], site)
    if (open.length === 0 || callers.size >= MOST_WRAPPERS || calls > MOST_CALLS) return here

    const inner = new Set([...named, ...known.map(({ name }) => name)])
    for (const wrapper of evaluation.needed) {
      const sites = callersOf(wrapper, sources).filter(
        (each) => each.start < wrapper.start || each.end > wrapper.end || moduleOf(each) !== moduleOf(wrapper),
      )
      if (sites.length === 0) continue
      calls += sites.length
      const further = sites.map((each) => follow(each, new Map([...callers, [wrapper, each]]), platforms, inner))
      // If no caller tells more, the place to look at is this one.
      const told = further.some((uses) => uses.length === 0 || uses.some(({ name }) => name !== null))
      if (told) return [...placed(known, site), ...further.flat()]
    }
    return here
  }

  return follow(launch, new Map(), within, new Set())
}

/** Each `programs.curl`, `paths.curl` and `const { curl } = programs`. */
function entriesRead(module: Module, sources: Sources): Use[] {
  const isMap = (value: Value) =>
    value.kind === 'external' && /^virtual:programs\.(?:programs|paths|versions)$/.test(value.path.join('.'))
  return module.reads.flatMap((node) => {
    const evaluation = newEvaluation(sources)
    const isMember = node.type === 'MemberExpression'
    if (!(isMember ? evaluate(node.object, evaluation) : patternValues(node.parent as Node, evaluation)).some(isMap))
      return []
    const key = keyOf(node)
    const keys =
      key === undefined && isMember ? textsOf(evaluate(node.property, evaluation)).map(({ text }) => text) : [key]
    const starts = keys.map((each) => start(each === undefined || isPartial(each) ? null : each, 'entry'))
    return placed(restrict(starts, platformsReaching(node, evaluation)), node)
  })
}

/** The names under which a file exports a launcher, as with `export const run = promisify(exec)`. */
function exportedLaunchers(module: Module, sources: Sources): (string | undefined)[] {
  const isLauncher = (node: Node) =>
    evaluate(node, newEvaluation(sources)).some((value) => value.kind === 'external' && hasLaunchers(value.path))
  return [
    ...[...module.exports]
      .filter(([, node]) => isLauncher(node))
      .map(([name]) => (name === 'default' ? undefined : name)),
    ...(module.exportsAll.some((specifier) => !sources.resolve(specifier, module.file)) ? [undefined] : []),
  ]
}

/** Every use of a program in the project's code. */
export function usesInCode(sources: Sources): Use[] {
  const uses: Use[][] = []
  const files = new Set(sources.entries)
  for (const file of files) {
    const module = sources.load(file)
    for (const name of module ? exportedLaunchers(module, sources) : [undefined])
      for (const user of sources.usersOf(file, name)) files.add(user)
    if (!module) continue
    for (const [call, callees] of callIndexOf(module, sources).callees) {
      for (const callee of callees) {
        if (callee.kind === 'external' && (launcherAt(callee.path) || isFinder(callee.path)))
          uses.push(usesOfLaunch(call, callee.path, callee.platforms, sources))
      }
    }
    if (/\b(?:programs|paths|versions)\b/.test(module.text)) uses.push(entriesRead(module, sources))
  }
  return uses.flat()
}
