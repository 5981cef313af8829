import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import Ajv from 'ajv'
import { expect, test } from 'vitest'
import { validateConfig } from '../../packages/core/src/project/validation/config.ts'
import { repository } from '../support/machine.ts'
import { node } from '../support/run.ts'

const text = readFileSync(createRequire(import.meta.url).resolve('unplugin-programs/schema.json'), 'utf8')
const schema = JSON.parse(text)
const bySchema = new Ajv({ strict: false }).compile(schema)

function complaintOf(config: unknown) {
  try {
    validateConfig(config, { name: 'config' })
    return null
  } catch (error) {
    return error.message
  }
}

const followed = (node) => (node.$ref ? schema.definitions[node.$ref.split('/').at(-1)] : node)
const REQUIRED = { name: 'a', key: 'a', by: 'a', path: 'a', version: '1', type: 'string', args: ['a'] }

/** Each place in a config, with its schema and a function that makes a config which has a value there. */
function* placesIn(given, place = '', put = (value) => value, inside = []) {
  if (inside.includes(given.$ref)) return
  const [node, around] = [followed(given), given.$ref ? [...inside, given.$ref] : inside]
  // We write these ourselves.
  if (given.doNotSuggest) return
  yield { place, node, put }
  for (const option of node.anyOf ?? []) yield* placesIn(option, place, put, around)
  if (node.items) yield* placesIn(node.items, `${place}[0]`, (value) => put([value]), around)
  if (typeof node.additionalProperties === 'object')
    yield* placesIn(node.additionalProperties, `${place}.*`, (value) => put({ linux: value }), around)
  // A kind of feature needs `args` or a function, which the types leave open.
  const required = [...(node.required ?? []), ...(given.$ref?.endsWith('/FeatureKind') ? ['args'] : [])]
  const base = Object.fromEntries(required.map((name) => [name, REQUIRED[name]]))
  for (const [name, field] of Object.entries(node.properties ?? {}))
    yield* placesIn(field, `${place}.${name}`, (value) => put({ ...base, [name]: value }), around)
}

const PLACES = [...placesIn(schema)]

/** A default is held against its setting's type later, and `afterInstall` may name an installer that shows no advice. */
const LOOSELY_CHECKED = /\.default|\.afterInstall/

test('schema.json is what scripts/schema.js makes of the types today', async () => {
  expect((await node(['scripts/schema.js', '--print'], repository, { stripFinalNewline: false })).stdout).toBe(text)
})

test('every field that one writes by hand has a description', () => {
  const { ProgramSpec, Stub, ScanOptions, CheckSpec } = schema.definitions
  const fields = [schema, ProgramSpec, Stub, ScanOptions, CheckSpec].flatMap(({ properties }) =>
    Object.entries(properties),
  )
  expect(fields.filter(([, { description }]) => !description).map(([name]) => name)).toEqual([])
})

test('the schema has each field that the validator knows, but for those that take only a function', () => {
  const missing = PLACES.filter(
    ({ node, place }) => node.additionalProperties === false && !LOOSELY_CHECKED.test(place),
  ).flatMap(({ place, node, put }) => {
    const [, known] = /Choose from: (.*)\./.exec(complaintOf(put({ ['?'.repeat(40)]: 1 }))) ?? []
    const unlisted = known?.split(', ').filter((name) => !node.properties?.[name]) ?? []
    const takesJson = (name: string) =>
      !/expected (?:a function|what defineCategory)/.test(
        `${complaintOf(put({ [name]: 1 }))} ${complaintOf(put({ [name]: { a: 1 } }))}`,
      )
    return unlisted.filter(takesJson).map((name) => `${place}.${name}`)
  })
  expect(missing).toEqual([])
})

/** What only the validator can judge: the syntax of a range or a pattern, and one field against another. */
const BEYOND_A_SCHEMA = /not a valid range|the pattern has no group|say how to list|"anyOf"/

test('the schema and the validator agree on a value of each kind in each place', () => {
  const differences = PLACES.filter(({ place }) => !LOOSELY_CHECKED.test(place)).flatMap(({ place, node, put }) => {
    const values = [true, false, null, 0, 7, '1', 'linux', [], ['1'], [7], {}, { unknown: 7 }, ...(node.enum ?? [])]
    return values.flatMap((value) => {
      const [complaint, valid] = [complaintOf(put(value)), bySchema(put(value))]
      const agreed = valid ? complaint === null || BEYOND_A_SCHEMA.test(complaint) : complaint !== null
      return agreed ? [] : `${place} = ${JSON.stringify(value)}: ${complaint ?? 'only the schema refuses it'}`
    })
  })
  expect([PLACES.length > 150, [...new Set(differences)]]).toEqual([true, []])
})
