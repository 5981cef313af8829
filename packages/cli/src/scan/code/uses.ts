import type { Node } from 'oxc-parser'
import { isPartial } from '../partial-text.ts'
import { type Platforms, restrict } from '../platforms.ts'
import { type Start, start, type Use } from '../use.ts'
import { patternValues } from './bindings.ts'
import { calleeOf } from './call-results.ts'
import { calleesOf, callersOf, namesOfCallee, platformsReaching } from './callers.ts'
import { evaluate } from './evaluate.ts'
import { startsOf } from './launch.ts'
import { externalName, hasLaunchers, isFinder, launcherAt, mayBeLauncher, PROGRAMS_MODULE } from './launchers.ts'
import { type Call, declarationOf, keyOf, type Module, moduleOf } from './module.ts'
import type { Sources } from './sources.ts'
import { type Callers, newEvaluation, quickEvaluation, textsOf, type Value } from './values.ts'

/** How many wrappers a command is followed through, and how many of their calls for one launch. */
const MOST_WRAPPERS = 5
const MOST_CALLS = 2000

const TEST_FILE = /(?:^|\/)(?:__tests__|tests?|spec)\/|[.-](?:test|spec)\.\w+$/

const isNamed = ({ name }: Start) => name !== null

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
    const platforms = outer & platformsReaching(site, quickEvaluation(sources)) || outer
    const starts = restrict(all, platforms)
    const known = starts.filter(({ name }) => name !== null && !named.has(name))
    const open = starts.filter(({ name }) => name === null)
    const here = placed([...known, ...open.filter(({ how }) => how !== 'override')], site)
    if (!open.some(({ isParameter }) => isParameter) || callers.size >= MOST_WRAPPERS || calls > MOST_CALLS) return here

    const inner = new Set([...named, ...known.map(({ name }) => name)])
    for (const wrapper of evaluation.needed) {
      // The command comes from the settings of some other class, whose instances are made all over the project.
      if (moduleOf(wrapper) !== moduleOf(site)) continue
      const sites = callersOf(
        wrapper,
        sources,
        (file) => callers.size === 0 || TEST_FILE.test(moduleOf(wrapper).file) || !TEST_FILE.test(file),
      ).filter((each) => each.start < wrapper.start || each.end > wrapper.end || moduleOf(each) !== moduleOf(wrapper))
      if (sites.length === 0) continue
      calls += sites.length
      const further = sites.map((each) => {
        const uses = follow(each, new Map([...callers, [wrapper, each]]), platforms, inner)
        const doubtful = TEST_FILE.test(moduleOf(each).file) && !TEST_FILE.test(moduleOf(wrapper).file)
        return doubtful ? uses.filter(isNamed).map((use) => ({ ...use, doubtful })) : uses
      })
      const found = further.flat().filter(isNamed)
      if (found.length === 0 && further.every((uses) => uses.length > 0)) continue
      // Where no call is told in full, the one place to look at is the wrapper.
      const isAnyTold = further.some((uses) => uses.every(isNamed) && uses.some(({ doubtful }) => !doubtful))
      const isAnyOpen = further.some((uses) => !uses.every(isNamed))
      return isAnyTold || !isAnyOpen ? [...placed(known, site), ...further.flat()] : [...here, ...found]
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
    const evaluation = quickEvaluation(sources)
    const isMember = node.type === 'MemberExpression'
    if (isMember && node.object.type === 'CallExpression' && keyOf(node.object.callee) !== 'require') return []
    if (!(isMember ? evaluate(node.object, evaluation) : patternValues(node.parent as Node, evaluation)).some(isMap))
      return []
    const key = keyOf(node)
    const keys =
      key === undefined && isMember ? textsOf(evaluate(node.property, evaluation)).map(({ text }) => text) : [key]
    const starts = keys.map((each) => start(each === undefined || isPartial(each) ? null : each, 'entry'))
    return placed(restrict(starts, platformsReaching(node, evaluation)), node)
  })
}

/** The launchers that a file exports, as with `export const run = promisify(exec)`. With no name, any export may be one. */
function exportedLaunchers(module: Module, sources: Sources): { name?: string; from: string | undefined }[] {
  const named = [...module.exports].flatMap(([name, node]) =>
    evaluate(node, quickEvaluation(sources)).flatMap((value) =>
      value.kind === 'external' && hasLaunchers(value.path)
        ? [{ name: name === 'default' ? undefined : name, from: value.path[0] }]
        : [],
    ),
  )
  const whole = module.exportsAll.map(externalName).filter((from) => hasLaunchers([from]))
  return [...named, ...whole.map((from) => ({ from }))]
}

/** A first sieve, which spares most calls their evaluation, and most imported files their syntax tree. */
function mayLaunch(call: Call, module: Module, exported: ReadonlySet<string | undefined>, sources: Sources): boolean {
  const callee = calleeOf(call)
  const names = namesOfCallee(callee, module)
  const from = callee.type === 'Identifier' ? declarationOf(callee, module)?.parent?.parent : undefined
  const isOwn = from?.type === 'ImportDeclaration' && sources.resolve(from.source.value, module.file) !== null
  if (!isOwn && callee.type !== 'MemberExpression') return true
  return names.some((name) => exported.has(name) || mayBeLauncher(name))
}

/** Every use of a program in the project's code. */
export function usesInCode(sources: Sources): Use[] {
  const files = new Set(sources.entries)
  const exported = new Set<string | undefined>()
  const readers = new Set<string>()
  for (const file of files) {
    const module = sources.load(file)
    for (const { name, from } of module ? exportedLaunchers(module, sources) : [{ from: PROGRAMS_MODULE }]) {
      exported.add(name)
      for (const user of sources.usersOf(file, name)) {
        files.add(user)
        if (from === PROGRAMS_MODULE) readers.add(user)
      }
    }
  }
  return [...files].flatMap((file) => {
    const module = sources.load(file)
    if (!module) return []
    const calls = module.calls.filter((call) => mayLaunch(call, module, exported, sources))
    const launches = calls.flatMap((call) =>
      calleesOf(call, sources).flatMap((callee) =>
        callee.kind === 'external' && (launcherAt(callee.path) || isFinder(callee.path))
          ? usesOfLaunch(call, callee.path, callee.platforms, sources)
          : [],
      ),
    )
    return readers.has(file) || module.text.includes(PROGRAMS_MODULE)
      ? [...launches, ...entriesRead(module, sources)]
      : launches
  })
}
