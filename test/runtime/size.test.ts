import { expect, test } from 'vitest'
import { says } from '../support/files.ts'
import { install, shipped } from './deploy.ts'

const BUDGET = 350_000
const LAZY = `import { find } from 'virtual:programs/lazy'\nglobalThis.find = find`

test.each([
  ['in the options', { programs: { ffmpeg: '>=5' } }, {}],
  ['for find', { programs: { ffmpeg: '>=5' } }, { 'main.js': LAZY }],
])('an app with one program %s keeps to its budget', async (_, options, files) => {
  const { code } = await shipped(options, files)
  expect(Buffer.byteLength(code)).toBeLessThan(BUDGET)
  expect(['-encoders', 'JohnMacFarlane', 'pg_config --', 'jiti'].filter((text) => code.includes(text))).toEqual([
    '-encoders',
  ])
})

test('an override that names another program is seen through, though its recipe was left behind', async () => {
  const { home, start } = install((await shipped({ programs: { ffmpeg: '>=2' } })).code, {
    'bin/pandoc': says('pandoc 3.1'),
  })
  expect((await start({ env: { PROGRAMS_FFMPEG: `${home}/bin/pandoc` } })).stderr).toMatch(
    /pandoc, not ffmpeg|not ffmpeg/,
  )
})

test('it runs where Node compiles no text for a script, and where the intrinsics are frozen', async () => {
  const { start } = install((await shipped({ programs: { tool: '*' } })).code, { 'bin/tool': says('1.0') })
  for (const flag of ['--disallow-code-generation-from-strings', '--frozen-intrinsics'])
    expect((await start({ flags: ['--no-warnings', flag] })).all).toBe('{"tool":"1.0"}')
})

// The largest recipes: each brings the code that reads a version from its package.
test.each(['pip', 'npm', 'gradle', 'cargo'])('an app that needs %s keeps to it too', async (name) => {
  const { code } = await shipped({ programs: { [name]: '>=1' } })
  expect(Buffer.byteLength(code)).toBeLessThan(BUDGET)
})
