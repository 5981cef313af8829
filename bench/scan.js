// node bench/scan.js [--rounds 3] [--no-peers]
// `programs scan` on projects of growing size, beside knip's search for unlisted commands.
import { spawnSync } from 'node:child_process'
import { cpus } from 'node:os'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import { install } from './install.js'
import { bin, scratch } from './rounds.js'

const { values } = parseArgs({ options: { rounds: { type: 'string', default: '3' }, 'no-peers': { type: 'boolean' } } })
const TOOLS = ['ffmpeg', 'pandoc', 'dot', 'jq', 'magick']

const WRAPPER = `import { execFile } from 'node:child_process'
import { promisify } from 'node:util'
const start = promisify(execFile)
export async function run(file: string, args: string[]) {
  return (await start(file, args)).stdout
}
`

const logic = (id) => `
export interface Item${id} { id: number; name: string; tags: string[] }
export function total${id}(items: Item${id}[], pattern = /^item-(\\d+)$/): number {
  let sum = 0
  for (const { id, name, tags } of items) {
    const match = pattern.exec(name)
    if (match && tags.includes('counted')) sum += Number(match[1]) * id
  }
  return sum
}
`

/** About 2 kB of TypeScript. One file in 20 starts a program itself, and one in 20 through a wrapper in another file. */
function source(index) {
  const tool = TOOLS[Math.floor(index / 20) % TOOLS.length]
  const starting = {
    0: `import { execSync } from 'node:child_process'\nexecSync('${tool} --version | head -1')\n`,
    10: `import { run } from '../run.ts'\nawait run('${tool}', ['--version'])\n`,
  }
  const children = [1, 2].map((step) => `import '../${pathOf(index * 2 + step)}'\n`)
  return { head: starting[index % 20] ?? '', children, body: [1, 2, 3, 4, 5, 6].map(logic).join('') }
}

function pathOf(index) {
  return `part${Math.floor(index / 50)}/file${index}.ts`
}

/** The files import one another as a tree, so that knip reads all of them too. */
function project(count) {
  const files = Array.from({ length: count }, (_, index) => {
    const { head, children, body } = source(index)
    return [`src/${pathOf(index)}`, children.filter((_, step) => index * 2 + step + 1 < count).join('') + head + body]
  })
  const manifest = { name: 'bench', type: 'module', main: `src/${pathOf(0)}`, scripts: { docs: 'pandoc README.md' } }
  return scratch({ 'package.json': manifest, 'src/run.ts': WRAPPER, ...Object.fromEntries(files) })
}

const sizes = [1250, 2500, 5000, 10_000].map((files) => ({ files, cwd: project(files) }))
const rows = sizes.map((size) => ({ ...size, name: '`programs scan`', args: [bin, 'scan', '--json'], finds: TOOLS }))
if (!values['no-peers']) {
  const knip = join(install('knip', ['knip@6']), 'knip/bin/knip.js')
  rows.push({
    ...sizes[2],
    name: '`knip --include binaries`',
    args: [knip, '--include', 'binaries'],
    finds: ['pandoc'],
  })
}

// With this set, every Node process first parses the system's certificates.
const { NODE_EXTRA_CA_CERTS: _, ...env } = process.env
const times = rows.map(() => [])
for (let round = 0; round < Number(values.rounds); round++) {
  for (const [index, { name, args, cwd, finds }] of rows.entries()) {
    const start = performance.now()
    const { stdout, stderr } = spawnSync(process.execPath, args, { cwd, env, encoding: 'utf8' })
    times[index].push(performance.now() - start)
    if (!finds.every((tool) => stdout.includes(tool))) throw new Error(`${name} missed a program:\n${stdout}${stderr}`)
  }
}

console.log(
  `Medians of ${values.rounds} rounds on Node ${process.versions.node} and ${cpus().length} × ${cpus()[0].model}.\n`,
)
console.log('| | files | ms | ms for 1,000 files |\n| --- | --- | --- | --- |')
for (const [index, { name, files }] of rows.entries()) {
  const ms = times[index].toSorted((a, b) => a - b)[Math.floor(times[index].length / 2)]
  console.log(`| ${name} | ${files} | ${ms.toFixed(0)} | ${((ms * 1000) / files).toFixed(0)} |`)
}
