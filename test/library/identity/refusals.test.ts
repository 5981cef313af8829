import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { callsOf, folder, says, script } from '../../support/files.ts'
import { check, pathOf } from '../../support/run.ts'
import { answering, checkFake } from './replay.ts'

describe('a program that refuses to work', () => {
  const noSdk = { stderr: 'The command could not be loaded:\n  No Acme SDKs were found.\n', exit: 145 }

  test('is passed over for a working copy, though it answers --help', async () => {
    const root = folder({ 'a/tool': answering({ '*': noSdk, '--help': 'Usage: tool' }), 'b/tool': says('tool 2.0') })
    const { programs } = await check(root, { tool: '*' }, { env: pathOf(root, 'a', 'b') })
    expect(programs.tool).toMatchObject({ ok: true, path: join(root, 'b/tool') })
    expect(callsOf(join(root, 'a/tool'))).toEqual(['--version'])
  })

  test.each([{}, { pattern: /(\d+\.\d+)/ }, { args: ['about'] }, { types: { Acme: '*' } }])(
    'is quoted, and no number is taken from it: %o',
    async (spec) => {
      const stderr = 'tool 3.1 requires Node.js 20 or later.\nYou have 18.2.\n'
      const { message, ...entry } = await checkFake('tool', answering({ '*': { stderr, exit: 1 } }), spec)
      expect(entry).toMatchObject({ installed: false, version: null, code: 'not-runnable' })
      expect(message.replace(/\s+/g, ' ')).toContain('tool 3.1 requires Node.js 20 or later. You have 18.2.')
    },
  )

  test('gives no number to a loose pattern, whatever its words', async () => {
    const source = answering({ '*': { stderr: 'Your licence for 7.2 has expired\n', exit: 1 } })
    expect(await checkFake('tool', source, { pattern: /(\d+\.\d+)/ })).toMatchObject({
      version: null,
      code: 'not-runnable',
    })
  })

  test('is known by giving one error to every question', async () => {
    const source = script('echo "[$$] the engine could not be loaded" >&2; exit 3')
    expect((await checkFake('tool', source)).code).toBe('not-runnable')
  })

  test.each([
    ['echoes each', script('echo "cannot open \\"$1\\"" >&2; exit 1')],
    ['has a usage text', answering({ '*': { stderr: 'That did not work\n', exit: 1 }, '--help': 'Usage: tool' })],
  ])('is not one that fails on the questions and %s', async (_, source) => {
    expect(await checkFake('tool', source)).toMatchObject({ ok: true, version: null, code: undefined })
  })
})

describe('a script that ignores its arguments', () => {
  test.each(['', 'Deployed to production.', 'Done. Disk usage: 40%'])(
    'and prints %j does its work once',
    async (words) => {
      const { path, ok } = await checkFake('deploy', answering({ '*': words }))
      expect([ok, callsOf(path)]).toEqual([true, ['--version']])
    },
  )

  test.each([
    'Usage: tool [-V] file',
    'tool: unknown option --version',
    'Could not find command "__version".',
    "Can't open --version",
  ])('is not one that prints %j', async (words) => {
    expect((await checkFake('tool', answering({ '*': words, '-V': 'tool 1.2' }))).version).toBe('1.2')
  })
})

describe("a project's way of asking that gets no version is a warning under no range", () => {
  const source = answering({ '--version': 'tool 1.2', quiet: '' })

  test.each([
    [{ pattern: /release (\S+)/ }, {}, '/release (\\S+)/ matches nothing in its answer: tool 1.2'],
    [{ args: ['--verison'] }, {}, 'asked "--verison", it exited with status 2: bad arguments'],
    [{}, { recipes: [{ name: 'tool', args: ['about'] }] }, 'asked "about"'],
  ])('%o %o', async (spec, config, words) => {
    const root = folder({ 'bin/tool': source })
    const { ok, programs, problems } = await check(root, { tool: spec }, config)
    expect([ok, programs.tool.ok, programs.tool.version]).toEqual([true, true, null])
    expect(problems).toMatchObject([{ code: 'version-unknown', severity: 'warning' }])
    expect(problems[0].message.replace(/\s+/g, ' ')).toContain(words)
  })

  test('but args that succeed and tell none are not', async () => {
    expect(await checkFake('tool', source, { args: ['quiet'] })).toMatchObject({ ok: true, code: undefined })
  })
})
