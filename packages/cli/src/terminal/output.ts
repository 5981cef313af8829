import { writeSync } from 'node:fs'
import { fitTerminal, isTerminal } from '#core'
import type { Stream } from './colours.ts'

/** A pipe or a file is written to directly: that is done when it returns, and spares loading Node's streams. */
export function write(stream: Stream, text: string): void {
  if (isTerminal(stream)) return void process[stream].write(text)
  const bytes = Buffer.from(text)
  for (let written = 0; written < bytes.length; ) {
    try {
      written += writeSync(stream === 'stdout' ? 1 : 2, bytes, written)
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException
      // `programs why ffmpeg | head` closes the pipe early, which is no failure of ours. Windows calls that EOF.
      if (code === 'EPIPE' || code === 'EOF') return
      if (code !== 'EAGAIN') throw error
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1)
    }
  }
}

/** A result, on stdout. */
export function print(text: string): void {
  write('stdout', `${text}\n`)
}

/** Anything else, on stderr, broken to the terminal's width. */
export function tell(text: string): void {
  write('stderr', `${fitTerminal(text)}\n`)
}

export function printJson(value: unknown): void {
  // JSON leaves these control characters as they are, and some terminals act on them. GitHub's runner acts on ##[name].
  print(
    JSON.stringify(value, null, 2).replace(
      /[\x7f-\x9f]|#(?=[^ -~]*#[^ -~]*\[)/g,
      (control) => `\\u00${control.charCodeAt(0).toString(16)}`,
    ),
  )
}
