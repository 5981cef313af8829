#!/usr/bin/env node
import nodeModule from 'node:module'

// An older Node would stop at the first thing that it lacks, with a stack that names no cause.
if (typeof process.getBuiltinModule !== 'function') {
  console.error(`programs needs Node 20.19 or later, but ${process.execPath} is ${process.version}.`)
  process.exit(2)
}

// From Node 22.8 on. It holds for what is loaded after it.
const { enableCompileCache } = nodeModule as { enableCompileCache?(): unknown }
enableCompileCache?.()

void import('./main.ts').then(async ({ main }) => {
  process.exitCode = await main(process.argv.slice(2))
  // A config's `fetch` that never settled may hold a timer or a socket. This timer holds nothing, and fires only then.
  setTimeout(() => process.exit(), 100).unref()
})
