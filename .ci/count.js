// Adds up Vitest's JSON reports. What did not pass has failed: a skipped test, and a file that could not be loaded.
import { existsSync, readFileSync } from 'node:fs'

let [passed, failed] = [0, 0]
function fail(what) {
  console.log(what)
  failed++
}

for (const report of process.argv.slice(2)) {
  if (!existsSync(report)) fail(`no report: ${report}`)
  for (const file of existsSync(report) ? JSON.parse(readFileSync(report, 'utf8')).testResults : []) {
    if (file.assertionResults.length === 0) fail(`no test ran: ${file.name}`)
    for (const { status, fullName } of file.assertionResults) {
      if (status === 'passed') passed++
      else fail(`${status}: ${fullName}`)
    }
  }
}
console.log(`${passed} passed, ${failed} failed`)
process.exitCode = failed === 0 && passed > 0 ? 0 : 1
