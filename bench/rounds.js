// Times whole processes in interleaved rounds.
import { spawnSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { cpus, tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { parseArgs } from 'node:util'
import which from 'which'
import { NATIVE } from './workload.js'

export const bin = fileURLToPath(new URL('../packages/cli/dist/bin.cjs', import.meta.url))

/** Those of the benchmark's native programs that this machine has. */
export const NAMES = Object.keys(NATIVE).filter((name) => which.sync(name, { nothrow: true }))

// With this set, every Node process first parses the system's certificates.
const { NODE_EXTRA_CA_CERTS: _, ...env } = process.env
export const median = (numbers) => numbers.toSorted((a, b) => a - b)[Math.floor(numbers.length / 2)]

/** A temporary folder with these files. An object is written as JSON. */
export function scratch(files) {
  const folder = mkdtempSync(join(tmpdir(), 'programs-bench-'))
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }))
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true })
    writeFileSync(join(folder, name), typeof content === 'string' ? content : JSON.stringify(content, null, 2))
  }
  return folder
}

function time({ cwd, args }) {
  const start = performance.now()
  const { status, stdout, stderr } = spawnSync(process.execPath, [bin, ...args], { cwd, env, encoding: 'utf8' })
  if (status !== 0) throw new Error(`programs ${args.join(' ')} failed:\n${stdout}${stderr}`)
  return performance.now() - start
}

/** For each row, what `timeOf` gives in each round. Each round starts at another row, and the first only warms the caches. */
export function interleave(rows, rounds, timeOf) {
  const names = Object.keys(rows)
  const times = Object.fromEntries(names.map((name) => [name, []]))
  for (let round = 0; round <= Number(rounds); round++) {
    for (const index of names.keys()) {
      const name = names[(index + round) % names.length]
      const ms = timeOf(rows[name])
      if (round > 0) times[name].push(ms)
    }
  }
  return times
}

/** Runs each `{ cwd, args }` of the command, and gives name → median ms. */
export function medians(rows, rounds) {
  const { values } = parseArgs({ options: { rounds: { type: 'string', default: String(rounds) } } })
  const times = interleave(rows, values.rounds, time)
  const machine = `Node ${process.versions.node} and ${cpus().length} × ${cpus()[0].model}`
  console.log(`Medians of ${values.rounds} rounds on ${machine}, with ${NAMES.length} programs.\n`)
  return Object.fromEntries(Object.entries(times).map(([name, each]) => [name, median(each)]))
}
