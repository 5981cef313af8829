import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import { findProgram, resolvePrograms } from 'unplugin-programs/core'
import { expect, test } from 'vitest'
import { shellCommand } from '../../../packages/core/src/base/text/quote.ts'
import { folder, says, script } from '../../support/files.ts'

const recipes = [{ name: 'frob', packages: { conda: 'frob' } }]

async function messageOf(programs: object, bin: string[], options: { only?: string[]; argv?: string[] } = {}) {
  const root = folder(Object.fromEntries(bin.map((name) => [`bin/${name}`, says(`${name} 1.0`)])))
  const { problems } = await resolvePrograms(
    { programs, recipes },
    { root, env: { PATH: join(root, 'bin') }, ...options },
  )
  return problems[0].message
}

test.each([
  ['programs install', { frob: '*' }, ['micromamba'], {}],
  ['programs install frob', { frob: { version: '2', optional: true } }, ['conda', 'frob'], {}],
  ["programs install 'frob@>=2'", { frob: '>=2' }, ['mamba', 'frob'], { only: ['frob'] }],
  ['programs install', { lilypond: '>=99' }, ['apt-get'], {}],
  [undefined, { frob: '*' }, ['apt-get'], {}],
  [undefined, { unheard: '*' }, ['micromamba'], {}],
  [undefined, { frob: '*' }, ['micromamba'], { argv: ['PROGRAMS_FROB=/gone'] }],
  [undefined, { frob: { command: './frob' } }, ['micromamba'], {}],
])('the offer is %s for %j beside %j', async (offer, programs, bin, options) => {
  expect(/^ {2}run: +(.*)\n {2}(?:install|override):/m.exec(await messageOf(programs, bin, options))?.[1]).toBe(offer)
})

test('an absent library gets the offer only if a package of it is known', async () => {
  const root = folder({ 'bin/brew': says('Homebrew 4.6.0') })
  const mac = { root, platform: 'darwin', env: { PATH: join(root, 'bin') } }
  const messageFor = async (key: string) =>
    (await resolvePrograms({ libraries: { [key]: '*' } }, mac)).problems[0].message
  expect(await messageFor('ossp-uuid')).toMatch(/^ {2}run: +programs install$/m)
  expect(await messageFor('unheard')).not.toContain('programs install')
})

test('a copy that objects to a variable gets a note on it, and no advice to install', async () => {
  const go = script('echo "go: cannot find GOROOT directory: $GOROOT" >&2; exit 2')
  const root = folder({ 'bin/go': go, 'bin/micromamba': says('2.0') })
  const env = { PATH: join(root, 'bin'), GOROOT: '/gone', USER: 'directory' }
  const { problems } = await resolvePrograms({ programs: { go: '>=99' } }, { root, env })
  expect(problems[0].message).toMatch(/note: +GOROOT holds "\/gone"/)
  expect(problems[0].message).not.toMatch(/^ +(?:run|install):/m)
})

test('an end user is not offered the command', async () => {
  const env = { PATH: folder({ micromamba: says('2.0') }) }
  const error = await findProgram('jq', '>=99', { env }).catch((thrown) => thrown)
  expect(error.message).toContain('install:')
  expect(error.message).not.toContain('programs install')
})

test.each(['sh', 'bash'])('%s reads a quoted command back as its words', (shell) => {
  const words = ["o'brien", 'R&D', 'my $app', 'a\\b', '', '~', '*', '>=1', 'a"b', 'two\nlines', '#', '!x', 'A=b']
  const command = shellCommand(['printf', '%s\\0', ...words], { platform: 'linux' })
  expect(execFileSync(shell, ['-c', command], { encoding: 'utf8' }).split('\0').slice(0, -1)).toEqual(words)
})

test.each([
  [{}, 'C:\\R&D\\python.exe', '"C:\\R&D\\python.exe" -V'],
  [{}, 'C:\\Python\\python.exe', 'C:\\Python\\python.exe -V'],
  [{ PSModulePath: 'a;b;c' }, "C:\\o'brien\\python.exe", '& "C:\\o\'brien\\python.exe" -V'],
  [{ PSModulePath: 'a;b;c' }, "C:\\my $app's\\python.exe", "& 'C:\\my $app''s\\python.exe' -V"],
  [{ MSYSTEM: 'MINGW64' }, 'C:/my $app/python.exe', "'C:/my $app/python.exe' -V"],
])('on Windows with %j, %s is quoted for that shell', (env, path, expected) => {
  expect(shellCommand([path, '-V'], { platform: 'win32', env })).toBe(expected)
})
