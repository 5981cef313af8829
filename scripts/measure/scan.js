// Holds `programs scan` against the labels in scanned.tsv.
// Usage: node scripts/measure/scan.js FOLDER   where FOLDER has a clone of each project, named owner+name.
import { spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

const bin = fileURLToPath(new URL('../../packages/cli/dist/bin.cjs', import.meta.url))
const rows = readFileSync(new URL('scanned.tsv', import.meta.url), 'utf8')
  .trim()
  .split('\n')
  .slice(1)
const total = { right: 0, reported: 0, labelled: 0 }

for (const [repository, , labels] of rows.map((row) => row.split('\t'))) {
  const cwd = join(process.argv[2], repository.replace('/', '+'))
  const { stdout, stderr, error } = spawnSync(process.execPath, [bin, 'scan', '--json'], { cwd, encoding: 'utf8' })
  if (!stdout) throw new Error(`${cwd} was not scanned: ${error ?? stderr}`)
  const [reported, labelled] = [JSON.parse(stdout).used.map(({ name }) => name), labels.split(' ')]
  const missed = labelled.filter((name) => !reported.includes(name))
  const wrong = reported.filter((name) => !labelled.includes(name))
  console.log(`${repository}\tmissed: ${missed.join(' ')}\twrong: ${wrong.join(' ')}`)
  total.right += reported.length - wrong.length
  total.reported += reported.length
  total.labelled += labelled.length
}
console.log(`real: ${total.right} of ${total.reported}; found: ${total.right} of ${total.labelled}`)
