// Compares what is read from each listed program with its Debian package's version. run.sh starts this.
import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { basename } from 'node:path'
import { resolvePrograms } from './dist/index.js'

function table(file, separator) {
  const lines = readFileSync(new URL(file, import.meta.url), 'utf8').split('\n')
  return lines.filter((line) => line !== '' && !line.startsWith('#')).map((line) => line.split(separator))
}

function upstreamVersion(name) {
  const [, version] = execFileSync('dpkg-query', ['--show', name], { encoding: 'utf8' }).trim().split('\t')
  return version.replace(/^\d+:|-[^-]*$/g, '').replace(/^.*really/, '')
}

/** The first three numbers decide, as far as both have them: vim prints 9.0 for 9.0.1378. */
function agree(read, expected) {
  const [a, b] = [read, expected].map((version) => (version.match(/\d+/g) ?? []).slice(0, 3).map(Number))
  const shared = Math.min(a.length, b.length)
  return (shared > 1 || b.length === 1) && a.slice(0, shared).every((number, index) => number === b[index])
}

const ownNumbers = new Map(table('own-numbers.tsv', '\t'))
const programs = table('list.txt', ' ').flatMap(([name, ...commands]) =>
  commands.map((command) => ({ command, name: basename(command), packaged: upstreamVersion(name) })),
)

function grade({ name, packaged }, version) {
  if (version === null) return 'unknown'
  if (agree(version, packaged)) return 'right'
  return ownNumbers.has(name) && agree(version, ownNumbers.get(name)) ? 'right, own number' : 'wrong'
}

// An empty recipe of the project's own hides the built-in one.
const modes = { 'with the catalog': [], 'without it': programs.map(({ name }) => ({ name })) }

for (const [mode, recipes] of Object.entries(modes)) {
  const config = {
    programs: Object.fromEntries(programs.map(({ name, command }) => [name, { command }])),
    recipes,
    cache: false,
    timeout: 30_000,
  }
  const report = await resolvePrograms(config, { root: process.env.HOME, argv: [] })
  const counts = { right: 0, 'right, own number': 0, unknown: 0, wrong: 0 }
  const unknown = []
  for (const program of programs) {
    const { version } = report.programs[program.name]
    const result = grade(program, version)
    counts[result]++
    if (result === 'wrong') console.log(`wrong: ${program.name} read as ${version}, packaged as ${program.packaged}`)
    if (result === 'unknown') unknown.push(program.name)
  }
  console.log(`unknown: ${unknown.join(' ')}`)
  console.log(`${programs.length} programs, ${mode}:`, counts)
}
