import type { Context } from '../../host/context.ts'
import type { InspectOptions, Inspector } from '../../model/inspector.ts'
import type { LibrarySpec, SearchLists } from '../../model/library.ts'
import { searchLists } from '../libraries/wanted.ts'
import { apache } from './packages/apache/apache.ts'
import { expat, iconv, osspUuid, sqlite } from './packages/libraries.ts'
import { postgresql } from './packages/postgresql.ts'

/** Each is made with `defineInspector`, the tools that it is handed and the file helpers, as a project's own is. */
const BUILT_IN: readonly Inspector[] = [apache, postgresql, sqlite, expat, iconv, osspUuid]

/** What a caller wants to know, and of which package. */
export interface Request {
  key: string
  /** The key, then the other spellings of it, under which a config may have declared the package. */
  spellings: readonly string[]
  inspector: Inspector | undefined
  fields: readonly string[] | undefined
  given: SearchLists
  defaults: SearchLists | null
  /** What the config declares under `libraries`. */
  declaredLibrary: LibrarySpec | undefined
}

function spellingsOf({ key, synonyms = [] }: Inspector): string[] {
  return [key, ...synonyms]
}

/** `commands` may tell the inspector where the key does not. */
export function toRequest(
  key: string,
  commands: readonly string[],
  { search, fields }: Pick<InspectOptions, 'search' | 'fields'>,
  context: Context,
): Request {
  const all = [...(context.config.inspectors ?? []), ...BUILT_IN]
  const [inspector] = [key, ...commands].flatMap((name) =>
    all.filter((each) => spellingsOf(each).includes(name) || each.aliases?.includes(name)),
  )
  const own = inspector ? spellingsOf(inspector) : []
  const libraries = new Map(Object.entries(context.config.libraries ?? {}))
  const [declared] = [key, ...own].flatMap((name) => libraries.get(name) ?? [])
  return {
    key,
    spellings: [...new Set([key, ...(own.includes(key) ? own : [])])],
    inspector,
    fields,
    given: searchLists([search], context),
    defaults: inspector ? searchLists([inspector.search], context) : null,
    declaredLibrary: typeof declared === 'string' ? { version: declared } : declared,
  }
}
