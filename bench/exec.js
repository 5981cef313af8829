// node bench/exec.js [--rounds 31]
// What `programs exec` adds to a warm check. The command is `true`, and its own time is included.
import which from 'which'
import { medians, NAMES, scratch } from './rounds.js'

const programs = Object.fromEntries(NAMES.map((name) => [name, '*']))
const plain = scratch({ 'package.json': { programs } })
// A key that is not its command's name needs a launcher.
const renamed = Object.fromEntries(NAMES.map((name) => [`my-${name}`, { command: name }]))
const launched = scratch({ 'package.json': { programs: renamed } })
const exec = ['exec', which.sync('true')]

const ms = medians(
  {
    plainCheck: { cwd: plain, args: ['check'] },
    plainExec: { cwd: plain, args: exec },
    launchedCheck: { cwd: launched, args: ['check'] },
    launchedExec: { cwd: launched, args: exec },
  },
  31,
)

console.log('| | check, ms | exec, ms | added |\n| --- | --- | --- | --- |')
for (const [name, check, run] of [
  ["every copy is PATH's", ms.plainCheck, ms.plainExec],
  ['every program needs a launcher', ms.launchedCheck, ms.launchedExec],
])
  console.log(`| ${name} | ${[check, run, run - check].map((each) => each.toFixed(0)).join(' | ')} |`)
