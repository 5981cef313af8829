// INI files as people write them, each with the settings and scripts that it declares.
import fc from 'fast-check'

interface Item {
  value: unknown
  written: string
}

const plain = (value: unknown): Item => ({ value, written: String(value) })
const textOf = (pieces: string[]) =>
  fc.array(fc.constantFrom(...pieces), { maxLength: 5 }).map((parts) => parts.join(''))
const WORDS = ['a', 'Zoë', '7', '=', '[x]', '日本', '#fff', 'b;c']

const integer = fc.integer().chain((value) => fc.constantFrom(plain(value), { value, written: `"${value}"` }))
const float = fc.oneof(
  fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => plain(value + 0)),
  fc.constantFrom({ value: 0.5, written: '.5' }, { value: 2, written: '+2.' }, { value: 1000, written: '1E3' }),
)
const quoted = fc.oneof(
  textOf([...WORDS, ' ', ' ; ', ' # ', "'", '"']).map((value) => ({
    value,
    written: `"${value.replaceAll('"', '\\"')}"`,
  })),
  textOf([...WORDS, ' ', ' ; ', '"', '\\']).map((value) => ({ value, written: `'${value}'` })),
)
const word = textOf(WORDS).filter(Boolean).map(plain)
const phrase = fc
  .array(fc.constantFrom(...WORDS, "O'Neil", 'C:\\x'), { maxLength: 3 })
  .map((words) => plain(words.join(' ')))
/** The value is the path from the project root. */
const path = (...names: string[]) =>
  fc
    .tuple(fc.constantFrom(...names), fc.constantFrom('"', "'"))
    .map(([value, quote]) => ({ value, written: value.includes(' ') ? quote + value + quote : value }))

export const FILES = { 'pages/a.txt': '', 'my fonts/b c.txt': '' }
const ITEMS = {
  integer,
  float,
  string: fc.oneof(quoted, word),
  dir: path('pages', 'my fonts', '.'),
  file: path(...Object.keys(FILES)),
}
const yesNo = fc.oneof(
  fc.constantFrom('yes', 'Y', 'true', 'ON', '1', '"yes"').map((written) => ({ value: true, written })),
  fc.constantFrom('no', 'n', 'False', 'off', '0').map((written) => ({ value: false, written })),
)

/** A section's title → the lines of one of its names, each as the items on it. */
const LINES = {
  ...Object.fromEntries(
    Object.entries(ITEMS).flatMap(([type, item]) => [
      [`option ${type}`, (type === 'string' ? fc.oneof(item, phrase) : item).map((one) => [[one]])],
      [`option ${type}s`, fc.array(fc.array(item, { maxLength: 3 }), { minLength: 1, maxLength: 2 })],
    ]),
  ),
  EXE_FILES: yesNo.map((one) => [[one]]),
  PL_FILES: path('out.js', 'made here.js').map((one) => [[one]]),
}

const entry = (title: string) =>
  fc.record({
    stem: fc.constantFrom('jobs', 'max-size', 'bin/x.js', 'größe', 'two words', '__proto__'),
    lines: LINES[title],
    equals: fc.constantFrom('=', ' = ', '\t=\t'),
    help: fc.constantFrom(null, 'how many?', 'a = b; or [c]'),
    place: fc.constantFrom('# @\n$', '; @\n\n  $', '$ ; @', '$\t# @'),
  })

const section = fc.constantFrom(...Object.keys(LINES)).chain((title) =>
  fc.record({
    title: fc.constant(title),
    heading: fc.constantFrom(
      `[${title}]`,
      `[ ${title.toUpperCase().replace(' ', '  ')} ]`,
      `\n; looks\n[${title.toLowerCase()}] ; more`,
    ),
    entries: fc.array(entry(title), { minLength: 1, maxLength: 3 }),
  }),
)

/** The file's lines, and each name that it declares with its section's title, its value and its help. */
export const iniFile = fc.array(section, { minLength: 1, maxLength: 4 }).map((sections) => {
  const declared: { title: string; name: string; value: unknown; help: string | null }[] = []
  const text = sections.flatMap(({ title, heading, entries }) => [
    heading,
    ...entries.flatMap(({ stem, lines, equals, help, place }) => {
      const name = declared.some((each) => each.name === stem) ? `${stem}${declared.length}` : stem
      const values = lines.flat().map(({ value }) => value)
      declared.push({ title, name, help, value: /^option .*s$/.test(title) ? values : values[0] })
      const [first, ...more] = lines.map((items) => name + equals + items.map(({ written }) => written).join(' '))
      return [help ? place.replace('@', help).replace('$', () => first) : first, ...more]
    }),
  ])
  return { lines: text.join('\n').split('\n'), declared }
})
