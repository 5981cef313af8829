import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { resolvePrograms } from 'unplugin-programs/core'
import { describe, expect, test } from 'vitest'
import { callsOf, compile, folder, project, says, script, write } from '../../support/files.ts'
import { lacks } from '../../support/machine.ts'
import { check, cli, pathOf } from '../../support/run.ts'
import { typeErrors } from '../../support/typescript.ts'

describe('check', () => {
  const daemon = script(`case "$1" in
    --version) echo 'git version 2.40.0' ;;
    info) [ -e up ] && echo 'Server: running' || { echo 'Cannot connect to the daemon' >&2; exit 1; } ;;
    hang) sleep 60 ;;
  esac`)
  const checked = (root: string, spec: object) => check(root, { git: { command: 'bin/git', ...spec } })

  test("fails with the program's own error and the hint, and no install advice", async () => {
    const { programs, problems } = await checked(folder({ 'bin/git': daemon }), {
      check: { args: ['info'], hint: 'Start it.' },
    })
    expect([programs.git, problems[0].code]).toMatchObject([
      { installed: true, ok: false, version: '2.40.0' },
      'check-failed',
    ])
    expect(problems[0].message).toMatch(/"git info" failed.*Cannot connect to the daemon.*hint: +Start it\./s)
    expect(problems[0].message).not.toContain('install:')
  })

  test('needs the pattern to match, and each of a list to pass', async () => {
    const root = folder({ 'bin/git': daemon, up: '' })
    expect((await checked(root, { check: [{ args: ['info'], pattern: /^Server: run/ }] })).ok).toBe(true)
    const { problems } = await checked(root, { check: [{ args: ['info'] }, { args: ['info'], pattern: 'stopped' }] })
    expect(problems[0].message).toContain('its output does not match stopped')
  })

  test('that hangs has failed', async () => {
    const { problems } = await checked(folder({ 'bin/git': daemon }), {
      version: false,
      timeout: 200,
      check: { args: ['hang'] },
    })
    expect(problems[0]).toMatchObject({
      code: 'check-failed',
      message: expect.stringContaining('no answer within 200 ms'),
    })
  })

  test.skipIf(lacks('cc'))('is never cached, even where the version is', async () => {
    const root = folder({ 'package.json': {}, up: '' })
    compile(join(root, 'bin/tool'), '#include <stdio.h>\nint main() { puts("tool 1.0"); return !fopen("up", "r"); }')
    const programs = { tool: { check: { args: ['--version'] } } }
    await expect
      .poll(async () => (await cli(['why', 'tool'], root, { env: pathOf(root) })).stdout)
      .toContain('from the cache')
    expect((await check(root, programs)).ok).toBe(true)
    rmSync(join(root, 'up'))
    expect((await check(root, programs)).ok).toBe(false)
  })
})

describe('anyOf', () => {
  const tool = script(`case "$*" in --version) echo 'tool 28.0.0' ;; 'plug --version') echo 'plug 2.1.0' ;; esac`)
  const anyOf = { 'tool plug': '>=2', 'tool-plug': '>=1.29' }
  const pick = async (files: object, spec = {}, env = {}) => {
    const { programs, problems } = await check(folder(files), { it: { anyOf, ...spec } }, { env })
    return { ...programs.it, code: problems[0]?.code, message: problems[0]?.message }
  }

  test('takes the first that is met, and starts no later one', async () => {
    const root = folder({ 'bin/tool': tool, 'bin/tool-plug': says('1.29.2') })
    expect((await check(root, { it: { anyOf } })).programs.it).toMatchObject({
      choice: 'tool plug',
      args: ['plug'],
      version: '2.1.0',
    })
    expect(callsOf(join(root, 'bin/tool-plug'))).toEqual([])
    expect(await pick({ 'bin/tool-plug': says('1.29.2') })).toMatchObject({ ok: true, choice: 'tool-plug', args: [] })
  })

  test('lists them all when none is met', async () => {
    const { code, message } = await pick({ 'bin/tool-plug': says('1.0.0') })
    expect(code).toBe('version-mismatch')
    expect(message).toMatch(
      /needed: +tool plug >=2 or tool-plug >=1\.29\n.*tool-plug: version 1\.0\.0.*looked: +for tool /s,
    )
    expect(await pick({}, { optional: true })).toMatchObject({
      installed: false,
      choice: null,
      args: [],
      code: undefined,
    })
  })

  test("holds an override against the alternative that it is, and not against another's range", async () => {
    const files = { 'x/tool': says('tool 28.0.0'), 'x/tool-plug': says('1.29.2'), 'bin/tool': tool }
    expect(await pick(files, {}, { PROGRAMS_IT: 'x/tool' })).toMatchObject({ ok: false, code: 'not-found' })
    expect(await pick(files, {}, { PROGRAMS_IT: 'x/tool-plug' })).toMatchObject({ ok: true, choice: 'tool-plug' })
  })

  test('applies what stands beside it to each alternative, and leaves out those for other systems', async () => {
    const files = { 'x/tool': tool, 'x/tool-plug': says('3.0.0') }
    expect(await pick(files, { dirs: 'x', version: '>=3' })).toMatchObject({ ok: true, choice: 'tool-plug' })
    expect(await pick(files, { dirs: 'x', anyOf: { tool: { os: 'sunos' }, 'tool-plug': '*' } })).toMatchObject({
      choice: 'tool-plug',
    })
  })
})

