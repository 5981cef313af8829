import { join } from 'node:path'
import { expect, test } from 'vitest'
import { unbroken, widthOf, wrapLine, wrapMessage } from '../../packages/core/dist/internal.js'
import { folder, says, script } from '../support/files.ts'
import { lacks } from '../support/machine.ts'
import { bin, cli, pathOf } from '../support/run.ts'
import { terminal } from '../support/terminal.ts'

const DEEP = 'a folder/with a long name/bin'

function setUp() {
  const root = folder({
    [`${DEEP}/openssl`]: says('LibreSSL 2.1.0'),
    [`${DEEP}/daemon`]: script('[ "$1" = ping ] && exit 1; echo "daemon 4.0"'),
    'programs.config.json': {
      programs: {
        openssl: { types: { OpenSSL: '>=300', LibreSSL: '>=3.3' }, hint: 'The signing step needs it. '.repeat(5) },
        daemon: { check: { args: ['ping'] } },
        'a-program-with-a-long-name': '>=1',
        pod: { os: 'aix' },
      },
    },
  })
  return { root, env: pathOf(root, DEEP) }
}

test.skipIf(lacks('tmux'))('a report fits a terminal of 80 columns, with its paths and commands whole', async () => {
  const { root, env } = setUp()
  const { shows, screen } = terminal(['/bin/sh', '-c', 'stty cols 80; "$@"', 'sh', process.execPath, bin], root, env)
  await shows('exit status 1')
  const lines = screen()
    .split('\n')
    .map((line) => line.trimEnd())
  const save = 'programs configure PROGRAMS_A_PROGRAM_WITH_A_LONG_NAME=/path/to/a-program-with-a-long-name'
  // That command is longer than the terminal is wide.
  expect(lines.filter((line) => line.length > 80).map((line) => line.trim())).toEqual([save])
  expect(lines.filter((line) => line.includes(join(root, DEEP, 'daemon'))).length).toBeGreaterThan(1)
})

test('in a pipe each program has one line, which tells what is amiss', async () => {
  const { root, env } = setUp()
  const rows = (await cli([], root, { env })).stdout.split('\n').map((line) => line.split(/ {2,}/))
  expect(rows.slice(1).map(([mark, , , found]) => `${mark} ${found}`)).toEqual([
    '✗ LibreSSL 2.1.0',
    '✗ 4.0, check failed',
    '✗ not found',
    '- not needed here',
  ])
})

test.each([
  [
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    '  tried:    one two three four PIECE: it is too old',
  ],
  ['C:\\Program Files (x86)\\A B\\tool.exe', '  looked:   in one two three four five PIECE, and elsewhere too'],
  ['"programs init git node"', 'Nothing is declared in this folder, so write PIECE now.'],
  ['>= 3.9', 'tool: this version of it does not, sad to say, satisfy PIECE at all'],
])('%s is never broken, and no word is lost', (piece, template) => {
  const message = template.replace('PIECE', () => piece)
  for (let width = 40; width <= 80; width++) {
    const wrapped = wrapMessage(message, width)
    expect([wrapped.includes(piece), wrapped.split(/\s+/)]).toEqual([true, message.split(/\s+/)])
    expect(wrapped.split('\n').filter((line) => line.length > width && piece.length < width)).toEqual([])
  }
})

test('a piece that is marked stays whole, with the text that touches it', () => {
  const command = 'winget install --exact --id Some.Long.Name'
  expect(wrapLine('  install:  ', ['for a newer one (', unbroken(command), '), or see the page'], 50)).toEqual([
    '  install:  for a newer one',
    `    (${command}),`,
    '            or see the page',
  ])
})

test.each([
  ['日本語', 6],
  ['e\u0301', 1],
  ['🚀', 2],
  ['👨‍👩‍👧', 2],
  ['✓ é', 3],
])('%s takes %i columns', (text, columns) => {
  expect(widthOf(text)).toBe(columns)
})
