// npm run bench -- [--rounds 21] [--no-peers]
import { spawnSync } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { cpus, tmpdir } from 'node:os'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import which from 'which'
import { setUp } from './contenders.js'
import { WORKLOAD } from './workload.js'

const { values } = parseArgs({
  options: { rounds: { type: 'string', default: '21' }, 'no-peers': { type: 'boolean' } },
})
const missing = Object.keys(WORKLOAD).filter((name) => !which.sync(name, { nothrow: true }))
if (missing.length > 0) {
  console.error(`The benchmark needs these programs on PATH: ${missing.join(' ')}`)
  process.exit(1)
}

// With this set, every Node process first parses the system's certificates.
const { NODE_EXTRA_CA_CERTS: _, ...env } = process.env
const scratch = mkdtempSync(join(tmpdir(), 'programs-bench-'))
const median = (numbers) => numbers.toSorted((a, b) => a - b)[Math.floor(numbers.length / 2)]

function time({ cwd, command: [file, ...args], remove, mayFail }) {
  if (remove) rmSync(join(cwd, remove), { recursive: true, force: true })
  const start = performance.now()
  const { status, stdout, stderr } = spawnSync(file, args, { cwd, env, encoding: 'utf8' })
  if (status !== 0 && !mayFail) throw new Error(`${file} ${args.join(' ')} failed:\n${stdout}${stderr}`)
  return performance.now() - start
}

/** The peak of the Node process itself, in MB: the programs that it starts are not ours to shrink. */
function peakMemory({ cwd, command: [file, ...args] }) {
  const [meter, reading] = [join(scratch, 'meter.cjs'), join(scratch, 'peak')]
  writeFileSync(
    meter,
    `process.on('exit', () => require('fs').writeFileSync(${JSON.stringify(reading)}, String(process.resourceUsage().maxRSS)))`,
  )
  const once = () =>
    time({ cwd, command: [file, '--require', meter, ...args] }) && Number(readFileSync(reading, 'utf8')) / 1024
  return median(Array.from({ length: 5 }, once))
}

try {
  const contenders = setUp(scratch, !values['no-peers'])
  const names = Object.keys(contenders)
  const times = Object.fromEntries(names.map((name) => [name, []]))
  // The first round warms the disk's cache and ours, and is not counted. Each round starts at another contender.
  for (let round = 0; round <= Number(values.rounds); round++) {
    for (const index of names.keys()) {
      const name = names[(index + round) % names.length]
      const ms = time(contenders[name])
      if (round > 0) times[name].push(ms)
    }
  }

  const ms = (name) => median(times[name])
  const row = (name, value) => console.log(`| ${name} | ${value.toFixed(0)} | ${(value / ms('floor')).toFixed(2)} |`)
  console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}, median of ${values.rounds} rounds\n`)
  console.log('| | ms | of the floor |\n| --- | --- | --- |')
  for (const name of names) row(name, ms(name))
  row(
    'what the plugin adds',
    median(times['vite build with the plugin'].map((each, round) => each - times['vite build'][round])),
  )

  const perProgram = (few, many) => `${(ms(few) / 20).toFixed(1)} ms of 20, ${(ms(many) / 200).toFixed(1)} ms of 200`
  console.log(`\nFor each program, --no-cache: ${perProgram('check --no-cache', '200 programs, --no-cache')}`)
  console.log(`For each program, second run: ${perProgram('check, second run', '200 programs, second run')}`)
  for (const name of ['check --no-cache', 'check, second run']) {
    console.log(
      `Peak memory over Node alone, ${name}: ${(peakMemory(contenders[name]) - peakMemory(contenders['Node alone'])).toFixed(1)} MB`,
    )
  }
} finally {
  rmSync(scratch, { recursive: true, force: true })
}
