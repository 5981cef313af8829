// Holds recipes' conda-forge names against the file lists of the installed packages.
//   node scripts/conda-names.js jq dot       installs each recipe's package with micromamba, checks it and deletes it
//   node scripts/conda-names.js --in PREFIX… checks every recipe whose package is in one of these environments
import { execFileSync } from 'node:child_process'
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import { createJiti } from 'jiti'

const { CATALOG } = await createJiti(import.meta.url).import('../packages/core/src/catalog/recipes/index.ts')
const NAMED = CATALOG.filter(({ packages }) => packages?.conda)
const packagesOf = (recipe) => recipe.packages.conda.split(' ')

/** Name → record, with its `version`, `depends` and `files`. */
function recordsIn(prefix) {
  const folder = join(prefix, 'conda-meta')
  const files = readdirSync(folder).filter((file) => file.endsWith('.json'))
  return new Map(files.map((file) => JSON.parse(readFileSync(join(folder, file), 'utf8'))).map((it) => [it.name, it]))
}

/** The commands of these packages and of all that they bring. .NET's has a folder of its own, which activation adds to PATH. */
function commandsOf(names, records) {
  const brought = new Set(names)
  for (const name of brought) for (const spec of records.get(name)?.depends ?? []) brought.add(spec.split(/[ <>=]/)[0])
  const files = [...brought].flatMap((name) => records.get(name)?.files ?? [])
  return new Set(files.flatMap((file) => /(?:^|\/)(?:s?bin|lib\/dotnet)\/([^/]+)$/.exec(file)?.[1] ?? []))
}

function check(recipe, records) {
  const names = packagesOf(recipe)
  const commands = commandsOf(names, records)
  const found = [recipe.name, ...(recipe.commands ?? [])].some((command) => commands.has(command))
  const absent = (recipe.siblings ?? []).filter((sibling) => !commands.has(sibling))
  const note = absent.length > 0 ? `, without ${absent.join(' ')}` : ''
  console.log(`${found ? 'ok' : 'ABSENT'}\t${recipe.name}\t${names[0]} ${records.get(names[0]).version}${note}`)
  if (!found) process.exitCode = 1
}

function installAndCheck(name) {
  const recipe = NAMED.find((each) => each.name === name)
  if (!recipe) throw new Error(`No recipe named ${name} has a package of conda-forge.`)
  const root = mkdtempSync(join(tmpdir(), 'conda-names-'))
  const prefix = join(root, 'env')
  try {
    const options = ['--yes', '--root-prefix', root, '--prefix', prefix, '--override-channels', '--channel=conda-forge']
    execFileSync('micromamba', ['create', ...options, ...packagesOf(recipe)], {
      stdio: ['ignore', 'ignore', 'inherit'],
    })
    check(recipe, recordsIn(prefix))
  } finally {
    rmSync(root, { recursive: true, force: true })
  }
}

const { values, positionals } = parseArgs({ options: { in: { type: 'boolean' } }, allowPositionals: true })
if (positionals.length === 0) throw new Error('Name some recipes, or give --in and some environments.')
if (values.in) {
  const environments = positionals.map(recordsIn)
  for (const recipe of NAMED) {
    const records = environments.find((each) => packagesOf(recipe).every((name) => each.has(name)))
    if (records) check(recipe, records)
  }
} else {
  for (const name of positionals) installAndCheck(name)
}
