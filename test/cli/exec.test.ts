import { chmodSync, existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { folder, link, says, script, write } from '../support/files.ts'
import { lacks, realProgram } from '../support/machine.ts'
import { bin, cli, cliJson, node, pathOf, run } from '../support/run.ts'
import { terminal } from '../support/terminal.ts'
import { unprivilegedCli } from '../support/unprivileged.ts'

/** Prints its banner for a version flag, and otherwise where it is and what it was given. */
const tool = (banner: string) =>
  script(`case "$*" in *--version|*version) echo '${banner}';; *) printf '[%s]' "\${0#"$ROOT"/}" "$@"; echo;; esac`)

function setUp(programs: object, files: object = {}) {
  const root = folder({ 'package.json': {}, 'programs.config.json': { programs }, 'tmp/.keep': '', ...files })
  const env = { ...pathOf(root), ROOT: root, TMPDIR: join(root, 'tmp') }
  const exec = (args: string[], more = {}, options = {}) =>
    cli(['exec', ...args], root, { env: { ...env, ...more }, ...options })
  return { root, env, exec }
}

test('each declared name starts the copy that was taken, and every other name what it started before', async () => {
  const { exec } = setUp(
    {
      tool: { version: '2', dirs: "o'pt $x" },
      video: { command: 'encoder', dirs: "o'pt $x" },
      'host sub': '*',
      compose: { anyOf: { absent: '*', 'host sub': '*' } },
      host: { dirs: 'hosts' },
      missing: { optional: true },
    },
    {
      'bin/tool': tool('tool 1.0'),
      'bin/other': tool('other 1.0'),
      "o'pt $x/tool": tool('tool 2.0'),
      "o'pt $x/other": tool('other 2.0'),
      "o'pt $x/encoder": tool('encoder 2.0'),
      'hosts/host': script(
        `case "$*" in --version) echo host 1.0;; sub*version) echo sub 3.0;; *) echo "host $*";; esac`,
      ),
    },
  )
  const calls = `tool 'a b' ''; other; video x; encoder y; host sub up; compose up; missing 2>/dev/null || echo $?`
  const { stdout, stderr } = await exec(['sh', '-c', calls])
  expect([stderr, ...stdout.split('\n')]).toEqual([
    '',
    "[o'pt $x/tool][a b][]",
    '[bin/other]',
    "[o'pt $x/encoder][x]",
    "[o'pt $x/encoder][y]",
    'host sub up',
    'host sub up',
    '127',
  ])
})

test('a command that two keys share is left as it was, and each key starts its own copy', async () => {
  const { exec } = setUp(
    { old: { command: 'tool', dirs: 'a' }, new: { command: 'tool', dirs: 'b' } },
    { 'a/tool': tool('tool 1.0'), 'b/tool': tool('tool 2.0'), 'bin/tool': tool('tool 3.0') },
  )
  expect((await exec(['sh', '-c', 'old; new; tool'])).stdout).toBe('[a/tool]\n[b/tool]\n[bin/tool]')
})

test('a wrapper that hands over to the next copy on PATH does not go round in a circle', async () => {
  const wrapper = script('IFS=:; for each in $PATH; do [ -x "$each/tool" ] && exec "$each/tool" "$@"; done')
  const { exec } = setUp({ tool: { dirs: 'wrap' } }, { 'wrap/tool': wrapper, 'bin/tool': tool('tool 1.0') })
  expect((await exec(['sh', '-c', 'tool x'], {}, { timeout: 20_000 })).stdout).toBe('[bin/tool][x]')
})

test('all words after the command are its own, and streams and the status pass through', async () => {
  const { exec } = setUp({ tool: '1' }, { 'bin/tool': tool('tool 1.0') })
  const words = ['--json', '-r', '--help', '--', 'A=b', '--config', 'x']
  expect((await exec(['tool', ...words])).stdout).toBe(['bin/tool', ...words].map((word) => `[${word}]`).join(''))
  expect(await exec(['--', 'sh', '-c', 'cat; echo no >&2; exit 7'], {}, { input: 'in' })).toMatchObject({
    stdout: 'in',
    stderr: 'no',
    exitCode: 7,
  })
  expect(await exec(['sh', '-c', 'kill -TERM $$'])).toMatchObject({ signal: 'SIGTERM' })
  expect(await exec(['no-such'])).toMatchObject({ exitCode: 127, stderr: 'programs exec: no-such: command not found' })
  expect((await exec([])).exitCode).toBe(2)
})

test('a failed check starts nothing', async () => {
  const { root, exec } = setUp({ tool: '2' }, { 'bin/tool': says('tool 1.0') })
  expect(await exec(['touch', 'ran'])).toMatchObject({
    exitCode: 1,
    stdout: '',
    stderr: expect.stringContaining('does not satisfy 2'),
  })
  expect(existsSync(join(root, 'ran'))).toBe(false)
})

test('a check inside gives the same entries, from another folder too, and the fingerprint follows them', async () => {
  const { root, env, exec } = setUp(
    { tool: '>=1', alias: { command: 'real' } },
    { 'bin/tool': says('tool 1.0'), 'bin/real': says('real 1.0'), 'opt/tool': says('tool 2.0') },
  )
  const inside = `cd opt; "$0" "$1" --json; echo "|$UNPLUGIN_PROGRAMS_FINGERPRINT"`
  const look = async (...first: string[]) => {
    const [json, fingerprint] = (await exec([...first, 'sh', '-c', inside, process.execPath, bin])).stdout.split('|')
    return { report: JSON.parse(json), fingerprint }
  }
  const chosen = await look('PROGRAMS_TOOL=opt/tool')
  expect(chosen.report).toEqual(await cliJson(['PROGRAMS_TOOL=opt/tool'], root, { env }))
  const [first, again] = await Promise.all([look(), look()])
  write(root, { 'bin/tool': says('tool 1.1') })
  const fingerprints = [first, again, chosen, await look()].map(({ fingerprint }) => fingerprint)
  expect(fingerprints.map((each) => fingerprints.indexOf(each))).toEqual([0, 0, 2, 3])
})

test('parallel runs with different copies do not disturb each other', async () => {
  const { exec } = setUp({ tool: '*' }, { 'a/tool': tool('tool 1.0'), 'b/tool': tool('tool 2.0') })
  const names = ['a', 'b', 'a', 'b']
  const runs = names.map((name) => exec(['sh', '-c', 'tool; sleep 0.2; tool'], { PROGRAMS_TOOL: `${name}/tool` }))
  expect((await Promise.all(runs)).map(({ all }) => all)).toEqual(names.map((name) => `[${name}/tool]\n[${name}/tool]`))
})

test('a read-only project works', async () => {
  const { root, env } = setUp({ tool: { dirs: 'opt' } }, { 'opt/tool': tool('tool 1.0') })
  chmodSync(join(root, 'tmp'), 0o777)
  const before = readdirSync(root)
  chmodSync(root, 0o555)
  onTestFinished(() => chmodSync(root, 0o755))
  expect((await unprivilegedCli(['exec', 'sh', '-c', 'tool'], root, { env })).all).toBe('[opt/tool]')
  expect(readdirSync(root)).toEqual(before)
})

test("launchers are not put in a temporary folder that is somebody else's to change", async () => {
  const { root, exec } = setUp({ tool: { dirs: 'opt' } }, { 'opt/tool': tool('tool 1.0') })
  link(folder(), join(root, `tmp/unplugin-programs-${process.getuid()}`))
  expect((await exec(['sh', '-c', 'command -v tool'])).stdout).toContain(join(root, 'node_modules/.cache'))
})

test.skipIf(lacks('python3'))("a venv's Python is still in its venv", async () => {
  const { root, exec } = setUp({ python: { dirs: 'env/bin' } })
  await run(realProgram('python3'), ['-m', 'venv', '--without-pip', 'env'], root)
  const { stdout } = await exec(['sh', '-c', 'python -c "import sys; print(sys.prefix)"'])
  expect(stdout).toBe(join(root, 'env'))
})

/** Notes each signal, and ends a little after the first, by when a second would have come. */
const LISTENER = `const { appendFileSync } = require('node:fs')
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => {
  appendFileSync('signals', signal + ' ')
  setTimeout(() => process.exit(5), 300)
})
setInterval(() => {}, 1000)
console.log('listening')`

test.each([
  ['SIGTERM', 'the process', 1],
  ['SIGINT', 'the process', 1],
  ['SIGTERM', 'its group', -1],
])('%s to %s reaches the command once', async (signal, _, sign) => {
  const { root, env } = setUp({ sh: { version: false } }, { 'listen.cjs': LISTENER })
  const running = node([bin, 'exec', process.execPath, 'listen.cjs'], root, { env, detached: true })
  await new Promise((resolve) => running.stdout.once('data', resolve))
  process.kill(sign * running.pid, signal)
  expect([(await running).exitCode, readFileSync(join(root, 'signals'), 'utf8')]).toEqual([5, `${signal} `])
})

test.skipIf(lacks('tmux'))('Ctrl-C reaches the command once', async () => {
  const { root, env } = setUp({ sh: { version: false } }, { 'listen.cjs': LISTENER })
  const { shows, press } = terminal([process.execPath, bin, 'exec', process.execPath, 'listen.cjs'], root, env)
  await shows('listening')
  press('C-c')
  await shows('exit status 5')
  expect(readFileSync(join(root, 'signals'), 'utf8')).toBe('SIGINT ')
})
