import { join } from 'node:path'
import { type Checker, sharedChecker } from '../checker.ts'
import { folderFor, modulesOf, updateFile, writeModules } from '../files/write.ts'
import { MODULE_ID, PUBLIC_IDS, stemOf } from '../module/code.ts'
import { literal } from '../module/literal.ts'
import { inlineImports, type Module } from '../module/print.ts'
import { CORE_ID, coreFile } from '../module/resolver.ts'
import { runtimeModules } from '../module/runtime.ts'
import { stubsOf } from '../stubs.ts'

// No one file suits both `import` and `require`, and a package's exports are how Jest lets the two differ.
const PACKAGE = 'virtual-programs'

/** For each id, the name under which Jest finds it. */
export const SPECIFIERS: Readonly<Record<string, string>> = Object.fromEntries(
  PUBLIC_IDS.map((id) => [id, `${PACKAGE}/${stemOf(id)}`]),
)

const RESOLVER = `const specifiers = new Map(${literal(Object.entries(SPECIFIERS))});
module.exports = (request, options) => options.defaultResolver(specifiers.get(request) ?? request, options);
`

export interface Written {
  /** The folder in which Jest is to look for the package. */
  modulePath: string
  /** A resolver that renames our ids. */
  resolver: string
}

/** `require` cannot wait for a check. Under `resolve: 'runtime'` it gets this one's, which is of the same machine. */
async function eagerAsCommonJs(checker: Checker): Promise<Module> {
  const here = (await checker.current()).runtime
    ? sharedChecker({ ...checker.options, resolve: 'build' }, checker.from)
    : checker
  here.production = false
  const modules = modulesOf(await here.current())
  return inlineImports(modules[MODULE_ID] as Module, modules)
}

export async function writeForJest(checker: Checker): Promise<void> {
  const folder = join(folderFor(checker, 'jest'), PACKAGE)
  const exports = PUBLIC_IDS.map((id) => `./${stemOf(id)}`).map((stem) => [
    stem,
    { import: `${stem}.mjs`, default: `${stem}.cjs` },
  ])
  updateFile(join(folder, 'package.json'), JSON.stringify({ exports: Object.fromEntries(exports) }))

  const checked = await checker.current()
  // Of the core's builds, only the whole one is there as CommonJS too.
  const whole =
    checked.runtime &&
    checked.project &&
    (await runtimeModules(checked.project, { whole: true, stubbed: stubsOf(checked.project, false).stubbed }))
  const modules = whole ? whole.modules : modulesOf(checked)
  const files = whole?.runtime.files
  writeModules(folder, modules, '.mjs', files)
  writeModules(folder, { ...modules, [MODULE_ID]: await eagerAsCommonJs(checker) }, '.cjs', {
    ...files,
    [CORE_ID]: coreFile('index.cjs'),
  })
}

/** The part that needs no check. */
export function writeResolver(checker: Checker): Written {
  const modulePath = folderFor(checker, 'jest')
  const resolver = join(modulePath, 'resolver.cjs')
  updateFile(resolver, RESOLVER)
  return { modulePath, resolver }
}
