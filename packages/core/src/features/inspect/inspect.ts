import { resolve } from 'node:path'
import * as is from '../../base/input/checks.ts'
import { throwConfigError } from '../../base/input/place.ts'
import { suggestName } from '../../base/text/nearest.ts'
import { createContext } from '../../host/context.ts'
import { HOST_FEATURES } from '../../host/features.ts'
import type { InspectOptions, Inspector, Keyed, PackageInfo } from '../../model/inspector.ts'
import { askAbout } from '../../programs/verdicts/ask.ts'
import type { Outcome } from '../../programs/verdicts/outcome.ts'
import { flattenConfig } from '../../project/extends/layers.ts'
import { projectRoot } from '../../project/project.ts'
import { validateConfig } from '../../project/validation/config.ts'
import { checkSearch } from '../../project/validation/library.ts'
import { describe } from './describe.ts'
import { findExecutable } from './executable.ts'
import type { InfoOf } from './packages/fields.ts'
import { type Request, toRequest } from './request.ts'

/** An inspector of the caller's has other fields than the built-in one whose key it takes. */
type InfoUnder<Key extends string, Own extends string> = string extends Own
  ? InfoOf<Key>
  : Key extends Own
    ? PackageInfo
    : InfoOf<Key>

const source = { name: 'inspect' }

function checkToolNames({ key, given, defaults }: Request): void {
  const known = [...new Set([...Object.keys(defaults?.toolNames ?? {}), ...(defaults?.exeNames ?? [])])]
  const unknown = Object.keys(given.toolNames).find((tool) => !known.includes(tool))
  if (unknown === undefined) return
  const advice = known.length > 0 ? suggestName(unknown, known) : 'Name its executable in exeNames.'
  throwConfigError({ source, path: ['search', 'toolNames', unknown] }, `${key} has no such tool. ${advice}`)
}

/** What is known of an installed program or package. One that is absent is `installed: false`, not an error. */
export function inspect<Key extends string, Own extends string = never>(
  key: Key,
  options?: InspectOptions & { inspectors?: readonly (Inspector & Keyed<Own>)[] | undefined },
): Promise<InfoUnder<Key, Own>>
export async function inspect(key: string, options: InspectOptions = {}): Promise<PackageInfo> {
  const { search, fields, root, env, argv, cwd, platform, saved, ...own } = options
  validateConfig(own, source)
  is.text(key, { source, path: ['key'] })
  checkSearch(search ?? {}, { source, path: ['search'] })
  const config = own.extends
    ? await flattenConfig(own, root === undefined ? projectRoot(cwd) : resolve(cwd ?? '', root))
    : own
  const context = createContext(config, { root, env, argv, cwd, platform, saved }, HOST_FEATURES)
  const request = toRequest(key, [], { search, fields }, context)
  checkToolNames(request)

  async function locate(): Promise<Outcome | null> {
    const outcome = await findExecutable(request, context)
    for (const { path, verdict } of outcome?.attempts ?? []) {
      if (verdict.ok ? verdict.code === 'wrong-type' : verdict.code !== 'version-mismatch')
        await context.events.error(`${path}: ${verdict.reason}`, key)
    }
    return outcome && askAbout(outcome, context, 'executable')
  }
  return describe(request, locate, context)
}
