import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { callsOf, folder, says, script } from '../../support/files.ts'
import { lacks } from '../../support/machine.ts'
import { bin, check, cli, isAlive, pathOf, run } from '../../support/run.ts'
import { terminal } from '../../support/terminal.ts'

const pidsIn = (root: string) =>
  existsSync(join(root, 'pids')) ? readFileSync(join(root, 'pids'), 'utf8').trim().split(/\s+/) : []

// It ignores SIGTERM, and has a child, a child in a session of its own, and an orphan in another.
const STUBBORN = script(`trap '' TERM INT
sleep 100 & a=$!
setsid sleep 100 & b=$!
c=$(setsid sleep 100 >/dev/null 2>&1 & echo $!)
echo $$ $a $b $c >> pids
wait`)

test('a probe has no shell, no input, the C locale, and the root as its folder', async () => {
  const root = folder({
    'bin/tool': script('printf "%s\\n" "$1" "$LC_ALL" "$(pwd -P)" "$(cat)" > seen; echo 1.0'),
    'sub/x': '',
  })
  await check(root, { tool: { args: ['$(touch pwned); *'] } }, { env: { LC_ALL: 'de_DE.UTF-8' } })
  expect(readFileSync(join(root, 'seen'), 'utf8')).toBe(`$(touch pwned); *\nC\n${root}\n\n`)
})

test('programs are probed in parallel', async () => {
  const waitsFor = (other: string) =>
    script(`touch "$0.up"; until [ -e bin/${other}.up ]; do sleep 0.01; done; echo 1.0`)
  expect((await check(folder({ 'bin/a': waitsFor('b'), 'bin/b': waitsFor('a') }), { a: '1', b: '1' })).ok).toBe(true)
})

test.skipIf(lacks('setsid'))('one that hangs is ended with its whole tree, and not asked again', async () => {
  const root = folder({ 'bin/tool': STUBBORN })
  const { programs, problems } = await check(root, { tool: { timeout: 1500 } })
  expect([programs.tool.installed, programs.tool.ok, problems[0].code]).toEqual([true, false, 'timed-out'])
  expect(pidsIn(root)).toHaveLength(4)
  await expect.poll(() => pidsIn(root).filter(isAlive)).toEqual([])
})

test.skipIf(lacks('setsid')).each(['SIGINT', 'SIGTERM'])('%s ends the running probes, and then us', async (signal) => {
  const root = folder({ 'bin/tool': STUBBORN })
  const running = cli(['tool'], root, { env: pathOf(root) })
  await expect.poll(() => pidsIn(root), { timeout: 8000 }).toHaveLength(4)
  running.kill(signal)
  expect((await running).signal).toBe(signal)
  await expect.poll(() => pidsIn(root).filter(isAlive)).toEqual([])
})

test.skipIf(lacks('tmux', 'setsid'))('a terminal shows what is awaited, and Ctrl-C leaves nothing behind', async () => {
  const root = folder({ 'bin/slow': STUBBORN, 'bin/quick': says('quick 1.0') })
  const screen = terminal([process.execPath, bin, 'quick', 'slow'], root, pathOf(root))
  await screen.shows(/Waiting for slow\s*$/)
  await expect.poll(() => pidsIn(root)).toHaveLength(4)
  screen.press('C-c')
  await screen.shows('exit status 130')
  await expect.poll(() => pidsIn(root).filter(isAlive)).toEqual([])
})

test('a daemon that holds the pipe neither holds up the check nor stays', async () => {
  const root = folder({ 'bin/tool': script('sleep 1000 & echo $! > pids; echo tool 1.0') })
  onTestFinished(() =>
    pidsIn(root)
      .filter(isAlive)
      .forEach((pid) => void process.kill(Number(pid))),
  )
  expect((await check(root, { tool: { version: '1', timeout: 500_000 } })).ok).toBe(true)
  await expect.poll(() => pidsIn(root).filter(isAlive)).toEqual([])
})

test('a thread that is blocked past the limit does not turn an answer into a timeout', async () => {
  const root = folder({ 'bin/tool': script('touch up; sleep 0.1; echo tool 1.0; touch done') })
  const report = check(root, { tool: { version: '1', timeout: 700 } })
  await expect.poll(() => existsSync(join(root, 'up')), { interval: 1 }).toBe(true)
  const until = Date.now() + 900
  while (Date.now() < until || !existsSync(join(root, 'done')));
  expect((await report).problems).toEqual([])
})

