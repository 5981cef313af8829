import * as is from '../../base/input/checks.ts'
import { inside, throwConfigError } from '../../base/input/place.ts'
import type { Inspector } from '../../model/inspector.ts'
import { CONF_OPTIONS, SEARCH_OPTIONS } from '../../model/library.ts'

const names = is.oneOrMore(is.text)
const listFields = (options: readonly string[]) => Object.fromEntries(options.map((option) => [option, names]))

export const checkSearch: is.Check = is.fields({
  ...listFields([...SEARCH_OPTIONS, ...CONF_OPTIONS]),
  toolNames: is.mapOf(names),
})

export const checkLibrary: is.Check = is.rangeOr(
  is.fields({
    version: is.range,
    neededBy: is.listOf(is.fields({ by: is.text, version: is.range, tolerated: is.flag })),
    headerOnly: is.flag,
    optional: is.flag,
    onFail: is.onFail,
    hint: is.anyText,
    pkgConfig: (value, place) => value === false || is.text(value, place),
    versionMacros: names,
    ...listFields(SEARCH_OPTIONS),
  }),
)

const withAnswer = is.fields({ read: is.callable, answer: is.oneOf('text', 'version', 'port', 'dir', 'file') })

const inspectorFields = is.fields({
  key: is.text,
  aliases: is.listOf(is.text),
  synonyms: is.listOf(is.text),
  name: is.text,
  homeUrl: is.text,
  downloadUrl: is.text,
  search: checkSearch,
  category: is.expecting('what defineCategory returns', (value) => is.isRecord(value) && Array.isArray(value.required)),
  fields: is.mapOf((value, place) => (is.isRecord(value) ? withAnswer : is.callable)(value, place)),
})

export const checkInspector: is.Check = (value, place) => {
  inspectorFields(value, place)
  const { key, category, fields = {} } = value as Inspector
  is.text(key, inside(place, 'key'))
  const missing = category?.required.find((name) => !fields[name])
  if (missing)
    throwConfigError(inside(place, 'fields'), `the category ${category?.name} requires the field "${missing}"`)
}
