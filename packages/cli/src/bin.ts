#!/usr/bin/env node
import { join } from 'node:path'
import { requireCompiled, saveCompiled } from './code-cache.ts'

const { main } = requireCompiled(join(__dirname, 'main.cjs')) as typeof import('./main.ts')

void main(process.argv.slice(2), saveCompiled).then((status) => {
  process.exitCode = status
  // A config's `fetch` that never settled may hold a timer or a socket. This timer holds nothing, and fires only then.
  setTimeout(() => process.exit(), 100).unref()
})
