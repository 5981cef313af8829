// The values that calls return: the project's own functions, and the few built-in ones that commands are made with.
import type { CallExpression, Node } from 'oxc-parser'
import { ACCOUNTED_FOR, isPartial } from '../partial-text.ts'
import { evaluate, joined, listValues } from './evaluate.ts'
import { testOfPlatform } from './guards.ts'
import { isFinder, launcherAt, PROGRAMS_MODULE } from './launchers.ts'
import { importedValues, memberValues, platformNames, returnValues } from './members.ts'
import { type Call, type FunctionNode, keyOf } from './module.ts'
import {
  derive,
  type Evaluation,
  external,
  isUnknown,
  itemsOf,
  like,
  only,
  text,
  textsOf,
  unknown,
  type Value,
} from './values.ts'

const RETURNS_ARGUMENT =
  /^(?:(?:util\.promisify|pify|bluebird\.promisify|Object\.freeze|Promise\.resolve|String|url\.fileURLToPath)|path\.(?:\w+\.)?(?:normalize|dirname))$/
const OWN_PATH = /^(?:process\.cwd|require\.resolve|import\.meta\.resolve|Deno\.(?:cwd|execPath))$/

export function calleeOf(call: Call): Node {
  return call.type === 'TaggedTemplateExpression' ? call.tag : call.callee
}

/** The functions and launchers that a call may enter. */
export function calleeValues(call: Call, evaluation: Evaluation): Value[] {
  return derive(evaluate(calleeOf(call), evaluation), (callee) => {
    if (callee.kind === 'module') return evaluate(callee.module.exports.get('default'), evaluation)
    return [callee]
  })
}

export function usesShell(options: readonly Value[], evaluation: Evaluation): boolean {
  const objects = options.filter(({ kind }) => kind === 'object')
  return memberValues(objects, 'shell', { ...evaluation, needed: new Set() }).some(
    (value) => value.kind !== 'boolean' || value.truth,
  )
}

function externalResult(path: readonly string[], call: Call, evaluation: Evaluation): Value[] {
  const name = path.join('.')
  const args = call.type === 'TaggedTemplateExpression' ? [] : call.arguments
  const first = () => evaluate(args[0], evaluation)
  if (name === 'require' || name === 'process.getBuiltinModule') return importedValues(first(), call, evaluation)
  if (name === 'module.createRequire') return external('require')
  if (name === 'os.platform' || name === 'zx.os.platform') return platformNames()
  if (name === 'os.type') return platformNames({ win32: 'Windows_NT', darwin: 'Darwin', linux: 'Linux' })
  if (RETURNS_ARGUMENT.test(name)) return first()
  if (OWN_PATH.test(name)) return text(ACCOUNTED_FOR)
  if (name === 'Object.values') return only({ kind: 'list', items: [memberValues(first(), null, evaluation)] })
  if (/^(?:path|pathe|upath)\.(?:\w+\.)?(?:join|resolve)$/.test(name)) {
    const parts = args.map((each) => textsOf(evaluate(each, evaluation)))
    return joined(parts, '/')
  }
  if (isFinder(path))
    return path.at(-1) === 'commandLine' ? text(ACCOUNTED_FOR) : external(PROGRAMS_MODULE, 'programs', '')
  const launcher = launcherAt(path)
  if (launcher === 'lookup') return text(ACCOUNTED_FOR)
  if (!launcher) return unknown()
  // `$({ cwd })` is the same launcher with other options. Any other call gives a process, which may have `pipe`.
  const options = first().filter(({ kind }) => kind === 'object')
  if (options.length === 0 || launcher === 'list') return external(path[0] ?? '', '()')
  return path[0] === 'execa' && usesShell(options, evaluation) ? external('execa', 'shell') : external(...path)
}

