import { join } from 'node:path'
import { expect, test } from 'vitest'
import { callsOf, folder, says } from '../support/files.ts'
import { cli, pathOf } from '../support/run.ts'

function declaring(name: string) {
  const root = folder({ 'package.json': { programs: { [name]: '1' } }, [`bin/${name}`]: says(`${name} 1.0`) })
  return (...args: string[]) => cli(args, root, { env: pathOf(root) })
}

test.each(['install', 'exec', 'scan'])(
  'a program that is declared as %s is still checked, with a note',
  async (name) => {
    const { stdout, stderr, exitCode } = await declaring(name)(name, '--json')
    expect([exitCode, JSON.parse(stdout).programs[name].version]).toEqual([0, '1.0'])
    expect(stderr).toContain(`programs --command ${name}`)
  },
)

test('the command is reached by --command, and by any call that a check would refuse', async () => {
  const programs = declaring('exec')
  expect((await programs('--command', 'exec', 'echo', 'ran')).all).toBe('ran')
  expect((await programs('exec', 'sh', '-c', 'echo ran')).all).toBe('ran')
})

test('the --config of a command under exec is not read as ours', async () => {
  const root = folder({
    'package.json': { programs: { sh: { version: false } } },
    'its.config.js': 'console.log("read")',
  })
  expect((await cli(['exec', 'echo', '--config', 'its.config.js'], root)).all).toBe('--config its.config.js')
})

test("--verify starts a program whose version is in a file, over the spec's own verify", async () => {
  const root = folder({
    'package.json': { programs: { tool: { verify: false } } },
    'programs.config.mjs': `export default {
      programs: { tool: { verify: false } },
      recipes: [{ name: 'tool', versionFromFiles: (path) => ({ version: '1.0', by: path }) }],
    }`,
    'bin/tool': says('tool 1.0'),
  })
  const startsIt = async (...flags: string[]) => {
    const before = callsOf(join(root, 'bin/tool')).length
    await cli(['which', 'tool', ...flags], root, { env: pathOf(root) })
    return callsOf(join(root, 'bin/tool')).length > before
  }
  expect([await startsIt(), await startsIt('--verify')]).toEqual([false, true])
})
