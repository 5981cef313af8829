import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { folder, readJson, says } from '../support/files.ts'
import { lacks } from '../support/machine.ts'
import { bin, cli, pathOf } from '../support/run.ts'
import { terminal } from '../support/terminal.ts'

const INI =
  '[option integer]\n# how many?\njobs = 2\n[option strings]\nfonts = Serif\n[option float]\nzoom = 1\n[EXE_FILES]\n# install the viewer?\nview.js = no\n'

function setUp(config: object) {
  const root = folder({
    'programs.config.json': config,
    'build.ini': INI,
    'bin/tool': says('tool 2.0'),
    'bin/other': says('tool 2.5'),
    'my apps/tool': says('tool 3.0'),
    'old/tool': says('tool 1.0'),
  })
  const env = { ...pathOf(root, 'bin', 'old'), HOME: root }
  return { root, env, saved: () => readJson(root, 'programs.local.json') }
}
const tools = (keys: string) =>
  Object.fromEntries([...keys].map((key) => [key, { command: 'tool', version: '>=2', optional: true }]))

describe.skipIf(lacks('tmux'))('in a terminal', () => {
  test('it shows what is allowed and found, and takes every form of answer', async () => {
    const { root, env, saved } = setUp({ programs: tools('abcdef') })
    const screen = terminal([process.execPath, bin, 'configure'], root, env)
    await screen.shows(
      /Allowed: >=2.*Found: \S+bin\/tool: version 2\.0 satisfies.*Found: \S+old\/tool: version 1\.0 does not.*Path to a \[\S+bin\/tool\]/s,
    )
    const answers = {
      a: '',
      b: 'other',
      c: `'${root}/my apps/tool' `,
      d: '~/my\\ apps/tool',
      e: 'my apps/tool',
      f: 'none',
    }
    for (const [key, text] of Object.entries(answers)) await screen.answer(`Path to ${key}`, text)
    await screen.shows('exit status 0')
    const dropped = { path: join(root, 'my apps/tool') }
    expect(saved().programs).toEqual({
      a: { path: join(root, 'bin/tool') },
      b: { path: join(root, 'bin/other') },
      c: dropped,
      d: dropped,
      e: dropped,
      f: { path: null },
    })
  })

  test('a bad answer gets the reason and the question again, and counts the second time in a row', async () => {
    const { root, env, saved } = setUp({ programs: { tool: '>=2' } })
    const screen = terminal([process.execPath, bin, 'configure'], root, env)
    for (const text of ['old/tool', './gone', 'old/tool', 'old/tool']) await screen.answer('Path to tool', text)
    await screen.shows(/1\.0 does not satisfy >=2.*gone, which does not exist.*warning tool:.*exit status 0/s)
    expect(saved().programs.tool).toEqual({ path: join(root, 'old/tool'), insisted: { version: '1.0' } })
  })

  test('it asks for each setting and script, with the current value', async () => {
    const { root, env, saved } = setUp({ settings: 'build.ini' })
    const screen = terminal([process.execPath, bin, 'configure'], root, env)
    await screen.answer('jobs \\(integer\\): how many\\? \\[2\\]', 'many')
    await screen.shows('jobs: "many" is refused; expected an integer')
    await screen.answer('jobs', '8')
    await screen.answer('fonts.*\\[Serif\\]', '"Noto Sans" Mono')
    await screen.answer('zoom', '')
    await screen.answer('view.js.*install the viewer\\? \\[no\\]', 'y')
    await screen.shows('exit status 0')
    expect(saved()).toEqual({
      format: 1,
      settings: { jobs: 8, fonts: ['Noto Sans', 'Mono'] },
      scripts: { 'view.js': true },
    })
  })

  test('Ctrl-C saves nothing', async () => {
    const { root, env } = setUp({ programs: tools('ab') })
    const screen = terminal([process.execPath, bin, 'configure'], root, env)
    await screen.answer('Path to a', 'other')
    await screen.shows(/◆ +Path to b/)
    screen.press('C-c')
    await screen.shows(/Nothing was saved.*exit status 130/s)
    expect(existsSync(join(root, 'programs.local.json'))).toBe(false)
  })

  test('given values, it asks nothing', async () => {
    const { root, env } = setUp({ programs: tools('ab') })
    await terminal([process.execPath, bin, 'configure', 'PROGRAMS_A=other'], root, env).shows('exit status 0')
  })

  test("the 'prompt' handler asks during any check", async () => {
    const { root, env } = setUp({ programs: { tool: '>=3' }, on: { unknown: 'prompt' } })
    const screen = terminal([process.execPath, bin], root, env)
    await screen.answer('Path to tool', 'my apps/tool')
    await screen.shows(/✓ +tool +>=3 +3\.0.*exit status 0/s)
  })
})

describe('with --interactive and a pipe', () => {
  test('it takes a line for each question, and keeps the rest as it is when they run out', async () => {
    const { root, env, saved } = setUp({ programs: tools('ab'), settings: 'build.ini' })
    expect(
      (await cli(['configure', '--interactive'], root, { env, input: '\r\nold/tool\r\nother\r\n5' })).exitCode,
    ).toBe(0)
    expect(saved()).toEqual({
      format: 1,
      programs: { a: { path: join(root, 'bin/tool') }, b: { path: join(root, 'bin/other') } },
      settings: { jobs: 5 },
    })
  })

  test('it ends after the last question, though the pipe stays open', async () => {
    const { root, env } = setUp({ programs: tools('a') })
    const running = cli(['configure', '--interactive'], root, { env })
    running.stdin.write('other\n')
    expect((await running).exitCode).toBe(0)
  })
})
