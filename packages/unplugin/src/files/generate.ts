import { existsSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { ConfigError, declarationsOf, type LoadedProject, type Report, readJsonFile } from '#core'
import { LAZY_ID, MODULE_ID, reportModules } from '../module/code.ts'
import { inlineImports, type Module, named, printModule } from '../module/print.ts'
import { CORE_ID, coreFile } from '../module/resolver.ts'
import { needsEsm, runtimeModules } from '../module/runtime.ts'
import { specifierOf, updateFile } from './write.ts'

const MARK = '// Written by "programs generate"'

/** A .js file is what the nearest package.json says. TypeScript has one syntax for both. */
function formatOf(file: string): 'esm' | 'cjs' {
  if (!file.endsWith('.js')) return file.endsWith('.cjs') ? 'cjs' : 'esm'
  for (let folder = dirname(file); ; folder = dirname(folder)) {
    const manifest = join(folder, 'package.json')
    if (existsSync(manifest))
      return (readJsonFile(manifest, 'type')?.value as { type?: unknown } | undefined)?.type === 'module'
        ? 'esm'
        : 'cjs'
    if (folder === dirname(folder)) return 'esm'
  }
}

/** The core's CommonJS build, unchanged, as a module that can be inlined. It requires only Node's own modules. */
function embeddedCore(): Module {
  const build = readFileSync(coreFile('index.cjs'), 'utf8')
  const code = build.slice(0, build.lastIndexOf('//# sourceMappingURL='))
  const names = ['startAppWithAllFeatures', 'gnuVersion', 'bzip2Version']
  const core = `((exports, require) => {\n${code}\nreturn exports;\n})({}, globalThis.process.getBuiltinModule)`
  return {
    constants: { core, ...Object.fromEntries(names.map((name) => [name, `core.${name}`])) },
    exports: named(...names),
  }
}

/** The module with all that it needs of ours inside it, and the user's config files that it imports. */
async function selfContained(id: string, project: LoadedProject, report: Report | null) {
  const { modules, runtime } = report
    ? { modules: reportModules(report), runtime: null }
    : await runtimeModules(project, { whole: true })
  const module = inlineImports(modules[id] as Module, { ...modules, ...(runtime && { [CORE_ID]: embeddedCore() }) })
  return { module, files: runtime?.files ?? {} }
}

/** The declaration file that goes beside a JavaScript file. */
function typesBeside({ exports }: Module, typeOf: (name: string) => string): string {
  const lines = Object.entries(exports).map(([name, local]) =>
    name === 'default' ? `export default ${local}` : `export declare const ${name}: ${typeOf(name)}`,
  )
  return [...lines, 'export {}', ''].join('\n')
}

function refuseForeign(file: string): void {
  const text = existsSync(file) ? readFileSync(file, 'utf8') : ''
  if (text.trim() !== '' && !text.includes(`${MARK} `))
    throw new Error('it holds text that this command did not write, which would be lost')
}

/**
 * Writes a module as a real file, and for JavaScript its types beside it. `report` is `null` under `resolve: 'runtime'`.
 * Gives whether anything changed.
 */
export async function generateFile(
  file: string,
  project: LoadedProject,
  report: Report | null,
  lazy: boolean,
): Promise<boolean> {
  const format = formatOf(file)
  if (report === null && !lazy && (format === 'cjs' || file.endsWith('.cts')))
    throw new ConfigError(`${needsEsm('cjs')}\nFor this command, that is --lazy.`)
  const { module, files } = await selfContained(lazy ? LAZY_ID : MODULE_ID, project, report)
  const namespaces = await declarationsOf(project, 'namespaces')
  const typeOf = (name: string) => `typeof ${lazy ? 'Lazy' : 'Eager'}.${name}`
  const printing = { format, specifierOf: (id: string) => specifierOf(dirname(file), files[id] ?? id) }
  const heading = `${MARK} from ${report ? "this machine's programs. Do not edit or commit it." : 'the config. Do not edit it.'}\n`
  const isTyped = file.endsWith('ts')
  const code = isTyped
    ? `// @ts-nocheck\n${namespaces}${printModule(module, { ...printing, typeOf })}`
    : printModule(module, printing)
  const texts = new Map([[file, code]])
  if (!isTyped && project.config.dts !== false)
    texts.set(file.replace(/\.([cm]?)js$/, '.d.$1ts'), namespaces + typesBeside(module, typeOf))

  const attempt = <Result>(path: string, act: () => Result) => {
    try {
      return act()
    } catch (error) {
      throw new ConfigError(`${path} could not be written: ${(error as Error).message}.`)
    }
  }
  for (const path of texts.keys()) attempt(path, () => refuseForeign(path))
  return [...texts].map(([path, text]) => attempt(path, () => updateFile(path, heading + text))).includes(true)
}