describe('beside', () => {
  const files = { 'bin/main': says('1.0'), 'bin/side': says('1.0'), 'new/main': says('2.0'), 'new/side': says('2.0') }
  const side = { beside: 'main' }

  test('follows the copy that was taken, whatever the order of the keys', async () => {
    const root = folder(files)
    const { programs } = await check(root, { side, main: '>=2' }, { env: pathOf(root, 'bin', 'new') })
    expect([Object.keys(programs), programs.side.path]).toEqual([['side', 'main'], join(root, 'new/side')])
  })

  test("follows a person's answer", async () => {
    const on = { unknown: (event) => event.answer('new/main') }
    expect((await check(folder(files), { side, main: '>=2' }, { on })).programs.side.version).toBe('2.0')
  })

  test('holds when only that key is asked for', async () => {
    const root = folder(files)
    const env = { ...pathOf(root), PROGRAMS_MAIN: join(root, 'new/main') }
    const { programs } = await resolvePrograms({ programs: { main: '*', side } }, { root, env, only: ['side'] })
    expect(programs).toEqual({ side: expect.objectContaining({ version: '2.0' }) })
  })
})

test('under os, a program is neither looked for nor asked about elsewhere', async () => {
  const root = folder({ 'bin/tool': says('1.0') })
  const report = await check(root, { tool: { os: ['sunos'] } }, { on: { unknown: 'throw' } })
  expect(report).toMatchObject({
    ok: true,
    problems: [],
    programs: { tool: { installed: false, ok: false, path: null } },
  })
  expect(callsOf(join(root, 'bin/tool'))).toEqual([])
  expect((await check(root, { tool: { os: process.platform, version: '>=2' } })).ok).toBe(false)
})

test('of a list for env, the first that is set chooses', async () => {
  const root = folder({ a: says('1.0'), b: says('2.0') })
  const version = async (env: object) =>
    (await check(root, { tool: { env: ['ONE', 'TWO'] } }, { env })).programs.tool.version
  expect([await version({ ONE: './a', TWO: './b' }), await version({ ONE: '', TWO: './b' })]).toEqual(['1.0', '2.0'])
})

test.each([
  [
    { a: { beside: 'b' }, b: { beside: 'a' } },
    'programs.b.beside: these stand beside each other in a circle: a → b → a',
  ],
  [{ a: { anyOf: { b: { beside: 'a' } } } }, 'programs.a.anyOf.b.beside: these stand beside each other in a circle'],
  [{ ffmpeg: '*', a: { beside: 'ffmepg' } }, 'Did you mean "ffmpeg"?'],
  [{ a: { anyOf: {} } }, 'programs.a.anyOf: name at least one'],
  [{ a: { anyOf: { b: '*' }, command: 'c' } }, 'programs.a.command: this speaks of one program'],
  [{ a: { anyOf: { b: { optional: true } } } }, 'programs.a.anyOf.b.optional'],
  [{ a: { os: ['macos'] } }, 'programs.a.os[0]: "macos" is not a value of process.platform. Did you mean "darwin"?'],
  [{ a: { os: 'plan9' } }, 'programs.a.os: "plan9" is not allowed'],
  [{ a: { check: { hint: 'x' } } }, 'programs.a.check: a check needs "args"'],
  [
    { ffmpeg: { has: { codecs: ['x'] } } },
    'no kind "codecs". Its kinds are: encoders, decoders, muxers, demuxers, filters, protocols',
  ],
  [{ a: { has: { things: ['x'] } } }, 'programs.a.has.things: a has no kind "things"'],
])('%j is a config error', async (programs, message) => {
  await expect(check(folder(), programs)).rejects.toThrow(message)
})

test('the declarations know args, choice and os', async () => {
  const programs = {
    compose: { anyOf: { 'docker compose': '>=2', 'docker-compose': '>=1.29' } },
    'git lfs': '*',
    pod: { os: ['darwin'] },
    sh: { os: ['linux'] },
  }
  const root = project({ 'programs.config.json': { programs } })
  await cli(['types'], root)
  write(root, {
    'main.ts': `import programs from 'virtual:programs'
      import { find } from 'virtual:programs/lazy'
      const choice: 'docker compose' | 'docker-compose' = programs.compose.choice
      export const words: string[] = [choice, programs.compose.path, ...programs.compose.args, ...(await find('git lfs')).args]
      export const pod: string = programs.pod.ok ? programs.pod.path : ''
      // @ts-expect-error: absent on other systems, even where this file was written
      export const sh: string = programs.sh.path
      // @ts-expect-error: no such alternative
      programs.compose.choice === 'podman'
      // @ts-expect-error: no such key
      find('gti')`,
  })
  expect(await typeErrors(root)).toBe('')
})