test('endless output is cut at the cap, and the program is not asked again', async () => {
  const root = folder({ 'bin/tool': script('echo "$*" >> "$0.calls"; exec yes') })
  const { problems } = await check(root, { tool: '>=1' })
  expect(problems).toMatchObject([{ code: 'version-unknown', message: expect.stringContaining('more than 1 MB') }])
  expect(callsOf(join(root, 'bin/tool'))).toHaveLength(1)
  expect((await check(root, { tool: '*' })).programs.tool).toMatchObject({ ok: true, version: null })
})

test('each misfortune is a problem for its own program, with the cause', async () => {
  const root = folder({
    'bin/crash': script('kill -SEGV $$'),
    'bin/orphan': '#!/no/such/python\n',
    'bin/dos': '#!/bin/sh\r\necho 1.0\r\n',
    'bin/denied': '#!/etc/passwd\n',
    'bin/good': says('good 1.0'),
  })
  const throws = { command: 'good', fetch: () => Promise.reject(new Error('no licence')) }
  const stalls = { command: 'good', timeout: 200, fetch: () => new Promise(() => {}) }
  const { programs, problems } = await check(root, {
    crash: '*',
    orphan: '*',
    dos: '*',
    denied: '*',
    throws,
    stalls,
    good: '1',
  })
  expect(programs.good.ok).toBe(true)
  expect(problems.map(({ code, message }) => [code, /tried: +\S+ (.*)/.exec(message)[1]])).toEqual([
    ['not-runnable', expect.stringContaining('SIGSEGV')],
    ['not-runnable', 'its interpreter /no/such/python is missing'],
    ['not-runnable', expect.stringContaining('Windows line endings')],
    ['not-runnable', expect.stringContaining('no permission')],
    ['version-unknown', expect.stringContaining('no licence')],
    ['timed-out', expect.stringContaining('200 ms')],
  ])
})

test.each(['check', 'why'])('%s lets no control character through', async (command) => {
  const root = folder({
    'bin/tool': script(
      String.raw`printf '\033]0;title\007\033[2Jbad\010\000\302\233 news\r' >&2; head -c 3000 /bin/sh; exit 127`,
    ),
  })
  const { all } = await cli([command, 'tool'], root, { env: pathOf(root) })
  expect(all).toContain('news')
  expect([...all].filter((char) => /\p{Cc}/u.test(char) && char !== '\n')).toEqual([])
})

test('2,000 requirements resolve under ulimit -n 256', async () => {
  const keys = Array.from({ length: 2000 }, (_, index) => `p${index}`)
  const programs = Object.fromEntries(
    keys.map((key, index) => [key, { command: 'echo', args: [`1.${index}`], version: `1.${index}` }]),
  )
  const root = folder({ 'programs.config.json': { programs } })
  const { stdout } = await run(
    '/bin/sh',
    ['-c', 'ulimit -n 256 && exec "$@"', 'sh', process.execPath, bin, '--json'],
    root,
  )
  const report = JSON.parse(stdout)
  expect([report.problems, Object.keys(report.programs).length]).toEqual([[], 2000])
})

test('the command ends though a fetch that never settled keeps a timer', async () => {
  const spec = `{ timeout: 100, fetch: () => new Promise(() => setInterval(() => {}, 1000)) }`
  const root = folder({
    'bin/tool': says('tool 1.0'),
    'programs.config.mjs': `export default { programs: { tool: ${spec} } }`,
  })
  expect(await cli([], root, { env: pathOf(root) })).toMatchObject({
    exitCode: 1,
    stderr: expect.stringContaining('100 ms'),
  })
})

test("a fetch is not blamed for its run's wait in the queue, and one that asks without end is stopped", async () => {
  const root = folder({ 'bin/slow': script('sleep 1.5; echo 1.0'), 'bin/tool': says('2.0') })
  const crowd = Array.from({ length: 32 }, (_, index) => [`p${index}`, { command: 'slow', args: [`${index}`] }])
  const late = async (_, { run }) => {
    await new Promise((resolve) => setTimeout(resolve, 200))
    return (await run(['--version'])).stdout
  }
  const endless = async (_, { run }) => {
    while (await run(['--version']));
  }
  const specs = { late: { command: 'tool', timeout: 1000, fetch: late }, endless: { command: 'tool', fetch: endless } }
  const { programs, problems } = await check(root, { ...Object.fromEntries(crowd), ...specs })
  expect([programs.late.version, problems.map(({ name }) => name)]).toEqual(['2.0', ['endless']])
})
