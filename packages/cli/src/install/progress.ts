import { columnsOf, isTerminal, printable } from '#core'
import { coloursFor } from '../terminal/colours.ts'
import { tell } from '../terminal/output.ts'

const FRAMES = '⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏'

export interface Progress {
  /** The installer's latest line. */
  update(line: string): void
  note(text: string): void
  finish(ok: boolean, text: string): void
}

/** In a terminal, one line that follows the installer. In a log, a line when the step ends. */
export function showProgress(title: string, mayAskPassword: boolean): Progress {
  tell(`\n${printable(title)}`)
  const started = Date.now()
  const seconds = () => `${Math.round((Date.now() - started) / 1000)} s`
  const live = isTerminal('stderr') && process.env.TERM !== 'dumb'
  let latest = ''
  let frame = 0
  let drawn = false
  const draw = () => {
    const line = `${FRAMES[frame++ % FRAMES.length]} ${seconds()}  ${printable(latest.trim())}`
    process.stderr.write(`\r\x1b[2K${line.slice(0, columnsOf('stderr') - 1)}`)
    drawn = true
  }
  const clear = () => drawn && process.stderr.write('\r\x1b[2K')
  // Redrawing would wipe sudo's question, so such a step is drawn only when the installer speaks.
  const timer = live && !mayAskPassword ? setInterval(draw, 100) : undefined
  return {
    update(line) {
      latest = line || latest
      if (live && mayAskPassword) draw()
    },
    note(text) {
      clear()
      tell(`  ${printable(text)}`)
    },
    finish(ok, text) {
      clearInterval(timer)
      clear()
      const { green, red } = coloursFor('stderr')
      tell(`${ok ? green('✓') : red('✗')} ${printable(text)} (${seconds()})`)
    },
  }
}