/** The result of a method of strings, lists, patterns or functions; `null` for any other. */
function methodResult({ callee, arguments: args }: CallExpression, evaluation: Evaluation): Value[] | null {
  if (callee.type !== 'MemberExpression') return null
  const receiver = () => evaluate(callee.object, evaluation)
  const first = () => evaluate(args[0], evaluation)
  const onLists = (next: (items: Value[][]) => Value[]) => {
    const values = receiver()
    if (!values.some((value) => value.kind === 'list' || isUnknown(value))) return null
    return derive(values, (list) => (list.kind === 'list' ? next(list.items) : like(list)))
  }
  switch (keyOf(callee)) {
    case 'bind':
      return args.length > 1 ? unknown() : receiver()
    case 'trim':
    case 'toString':
    case 'filter':
      return receiver()
    case 'toLowerCase':
      return derive(receiver(), (each) => (each.kind === 'text' ? text(each.text.toLowerCase()) : unknown()))
    case 'find':
    case 'shift':
      return onLists((items) => (keyOf(callee) === 'find' ? items.flat() : (items[0] ?? unknown())))
    case 'slice':
      return onLists((items) => only({ kind: 'list', items: items.slice(Number(textsOf(first())[0]?.text) || 0) }))
    case 'concat':
      return onLists((items) =>
        derive(listValues(args, evaluation), (added) => {
          const more = itemsOf([added]).flatMap((each) => (each.kind === 'list' ? each.items : [[each]]))
          return only({ kind: 'list', items: [...items, ...more] })
        }),
      )
    case 'join':
      return onLists((items) => joined(items.map(textsOf), textsOf(first())[0]?.text ?? ','))
    case 'split': {
      const separator = args[0]?.type === 'Literal' ? args[0].value : null
      if (separator !== ' ' && !(separator instanceof RegExp && /^(?: |\\s)\+?$/.test(separator.source))) return null
      return derive(receiver(), (each) =>
        each.kind === 'text' ? only({ kind: 'list', items: each.text.trim().split(/\s+/).map(text) }) : unknown(),
      )
    }
    case 'replace':
    case 'replaceAll':
      // A command is filled in or quoted with these, and keeps its name.
      return derive(receiver(), (each) => (each.kind === 'text' && /^[\w.-]+ /.test(each.text) ? [each] : like(each)))
    case 'startsWith':
      return testOfPlatform(receiver(), first(), (whole, part) => whole.startsWith(part))
    case 'includes':
      return (
        onLists((items) => {
          const names = textsOf(items.flat()).map((each) => each.text)
          return names.some(isPartial) ? unknown() : testOfPlatform(first(), text(''), (name) => names.includes(name))
        }) ?? testOfPlatform(receiver(), first(), (whole, part) => whole.includes(part))
      )
    case 'test': {
      const pattern = callee.object.type === 'Literal' ? callee.object.value : null
      return pattern instanceof RegExp ? testOfPlatform(first(), text(''), (name) => name.search(pattern) >= 0) : null
    }
    default:
      return null
  }
}

export function callValues(call: Call, evaluation: Evaluation): Value[] {
  const builtIn = call.type === 'CallExpression' ? methodResult(call, evaluation) : null
  if (builtIn) return builtIn
  // What TypeScript and Babel wrap around `require` when they compile an import.
  if (
    call.type === 'CallExpression' &&
    /^_+(?:importStar|importDefault|toESM|interop\w+)$/.test(keyOf(call.callee) ?? '')
  )
    return evaluate(call.arguments[0], evaluation)
  return derive(calleeValues(call, evaluation), (callee) => {
    if (callee.kind === 'external') return externalResult(callee.path, call, evaluation)
    if (callee.kind !== 'function' && callee.kind !== 'class') return unknown()
    const callers = new Map([...evaluation.callers, ...callee.callers])
    for (const entered of functionsOf([callee], evaluation)) callers.set(entered, call)
    if (callee.kind === 'class') return only({ ...callee, callers })
    const values = returnValues(callee.node, { ...evaluation, callers })
    return values.length > 0 ? values : unknown()
  })
}

/** The functions among these values, with a class's constructor for the class. */
export function functionsOf(values: readonly Value[], evaluation: Evaluation): FunctionNode[] {
  return values
    .flatMap((value) => (value.kind === 'class' ? memberValues([value], 'constructor', evaluation) : [value]))
    .flatMap((value) => (value.kind === 'function' ? [value.node] : []))
}
