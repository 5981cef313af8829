import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { says } from '../../support/files.ts'
import { lacks } from '../../support/machine.ts'
import { cli } from '../../support/run.ts'
import { setUp, tools } from './set-up.ts'

describe.skipIf(lacks('tmux'))('in a terminal', () => {
  test('it shows what is allowed and found, and takes every form of answer', async () => {
    const { root, inTerminal, saved } = setUp({ programs: tools('abcdef') })
    const screen = inTerminal('configure')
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
    const { root, inTerminal, saved } = setUp({ programs: { tool: '>=2' } })
    const screen = inTerminal('configure')
    for (const text of ['old/tool', './gone', 'old/tool', 'old/tool']) await screen.answer('Path to tool', text)
    await screen.shows(/1\.0 does not satisfy >=2.*gone, which does not exist.*warning tool:.*exit status 0/s)
    expect(saved().programs.tool).toEqual({ path: join(root, 'old/tool'), insisted: { version: '1.0' } })
  })

  test('it asks for each setting and script, with the current value', async () => {
    const { inTerminal, saved } = setUp({ settings: 'build.ini' })
    const screen = inTerminal('configure')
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

  test('Tab completes a path, and lists the choices when there are several', async () => {
    const { root, inTerminal, saved } = setUp({ programs: tools('ab'), settings: { dirs: { type: 'dirs' } } })
    const screen = inTerminal('configure')
    const completes = async (question: string, typed: string, line: string) => {
      await screen.shows(new RegExp(`◆ +${question}`))
      screen.type(typed)
      await screen.shows(new RegExp(`${typed} *\\s*$`))
      screen.press('Tab')
      await screen.holds(question, line)
    }
    await completes('Path to a', '~/my', '~/my apps/')
    await completes('Path to a', 't', '~/my apps/tool')
    await screen.answer('Path to a', '')
    await completes('Path to b', 'bi', 'bin/')
    screen.press('Tab')
    await screen.shows(/^other +tool/m)
    await screen.answer('Path to b', 'other')
    await completes('dirs', '"old" my', '"old" my\\ apps/')
    await screen.answer('dirs', '')
    await screen.shows('exit status 0')
    expect(saved()).toMatchObject({
      programs: { a: { path: join(root, 'my apps/tool') }, b: { path: join(root, 'bin/other') } },
      settings: { dirs: ['old', 'my apps'] },
    })
  })

  test('the arrow keys bring back what was refused, and each choice is echoed', async () => {
    const { inTerminal, saved } = setUp({ programs: tools('ab'), settings: { jobs: { type: 'integer' } } })
    const screen = inTerminal('configure')
    for (const text of ['new/too', './gone']) await screen.answer('Path to a', text)
    await screen.holds('Path to a', '')
    for (const [key, line] of [
      ['Up', './gone'],
      ['Up', 'new/too'],
      ['Down', './gone'],
      ['Up', 'new/too'],
    ]) {
      screen.press(key)
      await screen.holds('Path to a', line)
    }
    await screen.answer('Path to a', 'l')
    await screen.answer('Path to b', '')
    await screen.answer('jobs', '12x')
    await screen.holds('jobs', '')
    screen.press('Up', 'BSpace', 'Enter')
    await screen.shows(
      /a: \S+new\/tool: version 3\.0 satisfies.*◇ +Path to b.*?\n│ +\S+bin\/tool.*b: \S+bin\/tool: .*jobs: 12\b.*exit status 0/s,
    )
    expect(saved().settings).toEqual({ jobs: 12 })
  })

  test('a list is split as it is in a flag, and quotes make several items', async () => {
    const settings = {
      fonts: { type: 'strings' },
      sizes: { type: 'integers' },
      dirs: { type: 'dirs' },
      both: { type: 'strings', default: ['a', 'b'] },
    }
    const answers = { fonts: 'DejaVu Sans', sizes: '320 640', dirs: 'my apps' }
    const [typed, flagged] = [setUp({ settings }), setUp({ settings })]
    await flagged.call(
      'configure',
      ...Object.entries(answers).map(([name, text]) => `--${name}=${text}`),
      '--both=c',
      '--both=d',
    )
    const screen = typed.inTerminal('configure')
    for (const [name, text] of Object.entries(answers)) await screen.answer(name, text)
    await screen.answer(`both.*\\['a' 'b'\\]`, "'c' 'd'")
    await screen.shows(/fonts: \["DejaVu Sans"\].*exit status 0/s)
    expect(typed.saved().settings).toEqual({
      fonts: ['DejaVu Sans'],
      sizes: [320, 640],
      dirs: ['my apps'],
      both: ['c', 'd'],
    })
    expect(typed.saved()).toEqual(flagged.saved())
  })

  test('a bin folder or a prefix stands for the program in it', async () => {
    const { root, inTerminal, saved } = setUp(
      { programs: tools('ab') },
      { 'empty/README': '', 'opt/bin/tool': says('tool 4.0') },
    )
    const screen = inTerminal('configure')
    for (const text of ['empty', 'old/', 'new']) await screen.answer('Path to a', text)
    await screen.answer('Path to b', '~/opt')
    await screen.shows(/neither it nor its bin holds tool.*old\/tool: version 1\.0 does not.*exit status 0/s)
    expect(saved().programs).toEqual({ a: { path: join(root, 'new/tool') }, b: { path: join(root, 'opt/bin/tool') } })
  })

  test('Ctrl-C saves nothing', async () => {
    const { root, inTerminal } = setUp({ programs: tools('ab') })
    const screen = inTerminal('configure')
    await screen.answer('Path to a', 'other')
    await screen.shows(/◆ +Path to b/)
    screen.press('C-c')
    await screen.shows(/Nothing was saved.*exit status 130/s)
    expect(existsSync(join(root, 'programs.local.json'))).toBe(false)
  })

  test('given values, it asks nothing', async () => {
    const { inTerminal } = setUp({ programs: tools('ab') })
    await inTerminal('configure', 'PROGRAMS_A=other').shows('exit status 0')
  })

  test("the 'prompt' handler asks during any check", async () => {
    const { inTerminal } = setUp({ programs: { tool: '>=3' }, on: { unknown: 'prompt' } })
    const screen = inTerminal()
    await screen.answer('Path to tool', 'my apps/tool')
    await screen.shows(/✓ +tool +>=3 +3\.0.*exit status 0/s)
  })
})

describe('with --interactive and a pipe', () => {
  test('it takes a line for each question, and keeps the rest as it is when they run out', async () => {
    const { root, piped, saved } = setUp({ programs: tools('ab'), settings: 'build.ini' })
    expect((await piped('\r\nold/tool\r\nother\r\n5')).exitCode).toBe(0)
    expect(saved()).toEqual({
      format: 1,
      programs: { a: { path: join(root, 'bin/tool') }, b: { path: join(root, 'bin/other') } },
      settings: { jobs: 5 },
    })
  })

  test('a bad flag is warned of, before the question that mends it, and the good ones hold', async () => {
    const { piped, saved } = setUp({ programs: tools('a'), settings: 'build.ini' })
    const flags = ['--jobs=many', '--colour', 'red', '--fonts', '--zoom', '2', 'PROGRAMS_B=x']
    const { exitCode, stderr } = await piped('\n8\nMono Serif\n', ...flags)
    expect(stderr).toMatch(
      /no flag --colour.*PROGRAMS_B names no.*Path to a.*"many" is refused.*how many.*--fonts needs a value.*fonts \(/s,
    )
    expect([exitCode, saved().settings]).toEqual([0, { jobs: 8, fonts: ['Mono', 'Serif'], zoom: 2 }])
  })

  test('it ends after the last question, though the pipe stays open', async () => {
    const { root, env } = setUp({ programs: tools('a') })
    const running = cli(['configure', '--interactive'], root, { env })
    running.stdin.write('other\n')
    expect((await running).exitCode).toBe(0)
  })
})
