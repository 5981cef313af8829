// npm run bench -- [--rounds 21] [--only tools,native] [--no-peers]
// It prints the section "Figures" of docs/speed.md.
import { spawnSync } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { cpus, tmpdir } from 'node:os'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import which from 'which'
import { TABLES } from './contenders.js'
import { interleave, median } from './rounds.js'

const { values } = parseArgs({
  options: { rounds: { type: 'string', default: '21' }, only: { type: 'string' }, 'no-peers': { type: 'boolean' } },
})
const known = TABLES.flatMap(({ groups }) => Object.keys(groups))
const chosen = (values.only?.split(',') ?? known).filter((name) => !(values['no-peers'] && name === 'peers'))
if (chosen.some((name) => !known.includes(name)) || !(values.rounds >= 1)) {
  console.error(`--rounds takes a number, and --only some of ${known.join(',')}`)
  process.exit(2)
}

// With this set, every Node process first parses the system's certificates.
const { NODE_EXTRA_CA_CERTS: _, ...userEnv } = process.env
const scratch = mkdtempSync(join(tmpdir(), 'programs-bench-'))

function time({ cwd, command: [file, ...args], env, remove, mayFail }) {
  if (remove) rmSync(join(cwd, remove), { recursive: true, force: true })
  const start = performance.now()
  const { status, stdout, stderr } = spawnSync(file, args, { cwd, env: { ...userEnv, ...env }, encoding: 'utf8' })
  if (status !== 0 && !mayFail) throw new Error(`${file} ${args.join(' ')} failed:\n${stdout}${stderr}`)
  return performance.now() - start
}

/** The peak of the Node process itself, in MB: the programs that it starts are not ours to shrink. */
function peakMemory({ command: [file, ...args], ...row }) {
  const [meter, reading] = [join(scratch, 'meter.cjs'), join(scratch, 'peak')]
  writeFileSync(
    meter,
    `process.on('exit', () => require('fs').writeFileSync(${JSON.stringify(reading)}, String(process.resourceUsage().maxRSS)))`,
  )
  const once = () =>
    time({ ...row, command: [file, '--require', meter, ...args] }) && Number(readFileSync(reading, 'utf8')) / 1024
  return median(Array.from({ length: 5 }, once))
}

/** For each row, its time in each round. */
function measure(rows) {
  const times = interleave(rows, values.rounds, time)
  const [bare, plugged] = [times['vite build'], times['vite build with the plugin']]
  return bare ? { ...times, 'what the plugin adds': plugged.map((each, round) => each - bare[round]) } : times
}

function printTable(rows) {
  const times = measure(rows)
  console.log('| | ms | of the floor |\n| --- | --- | --- |')
  for (const [name, each] of Object.entries(times))
    console.log(`| ${name} | ${median(each).toFixed(0)} | ${(median(each) / median(times.floor)).toFixed(2)} |`)
  if (!rows['Node alone']) return
  const alone = peakMemory(rows['Node alone'])
  const [cold, warm] = ['--no-cache', 'second run'].map((kind) =>
    (peakMemory(rows[`check, ${kind}`]) - alone).toFixed(0),
  )
  console.log(`\nPeak memory over Node alone is ${cold} MB with \`--no-cache\`, and ${warm} MB on a second run.`)
}

try {
  console.log(
    `Medians of ${values.rounds} rounds on Node ${process.versions.node} and ${cpus().length} × ${cpus()[0].model}.`,
  )
  for (const { title, needs, groups } of TABLES) {
    if (!Object.keys(groups).some((name) => chosen.includes(name))) continue
    console.log(`\n### ${title}\n`)
    const missing = needs.filter((name) => !which.sync(name, { nothrow: true }))
    if (missing.length > 0) {
      console.log(`Not measured. These must be on PATH: ${missing.join(' ')}`)
      process.exitCode = 1
      continue
    }
    const wanted = Object.entries(groups).filter(([name], index) => index === 0 || chosen.includes(name))
    printTable(Object.assign({}, ...(await Promise.all(wanted.map(([, setUp]) => setUp(scratch))))))
  }
} finally {
  rmSync(scratch, { recursive: true, force: true })
}
