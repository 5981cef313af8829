import { createInterface } from 'node:readline'
import { log } from '@clack/prompts'
import { printable } from '../../base/text/printable.ts'
import { wrapMessage } from '../../base/text/wrap.ts'
import { columnsOf } from '../terminal/terminal.ts'
import { editLine, type Line } from './editor.ts'

export function hasTerminal(): boolean {
  return Boolean(process.stdin.isTTY && process.stderr.isTTY)
}

// Clack's mark, and two spaces.
const GUTTER = 3

let piped: AsyncIterator<string> | undefined

async function readPipedLine(): Promise<string | null> {
  piped ??= createInterface({ input: process.stdin, crlfDelay: Number.POSITIVE_INFINITY })[Symbol.asyncIterator]()
  // A pipe that stays open must keep the process alive only while a question waits. A file has no `ref`.
  process.stdin.ref?.()
  const next = await piped.next()
  process.stdin.unref?.()
  return next.done ? null : next.value.replace(/^\ufeff/, '')
}

/** Shows lines between the questions. */
export async function say(lines: readonly string[], level: 'info' | 'warn' = 'info'): Promise<void> {
  if (lines.length === 0) return
  const text = lines.map(printable).join('\n')
  if (!hasTerminal()) return void process.stderr.write(`${text}\n`)
  log[level](wrapMessage(text, columnsOf('stderr') - GUTTER), { output: process.stderr })
}

/** One line from the terminal, or from the pipe if there is none. Empty text is Enter; `null` is the end of the pipe. */
export async function askLine(question: string, line: Line): Promise<string | null> {
  const current = printable(line.current)
  const message = printable(question) + (current === '' ? '' : ` [${current}]`)
  if (hasTerminal()) return (await editLine(message, { ...line, current })).trim()
  process.stderr.write(`${message}: `)
  const typed = await readPipedLine()
  process.stderr.write(`${printable(typed ?? '')}\n`)
  return typed?.trim() ?? null
}
