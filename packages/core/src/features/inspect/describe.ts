import * as is from '../../base/input/checks.ts'
import type { Context } from '../../host/context.ts'
import { stablePath } from '../../host/executables/stable-path.ts'
import type { Field, PackageInfo } from '../../model/inspector.ts'
import type { Outcome } from '../../programs/verdicts/outcome.ts'
import { knownLibrary } from '../libraries/wanted.ts'
import { commonReaders, libraryVersion } from './common-fields.ts'
import { confirmedLibrary } from './confirm-library.ts'
import { categories } from './define.ts'
import { belongsTo, findLibrary } from './library.ts'
import type { Request } from './request.ts'
import { createTools } from './tools.ts'

// These are known without reading anything, and are always given.
const GIVEN = ['key', 'name', 'category', 'installed', 'homeUrl', 'downloadUrl']

function hasLibrary({ key, inspector, given, defaults, declaredLibrary }: Request): boolean | 'maybe' {
  const names = [given, defaults].flatMap((lists) => (lists ? [lists.libNames, lists.soLibNames, lists.incNames] : []))
  if ([...names, ...(inspector ? [] : [given.libDirs, given.incDirs])].flat().length > 0) return true
  return !inspector && (declaredLibrary || knownLibrary(key)) ? 'maybe' : false
}

/** Reads a package's fields. `locate` finds its executable, and gives `null` for a package that has none. */
export async function describe(
  request: Request,
  locate: () => Promise<Outcome | null>,
  context: Context,
): Promise<PackageInfo> {
  const { key, inspector, fields, given, defaults } = request
  const library = hasLibrary(request)
  const readers = new Map(
    Object.entries({ ...commonReaders(library), ...inspector?.fields }) as [string, Field<unknown>][],
  )
  is.listOf(is.oneOf(...GIVEN, ...readers.keys()))(fields ?? [], { source: { name: 'inspect' }, path: ['fields'] })

  const outcome = await locate()
  const verdict = outcome?.taken?.verdict
  const taken = verdict?.ok || (verdict?.installed && verdict.code !== 'wrong-type') ? outcome?.taken : null
  const executable = taken ? { path: stablePath(taken.path) ?? taken.path, version: taken.verdict.version } : null
  const name = inspector?.name ?? inspector?.key ?? key
  const leads = inspector?.category?.name === categories.lib.name && !inspector.fields?.libDir
  const wanted = { key: inspector?.key ?? key, spec: request.declaredLibrary ?? {}, given, defaults, leads }
  const find = () =>
    outcome ? findLibrary(wanted, executable, context) : confirmedLibrary(wanted, name, fields, context)
  const tools = createTools({ name, readers, executable, search: given, defaults, library: find }, context)

  // A library's version is its own, and not that of another copy's tool.
  if (executable && inspector?.category?.name === categories.lib.name && !inspector.fields?.version) {
    const copy = await tools.library()
    if (copy && !belongsTo(copy, executable, context)) readers.set('version', libraryVersion)
  }
  // Neither an absent program, such as curl, nor a choice that failed is made up for by a library that is there.
  const byLibrary = outcome ? library === true && !outcome.choice : Boolean(library)
  const installed = executable !== null || (byLibrary && (await tools.library()) !== null)
  const values: [string, unknown][] = []
  for (const field of readers.keys()) {
    values.push([field, installed && (fields?.includes(field) ?? true) ? await tools.field(field) : null])
  }
  return {
    key,
    name,
    category: inspector ? (inspector.category?.name ?? null) : outcome ? null : categories.lib.name,
    installed,
    ...Object.fromEntries(values),
    homeUrl: inspector?.homeUrl ?? outcome?.requirement.recipe?.homeUrl ?? knownLibrary(key)?.homeUrl ?? null,
    downloadUrl: inspector?.downloadUrl ?? null,
  } as PackageInfo
}
