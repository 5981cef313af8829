/** A module that we generate. It stays in this form until `printModule` writes it for a bundler, Node or Jest. */
export interface Module {
  /** Module id → the name that it exports → the local name. */
  imports?: Readonly<Record<string, Readonly<Record<string, string>>>>
  /** Name → expression, in order. */
  constants?: Readonly<Record<string, string>>
  /** Exported name → the local name. */
  exports: Readonly<Record<string, string>>
  /** A statement that comes last. */
  ending?: string
}

/** By id. */
export type Modules = Readonly<Record<string, Module>>

export interface Printing {
  format?: 'esm' | 'cjs'
  /** What an import of this id is written as; default: the id. */
  specifierOf?(id: string): string
  /** The TypeScript type of an exported constant. */
  typeOf?(name: string): string
}

/** For `imports` and `exports`: each of these under its own name. */
export function named(...names: string[]): Record<string, string> {
  return Object.fromEntries(names.map((name) => [name, name]))
}

function printImport(specifier: string, names: Readonly<Record<string, string>>, format: Printing['format']): string {
  const list = (word: string) =>
    Object.entries(names).map(([name, local]) => (name === local ? name : name + word + local))
  const from = JSON.stringify(specifier)
  if (format === 'esm') return `import { ${list(' as ').join(', ')} } from ${from};`
  const asModule = 'default' in names ? '((file) => (file.__esModule ? file : { default: file }))' : ''
  return `const { ${list(': ').join(', ')} } = ${asModule}(require(${from}));`
}

function printExports(names: Module['exports'], format: Printing['format']): string[] {
  const pairs = Object.entries(names)
  if (format === 'esm')
    return [`export { ${pairs.map(([name, local]) => (name === local ? name : `${local} as ${name}`)).join(', ')} };`]
  // With this mark, what Babel and TypeScript make of a default import gives the default export.
  const mark = 'Object.defineProperty(exports, "__esModule", { value: true });'
  return [mark, ...pairs.map(([name, local]) => `exports.${name} = ${local};`)]
}

export function printModule(module: Module, { format = 'esm', specifierOf = String, typeOf }: Printing = {}): string {
  const { imports = {}, constants = {}, exports, ending = [] } = module
  const annotation = (name: string) => (typeOf && name in exports ? `: ${typeOf(name)}` : '')
  return [
    format === 'cjs' ? '"use strict";' : [],
    Object.entries(imports).map(([id, names]) => printImport(specifierOf(id), names, format)),
    Object.entries(constants).map(([name, value]) => `const ${name}${annotation(name)} = ${value};`),
    printExports(exports, format),
    ending,
    '',
  ]
    .flat()
    .join('\n')
}

/** A module with those of `modules` that it imports inside it. Ours use each name for one thing, so none can clash. */
export function inlineImports(module: Module, modules: Modules): Module {
  const imports: Record<string, Readonly<Record<string, string>>> = {}
  const constants: Record<string, string> = {}
  for (const [id, names] of Object.entries(module.imports ?? {})) {
    const inner = modules[id] && inlineImports(modules[id], modules)
    Object.assign(imports, inner ? inner.imports : { [id]: names })
    Object.assign(constants, inner?.constants)
  }
  return { ...module, imports, constants: { ...constants, ...module.constants } }
}
