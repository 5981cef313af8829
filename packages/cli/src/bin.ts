#!/usr/bin/env node
import { main } from './main.ts'

// `programs why ffmpeg | head` closes the pipe early, which is no failure of ours.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error
})

process.exitCode = await main(process.argv.slice(2))

// A config's `fetch` that never settled may hold a timer or a socket. This timer holds nothing, and fires only then.
setTimeout(() => process.stdout.write('', () => process.stderr.write('', () => process.exit())), 50).unref()
