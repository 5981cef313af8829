import nodeModule from 'node:module'
import { fileURLToPath } from 'node:url'
import { PUBLIC_IDS, stemOf } from '../module/code.ts'
import { literal } from '../module/literal.ts'
import { type Modules, printModule } from '../module/print.ts'
import { sharedState } from './shared-state.ts'

const urlOf = (code: string) => `data:text/javascript,${encodeURIComponent(code)}`

/**
 * There is no `load` hook: on some releases of Node 22 and 24, any such hook breaks CommonJS files beside tsx.
 * The other is source text, because before Node 22.15 it runs on a thread of its own.
 */
async function serveImport(modules: Modules): Promise<void> {
  const urls = Object.entries(modules).map(([id, module]) => [id, urlOf(printModule(module))])
  const hooks = urlOf(`const urls = new Map(${literal(urls)});
export const resolve = (id, context, next) => urls.has(id) && ![...context.conditions].includes('require')
  ? { url: urls.get(id), format: 'module', shortCircuit: true }
  : next(id, context);`)
  const { registerHooks } = nodeModule as { registerHooks?(hooks: unknown): void }
  if (registerHooks) registerHooks(await import(hooks))
  else nodeModule.register(hooks)
}

/** `require` asks no hook before Node 22.15, and under tsx takes only a real file. Ours gives what `import` gave. */
async function serveRequire(base: string): Promise<void> {
  const imports = await Promise.allSettled(PUBLIC_IDS.map((id) => import(id)))
  sharedState().exportsOf = (id) => {
    const imported = imports[PUBLIC_IDS.indexOf(id)]
    if (imported?.status !== 'fulfilled') throw imported?.reason
    return Object.defineProperty({ ...imported.value }, '__esModule', { value: true })
  }
  const loader = nodeModule as unknown as { _resolveFilename(request: string, ...rest: unknown[]): string }
  const resolve = loader._resolveFilename
  loader._resolveFilename = (request, ...rest) =>
    PUBLIC_IDS.includes(request)
      ? fileURLToPath(new URL(`running/required/${stemOf(request)}.cjs`, base))
      : resolve.call(loader, request, ...rest)
}

/** `base` is the URL of a file at the top of the built package. */
export async function serveInNode(modules: Modules, base: string): Promise<void> {
  await serveImport(modules)
  await serveRequire(base)
}
