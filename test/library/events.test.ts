import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { expect, test } from 'vitest'
import { folder, project, says, script } from '../support/files.ts'
import { check, cli, node, pathOf } from '../support/run.ts'

const FILES = {
  'bin/slow': script('sleep 0.3; echo 1.0'),
  'bin/tool': says('tool 1.0'),
  'new/tool': says('tool 2.0'),
  'bin/dead': script('exit 127'),
}

test("questions come one at a time, once a key, in the config's order", async () => {
  const log = []
  const handler = async ({ type, key, value, message, error }) => {
    log.push([type, key, value?.split('/').at(-1) ?? null, Boolean(message && error)])
    await setTimeout(20)
    log.push('answered')
  }
  await check(folder(FILES), { slow: '*', absent: '*', tool: '*' }, { on: { confirm: handler, unknown: handler } })
  expect(log).toEqual([
    ['confirm', 'slow', 'slow', true],
    'answered',
    ['unknown', 'absent', null, true],
    'answered',
    ['confirm', 'tool', 'tool', true],
    'answered',
  ])
})

test('handlers run in order until one returns true', async () => {
  const ran = []
  const handler = (name: string, result: unknown) => async () => ran.push(name) && result
  await check(
    folder(),
    { absent: '*' },
    { on: { unknown: [handler('a', undefined), handler('b', 1), handler('c', true), handler('d', true)] } },
  )
  expect(ran).toEqual(['a', 'b', 'c'])
})

test('an answer is validated, and only a valid one is kept', async () => {
  const root = folder(FILES)
  const results = []
  const unknown = async (event) => {
    for (const answer of ['bin/tool', 'new/tool', 'bin/gone', 42])
      results.push((await event.answer(answer)) || event.error)
  }
  const report = await check(root, { tool: '>=2' }, { on: { unknown } })
  expect(results).toEqual([
    expect.stringContaining('1.0 does not satisfy >=2'),
    true,
    expect.stringContaining('does not exist'),
    expect.stringContaining('as text'),
  ])
  expect(report).toMatchObject({ ok: true, programs: { tool: { path: join(root, 'new/tool'), version: '2.0' } } })
})

test('confirm may replace what was found, even without awaiting its answer', async () => {
  const { programs } = await check(
    folder(FILES),
    { tool: '*' },
    { on: { confirm: (event) => void event.answer('new/tool') } },
  )
  expect(programs.tool.version).toBe('2.0')
})

test('info tells the progress, and error what should have worked', async () => {
  const seen = []
  const note = ({ type, key, message }) => void seen.push(`${type} ${key}: ${message}`)
  const root = folder(FILES)
  await check(root, { dead: '*' }, { on: { info: note, error: note } })
  expect(seen).toEqual([
    'info dead: Looking for dead',
    `info dead: Asking ${root}/bin/dead for its version`,
    `error dead: ${root}/bin/dead: it exited with status 127`,
  ])
})

test.each([
  ["'stdout'", { stdout: 'Path to absent\ndone', stderr: '' }],
  ["'stderr'", { stdout: 'done', stderr: 'Path to absent' }],
  ["'warn'", { stdout: 'done', stderr: 'Path to absent' }],
  ["['stderr', 'throw']", { stdout: 'threw Path to absent', stderr: 'Path to absent' }],
  ["'prompt'", { stdout: 'done', stderr: '' }],
])('the named handler %s, with an open pipe for input', async (name, output) => {
  const root = project({
    'main.js': `import { resolvePrograms } from 'unplugin-programs/core'
      console.log(await resolvePrograms({ programs: { absent: '*' }, on: { unknown: ${name} } }).then(() => 'done', (error) => 'threw ' + error.message))`,
  })
  expect(await node(['main.js'], root, { env: pathOf(root) })).toMatchObject(output)
})

test('an unknown handler name is a bad config', async () => {
  await expect(check(folder(), {}, { on: { info: 'stdot' } })).rejects.toThrow(
    'on.info: "stdot" is not allowed. Did you mean "stdout"?',
  )
})

test.each(['info', 'unknown'])('an %s handler that never settles does not cost the verdict', async (type) => {
  const root = project({
    'programs.config.mjs': `export default { programs: { absent: '*', gone: '*' }, on: { ${type}: () => new Promise(() => {}) } }`,
  })
  const { exitCode, stderr } = await cli([], root, { env: pathOf(root) })
  expect(exitCode).toBe(1)
  expect(stderr).toContain('gone: not found')
  expect(stderr.match(new RegExp(`on\\.${type} returned a promise that did not settle`, 'g'))).toHaveLength(1)
})
