// Writes schema.json from the config's types, with their comments as descriptions. With --print, it only prints it.
import { writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { fileURLToPath } from 'node:url'

// It brings a TypeScript of its own, so it is installed for the tests, and not for a build from a git URL.
const { createGenerator } = createRequire(new URL('../test/', import.meta.url))('ts-json-schema-generator')
const at = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url))

/** What the validator asks of a field beyond its type, by the field's name. */
const LIMITS = {
  timeout: { minimum: 1, maximum: 2 ** 31 - 1 },
  command: { minItems: 1 },
  os: { minItems: 1 },
  pinned: { minItems: 1 },
  anyOf: { minProperties: 1 },
  types: { minProperties: 1 },
}

/** An inspector's, which are made of functions. */
const CODE_ONLY = ['category', 'fields']

/** A node without what JSON cannot hold, and with the definitions that it uses copied to `used`. `null` if nothing is left. */
function forJson(node, definitions, used) {
  const visit = (child) => forJson(child, definitions, used)
  if (typeof node !== 'object') return node
  if (node.format === 'regex' || node.not) return null
  // The generator drops the string of `string | false`. No field of ours takes `false` alone.
  if (String(node.enum) === 'false')
    return { description: node.description, anyOf: [{ type: 'string' }, { const: false }] }
  if (node.$ref) {
    const name = decodeURIComponent(node.$ref.split('/').at(-1))
    // An instance of a generic type has no name worth showing.
    if (!/^\w+$/.test(name)) return visit({ ...definitions[name], ...node, $ref: undefined })
    if (!used.has(name)) used.set(name, {}).set(name, visit(definitions[name]))
    return used.get(name) && node
  }
  const copy = { ...node }
  if (node.anyOf) copy.anyOf = node.anyOf.map(visit).filter(Boolean)
  if (copy.anyOf?.length === 1) return visit({ ...node, ...copy.anyOf[0], anyOf: undefined })
  if (node.items) copy.items = visit(node.items)
  if (typeof node.additionalProperties === 'object')
    copy.additionalProperties = visit(node.additionalProperties) ?? false
  if (node.properties) {
    const fields = Object.entries(node.properties).map(([name, field]) => [name, visit(field)])
    copy.properties = Object.fromEntries(fields.filter(([name, field]) => field && !CODE_ONLY.includes(name)))
    if (node.required?.some((name) => !copy.properties[name])) return null
  }
  // The fields that `extends` and `pinned` fill in.
  if (node.description?.startsWith('Written ')) copy.doNotSuggest = true
  return copy.anyOf?.length === 0 || copy.items === null ? null : copy
}

const options = {
  path: at('packages/core/src/model/config.ts'),
  skipTypeCheck: true,
  functions: 'hide',
  topRef: false,
  sortProps: false,
}
const { definitions, ...top } = createGenerator(options).createSchema('PluginOptions')
const used = new Map()
const schema = {
  ...forJson(top, definitions, used),
  title: 'programs.config.json',
  description: definitions.Config?.description,
}
schema.definitions = Object.fromEntries([...used].filter(([, node]) => node))
for (const { properties } of [schema, schema.definitions.ProgramSpec])
  for (const [name, limits] of Object.entries(LIMITS)) if (properties[name]) Object.assign(properties[name], limits)

const text = `${JSON.stringify(schema, null, 2)}\n`
if (process.argv.includes('--print')) process.stdout.write(text)
else writeFileSync(at('schema.json'), text)
