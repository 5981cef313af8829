// The values of `a.b`: in objects, classes, the project's modules, and what lies outside the project.
import type { Class, Node } from 'oxc-parser'
import { PLATFORMS } from '#core'
import { ACCOUNTED_FOR, isPartial } from '../partial-text.ts'
import { platformSet, restrict } from '../platforms.ts'
import { patternValues, typeValues } from './bindings.ts'
import { evaluate } from './evaluate.ts'
import { platformsAt } from './guards.ts'
import { externalName, PROGRAMS_MODULE } from './launchers.ts'
import { closest, type FunctionNode, keyOf, type Module, moduleOf } from './module.ts'
import { derive, type Evaluation, external, like, merge, only, text, unknown, type Value } from './values.ts'

/** The platform's name, under each platform. A test or a table of it then gives values that hold on some platforms only. */
export function platformNames(renamed: Readonly<Record<string, string>> = {}): Value[] {
  return PLATFORMS.flatMap((name) => restrict(text(renamed[name] ?? name), platformSet(name)))
}

export function importedValues(specifiers: Value[], importer: Node, { sources }: Evaluation): Value[] {
  return derive(specifiers, (specifier) => {
    if (specifier.kind !== 'text' || isPartial(specifier.text)) return unknown()
    const file = sources.resolve(specifier.text, moduleOf(importer).file)
    if (!file) return external(externalName(specifier.text))
    if (sources.isGenerated(file)) return external(PROGRAMS_MODULE)
    const module = sources.load(file)
    return module ? only({ kind: 'module', module }) : unknown()
  })
}

function externalMember(path: readonly string[], key: string): Value[] {
  const name = [...path, key].join('.')
  if (path[0] === PROGRAMS_MODULE) {
    if (key === 'default' && path.length === 1) return external(PROGRAMS_MODULE, 'programs')
    if (path.length === 2 && path[1] === 'paths') return text(ACCOUNTED_FOR)
    if (path.length === 3 && path[1] === 'programs') return key === 'path' ? text(ACCOUNTED_FOR) : unknown()
  }
  if (key === 'default' || key === 'promises') return external(...path)
  if (name === 'globalThis.process' || name === 'globalThis.Bun' || name === 'globalThis.Deno') return external(key)
  if (name === 'process.platform') return platformNames()
  if (/^process\.env\.(?:SystemRoot|windir)$/i.test(name)) return text('C:/Windows')
  if (name === 'Deno.build.os') return platformNames({ win32: 'windows' })
  if (/^process\.(?:execPath|argv0|argv\.0)$/.test(name)) return text(`${ACCOUNTED_FOR}/node`)
  if (/^import\.meta\.(?:url|dir|dirname|filename|path)$/.test(name)) return text(ACCOUNTED_FOR)
  return external(...path, key)
}

function exportValues(module: Module, key: string, evaluation: Evaluation): Value[] {
  const node = module.exports.get(key)
  if (node) return evaluate(node, evaluation)
  if (key === 'default') return only({ kind: 'module', module })
  const passedOn = evaluation.sources
    .passedOn(module, key)
    .flatMap((origin) =>
      typeof origin === 'string'
        ? externalMember([externalName(origin)], key)
        : evaluate(origin.exports.get(key), evaluation),
    )
  const whole = evaluate(module.exports.get('default'), evaluation).filter(({ kind }) => kind !== 'module')
  return [...passedOn, ...memberValues(whole, key, evaluation)]
}

/** What a method or a property holds. A getter is called. */
function propertyValues(property: Node, evaluation: Evaluation): Value[] {
  if (property.type === 'TSEnumMember') return evaluate(property.initializer, evaluation)
  const values = evaluate('value' in property ? (property.value as Node | null) : null, evaluation)
  if (!('kind' in property) || property.kind !== 'get')
    return values.length > 0 ? values : typeValues(property, evaluation)
  return derive(values, (getter) => (getter.kind === 'function' ? returnValues(getter.node, evaluation) : []))
}

function classMember(node: Class, key: string, evaluation: Evaluation): Value[] {
  const declared = node.body.body.flatMap((member) => {
    if (keyOf(member) === key) return propertyValues(member, evaluation)
    if (member.type !== 'MethodDefinition' || member.kind !== 'constructor') return []
    return member.value.params.flatMap((each) => {
      if (each.type !== 'TSParameterProperty') return []
      const name = each.parameter.type === 'AssignmentPattern' ? each.parameter.left : each.parameter
      return keyOf(name) === key ? evaluate(name, evaluation) : []
    })
  })
  const assigned = (moduleOf(node).assignedMembers.get(key) ?? [])
    .filter((target) => target.object.type === 'ThisExpression' && closest(target, (each) => each === node))
    .flatMap((target) => patternValues(target, evaluation))
  const own = merge([...declared, ...assigned])
  if (own.length > 0) return own
  if (!node.superClass || evaluation.budget.steps <= 0) return key === 'constructor' ? [] : unknown()
  return memberValues(evaluate(node.superClass, evaluation), key, evaluation)
}

/** `key` is `null` for any member at all. */
export function memberValues(objects: readonly Value[], key: string | null, outer: Evaluation): Value[] {
  return derive(objects, (object) => {
    const evaluation =
      'callers' in object ? { ...outer, callers: new Map([...outer.callers, ...object.callers]) } : outer
    if (object.kind === 'list') return key === null ? object.items.flat() : (object.items[Number(key)] ?? unknown())
    if (object.kind === 'object') {
      const properties: Node[] = object.node.type === 'ObjectExpression' ? object.node.properties : object.node.members
      return properties.flatMap((property) => {
        if (property.type === 'SpreadElement')
          return outer.budget.steps > 0 ? memberValues(evaluate(property.argument, evaluation), key, evaluation) : []
        const name = keyOf(property.type === 'TSEnumMember' ? property.id : property)
        return key === null || name === key ? propertyValues(property, evaluation) : []
      })
    }
    if (key === null) return unknown()
    if (object.kind === 'external') return externalMember(object.path, key)
    if (object.kind === 'module') return exportValues(object.module, key, evaluation)
    return object.kind === 'class' ? classMember(object.node, key, evaluation) : like(object)
  })
}

export function returnValues(node: FunctionNode, evaluation: Evaluation): Value[] {
  if (node.body?.type !== 'BlockStatement') return evaluate(node.body, evaluation)
  const returns = moduleOf(node).returns.get(node) ?? []
  return merge(returns.flatMap((each) => restrict(evaluate(each, evaluation), platformsAt(each, evaluation, node))))
}
