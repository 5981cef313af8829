import { dirname, join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { folder, link, says, script } from '../../support/files.ts'
import { lacks, realProgram, repository, userEnv } from '../../support/machine.ts'
import { check, run } from '../../support/run.ts'

async function judged(key: string, spec: object | string, root = folder(), env = {}) {
  const { programs, problems } = await check(root, { [key]: spec }, { env })
  return { ...programs[key], code: problems[0]?.code, message: problems[0]?.message }
}

const printed = async (file: string, args: string[], cwd: string, env = {}) =>
  /\d+\.\d+(?:\.\d+)?/.exec((await run(file, args, cwd, { env })).stdout)[0]

describe('the real', () => {
  test.skipIf(lacks('git', 'git-lfs'))('git lfs', async () => {
    const root = folder()
    const version = await printed('git', ['lfs', 'version'], root)
    expect(await judged('git lfs', '>=3', root)).toMatchObject({
      ok: true,
      version,
      args: ['lfs'],
      path: '/usr/bin/git',
    })
  })

  test.skipIf(lacks('/usr/bin/git'))(
    'git without lfs, with a built-in subcommand, and with one of the project',
    async () => {
      const root = folder({ 'bin/git-mine': says('git-mine 0.4.2') })
      link('/usr/bin/git', join(root, 'bin/git'))
      await run('git', ['init'], root)
      const env = { PATH: join(root, 'bin'), GIT_EXEC_PATH: root }
      const lfs = await judged('git lfs', '*', root, env)
      expect(lfs).toMatchObject({ installed: false, code: 'not-found', path: null, version: null })
      expect(lfs.message).toContain('git-lfs')
      expect(await judged('git worktree', '*', root, env)).toMatchObject({ ok: true, version: null })
      expect(await judged('git worktree', '>=2', root, env)).toMatchObject({ code: 'version-unknown' })
      expect(await judged('git mine', '>=0.4', root, env)).toMatchObject({ ok: true, version: '0.4.2' })
      expect(await judged('git statsu', '*', root, env)).toMatchObject({ code: 'not-found' })
    },
  )

  test.skipIf(lacks('cargo', 'cargo-clippy', 'cargo-fmt')).each(['clippy', 'fmt'])('cargo %s', async (word) => {
    const root = folder()
    const env = { ...userEnv, PATH: `${dirname(realProgram('cargo'))}:/usr/bin` }
    const version = await printed('cargo', [word, '--version'], root, env)
    expect(await judged(`cargo ${word}`, '>=0.1', root, env)).toMatchObject({ ok: true, version, args: [word] })
  })

  test.skipIf(lacks('/usr/bin/pip3'))('python -m pip, which goes with the python that was taken', async () => {
    const root = folder()
    const version = await printed('/usr/bin/python3', ['-m', 'pip', '--version'], root)
    expect(await judged('python -m pip', '>=20', root)).toMatchObject({ ok: true, version, args: ['-m', 'pip'] })
    await run('/usr/bin/python3', ['-m', 'venv', '--without-pip', 'venv'], root)
    const python = join(root, 'venv/bin/python')
    const { code, message } = await judged('python -m pip', '*', root, { PROGRAMS_PYTHON: python })
    expect([code, message.includes(`${python} -m ensurepip`)]).toEqual(['not-found', true])
  })

  test.skipIf(lacks('npm'))('npm, which answers any word with its own version, never passes that off', async () => {
    const env = { PATH: userEnv.PATH }
    expect(await judged('npm nope', { command: `${realProgram('npm')} nope` }, folder(), env)).toMatchObject({
      code: 'not-found',
      version: null,
    })
  })

  const tools = join(repository, 'node_modules/.cache/docker/bin')
  describe.skipIf(lacks(join(tools, 'docker')))('docker', () => {
    const docker = (...plugins: string[]) => {
      const root = folder()
      for (const name of plugins) link(join(tools, `docker-${name}`), join(root, `config/cli-plugins/docker-${name}`))
      link(join(tools, 'docker'), join(root, 'bin/docker'))
      return [root, { PATH: join(root, 'bin'), DOCKER_CONFIG: join(root, 'config') }] as const
    }

    test.each(['compose', 'buildx'])('with %s', async (word) => {
      const entry = await judged(`docker ${word}`, '*', ...docker(word))
      expect(entry).toMatchObject({ ok: true, args: [word] })
      expect(entry.version).not.toBe((await judged('docker', '*', ...docker())).version)
    })

    test("without a plugin, where --version gives Docker's own", async () => {
      expect(await judged('docker scout', '*', ...docker())).toMatchObject({ code: 'not-found', version: null })
      expect(await judged('docker volume', '>=1', ...docker())).toMatchObject({
        code: 'version-unknown',
        version: null,
      })
    })
  })
})

const tool = script(`case "$*" in
  --version) echo 'tool 9.1.0' ;;
  'plug --version') echo 'tool 9.1.0'; echo 'plug 1.2.3' ;;
  'same --version') echo 'tool-same version 9.1.0' ;;
  'odd --version') echo 'unknown flag' >&2; exit 2 ;;
  'odd --help') printf 'Commands:\\n  version   Print the version\\n' ;;
  'odd version') echo 'v0.7.0' ;;
  'odd ping') echo pong ;;
  *) echo 'tool 9.1.0' ;;
esac`)

test.each([
  ['plug', { ok: true, version: '1.2.3' }],
  ['same', { ok: true, version: '9.1.0' }],
  ['odd', { ok: true, version: '0.7.0' }],
  ['other', { installed: false, code: 'not-found', version: null }],
])('an unknown program with the word %s', async (word, expected) => {
  expect(await judged(`tool ${word}`, '*', folder({ 'bin/tool': tool }))).toMatchObject({ ...expected })
})

test('a program that prints its banner for any word has no subcommand, even one that its recipe knows', async () => {
  const root = folder({ 'bin/docker': says('Docker version 24.0.7, build afdd53b') })
  expect(await judged('docker compose', '*', root, { PATH: join(root, 'bin') })).toMatchObject({ code: 'not-found' })
})

test("a spec's args and checks follow the subcommand's words", async () => {
  const spec = { command: 'tool odd', args: ['version'], check: { args: ['ping'], pattern: 'pong' } }
  expect(await judged('it', spec, folder({ 'bin/tool': tool }))).toMatchObject({
    ok: true,
    version: '0.7.0',
    args: ['odd'],
  })
})

test('a file of the whole name comes first, and a path may hold spaces', async () => {
  const root = folder({ 'bin/tool': tool, 'bin/tool plug': says('5.0.0'), 'my tools/tool': tool })
  expect(await judged('tool plug', '*', root)).toMatchObject({ version: '5.0.0', args: [] })
  expect(await judged('it', { command: './my tools/tool plug' }, root)).toMatchObject({
    version: '1.2.3',
    args: ['plug'],
  })
  expect(await judged('it', { command: './my tools/tool' }, root)).not.toHaveProperty('args')
})

test('an override may name the program, or the subcommand on its own', async () => {
  const root = folder({ 'x/tool': tool, 'x/tool-plug': says('plug 2.0.0') })
  const by = (file: string) => judged('tool plug', '*', root, { PROGRAMS_TOOL_PLUG: file })
  expect(await by('x/tool')).toMatchObject({ version: '1.2.3', args: ['plug'] })
  expect(await by('x/tool-plug')).toMatchObject({ version: '2.0.0', args: [] })
})

test('a stand-in for the program never passes its own version off, but a key of any text takes any file', async () => {
  const root = folder({ 'bin/tool': tool, 'x/other': says('other 14.0.6') })
  expect(await judged('tool plug', '>=1', root, { PROGRAMS_TOOL_PLUG: 'x/other' })).toMatchObject({ code: 'not-found' })
  expect(await judged('it', { anyOf: { 'crate stack': '>=1' } }, root, { PROGRAMS_IT: 'x/other' })).toMatchObject({
    ok: false,
  })
  expect(await judged('my thing', '>=1', root, { PROGRAMS_MY_THING: 'x/other' })).toMatchObject({ ok: true })
  expect(await judged('tool 9', '>=9', root, { PROGRAMS_TOOL_9: 'bin/tool' })).toMatchObject({ ok: true })
})

test('an optional subcommand that is absent is no problem, and a later copy that has it is taken', async () => {
  const root = folder({ 'bin/tool': says('tool 9.1.0'), 'later/tool': tool })
  expect(await judged('tool plug', { optional: true }, root)).toMatchObject({ installed: false, code: undefined })
  const PATH = `${root}/bin:${root}/later`
  expect(await judged('tool plug', '*', root, { PATH })).toMatchObject({ ok: true, path: join(root, 'later/tool') })
})
