import { createInterface, type Key } from 'node:readline'
import { styleText } from 'node:util'
import { S_BAR, S_STEP_ACTIVE, S_STEP_SUBMIT } from '@clack/prompts'
import { CancelledError } from '../../base/error.ts'
import { currentMachine } from '../../base/machine.ts'
import { completePath } from './complete.ts'

export interface Line {
  /** What Enter alone stands for. */
  current: string
  /** What the up arrow brings back, the oldest first. */
  refused: readonly string[]
  /** Whether Tab completes a path. */
  paths: boolean
}

/** Reads one line on the terminal. Clack's own text prompt has neither completion nor history, so it lends only its looks. */
export async function editLine(message: string, { current, refused, paths }: Line): Promise<string> {
  const { stdin: input, stderr: output } = process
  const paint = (colour: 'cyan' | 'green' | 'gray', text: string) =>
    output.hasColors() ? styleText(colour, text) : text
  const bar = paint('gray', S_BAR)
  output.write(`${bar}\n`)
  const editor = createInterface({
    input,
    output,
    prompt: `${paint('cyan', S_STEP_ACTIVE)}  ${message}\n${paint('cyan', S_BAR)}  `,
    history: [current, ...refused].filter(Boolean).reverse(),
    completer: (line: string) => (paths ? completePath(line, currentMachine()) : [[], line]),
  })

  // Before readline leaves the line, the question is drawn again as answered, with the default that Enter has taken.
  function onKey(_: unknown, key?: Key): void {
    if ((key?.name !== 'return' && key?.name !== 'enter') || process.env.TERM === 'dumb') return
    editor.setPrompt(
      `${paint('green', S_STEP_SUBMIT)}  ${message}\n${bar}  ${editor.line === '' ? paint('gray', current) : ''}`,
    )
    editor.prompt(true)
  }
  function stop(): void {
    input.off('keypress', onKey)
    editor.close()
  }
  input.prependListener('keypress', onKey)
  return new Promise((answered, cancelled) => {
    // With no listener for SIGINT, Ctrl-C closes it, as Ctrl-D does.
    const onClose = () => {
      stop()
      output.write('\n')
      cancelled(new CancelledError())
    }
    editor.once('close', onClose)
    editor.on('SIGCONT', () => editor.prompt(true))
    editor.once('line', (line) => {
      editor.off('close', onClose)
      stop()
      answered(line)
    })
    editor.prompt()
  })
}
