import { createHash } from 'node:crypto'
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { findProgram } from 'unplugin-programs/core'
import { describe, expect, test } from 'vitest'
import { folder, says, script, write } from '../../support/files.ts'
import { lacks } from '../../support/machine.ts'
import { check } from '../../support/run.ts'
import { answering, type Output } from '../identity/replay.ts'

const failing = (stderr: string, exit = 1): Output => ({ stderr: `${stderr}\n`, exit })

/** Checks a program that a dpkg package of version 9.1 owns. */
async function packaged(name: string, answers: Record<string, string | Output>, key = name) {
  const source = answering(answers)
  const root = folder({ [`bin/${name}`]: source })
  write(root, {
    'dpkg/info/it.md5sums': `${createHash('md5').update(source).digest('hex')}  ${root.slice(1)}/bin/${name}\n`,
    'dpkg/status': 'Package: it\nStatus: install ok installed\nVersion: 9.1-1\n',
  })
  const env = { DPKG_ADMINDIR: join(root, 'dpkg') }
  const { programs, problems } = await check(root, { it: { command: join(root, 'bin', key), version: '>=1' } }, { env })
  return { version: programs.it.version, code: problems[0]?.code, message: problems[0]?.message }
}

describe('a record never overrules a run', () => {
  test.each([
    [
      'go',
      { version: failing('go: cannot find GOROOT directory: /gone'), '*': failing('Usage: go <command>') },
      'GOROOT',
    ],
    ['hugo', { '*': failing('no network to load the theme from') }, 'no network'],
    ['cmake', { '--version': failing('CMake Error: no modules'), '--help': 'cmake version 3.25.1' }, 'no modules'],
    ['jq', { '*': { exit: 3 } }, 'status 3'],
    ['jq', { '*': 'error: the licence has run out' }, 'licence'],
    ['lua', { '-v': { stdout: 'Lua 5.4.4\n', ...failing('lua: /gone: No such file or directory') } }, '/gone'],
    [
      'tool',
      { '--version': failing('Error: no plugins'), '--help': 'Options:\n  --version  Print the version' },
      'no plugins',
    ],
  ])('%s, which is known to tell its version, fails with its own error (%#)', async (name, answers, words) => {
    expect(await packaged(name, answers)).toEqual({
      version: null,
      code: 'not-runnable',
      message: expect.stringContaining(words),
    })
  })

  test('an unknown program that has only failed gets no version from it', async () => {
    const { version, code } = await packaged('tool', { '*': failing("Error: Can't open display") })
    expect([version, code]).toEqual([null, 'version-unknown'])
  })

  test.each([
    ['tool', 'usage: tool FILE'],
    ['tool', 'tool: missing operand'],
    ['tool', 'tool error: input not a zip file'],
    ['dash', 'dash: 0: Illegal option --'],
    ['jq', 'Usage: jq FILTER [FILE]'],
  ])('%s, which works and says "%s", has its package’s version', async (name, words) => {
    expect(await packaged(name, { '*': failing(words) })).toEqual({ version: '9.1' })
  })
})

describe('a subcommand', () => {
  const GH = { '--version': 'gh version 2.102.0', '*': failing('unknown command "it" for "gh"') }
  const both = (word: string, output: Output) => ({ [`${word} --version`]: output, [`${word} --help`]: output })

  test.each([
    ['aw', both('aw', failing('gh aw is available as an official extension.\nTo install it, run:')), 'not-found'],
    ['pilot', { 'pilot --version': failing('! Pilot CLI not installed'), 'pilot --help': 'USAGE' }, 'not-found'],
    ['dash', both('dash', failing('failed to run extension: exec format is broken')), 'not-runnable'],
  ])('gh %s, which is not there to run, does not pass', async (word, answers, code) => {
    expect((await packaged('gh', { ...GH, ...answers }, `gh ${word}`)).code).toBe(code)
  })

  test('that is known, and fails, is not runnable under any range', async () => {
    const git = answering({ '--version': 'git version 2.45.0', 'lfs version': failing('Error reading the keyring', 2) })
    const root = folder({ 'bin/git': git })
    const { problems } = await check(root, { 'git lfs': '*' }, { env: { PATH: join(root, 'bin') } })
    expect(problems).toMatchObject([{ code: 'not-runnable', message: expect.stringContaining('keyring') }])
  })

  test.skipIf(lacks('/usr/bin/go'))('of the real go tool is told from one that is absent', async () => {
    const root = folder()
    const { programs, problems } = await check(
      root,
      { 'go tool staticcheck': '*', 'go tool vet': '*' },
      { env: { HOME: root } },
    )
    expect([programs['go tool vet'].ok, problems]).toMatchObject([
      true,
      [{ name: 'go tool staticcheck', code: 'not-found' }],
    ])
  })

  test.each(['CI', 'BUILD_NUMBER', 'RUN_ID'])(
    'of gh is not let download by %s, which other programs keep',
    async (name) => {
      const root = folder({
        'bin/gh': script(`[ "$1" = --version ] && echo 'gh version 2.102.0' && exit
        [ -n "$${name}" ] && : > downloaded
        echo '! Copilot CLI not installed' >&2; exit 1`),
        'bin/tool': script(`echo "tool 1.$${name}"`),
      })
      const env = { [name]: '7', PATH: join(root, 'bin') }
      const { programs } = await check(root, { 'gh copilot': '*', tool: '*' }, { env })
      expect([programs['gh copilot'].installed, existsSync(join(root, 'downloaded')), programs.tool.version]).toEqual([
        false,
        false,
        '1.7',
      ])
    },
  )
})

test('an abort ends a fetch that never settles', async () => {
  const command = join(folder({ tool: says('1.0') }), 'tool')
  const controller = new AbortController()
  const fetch = () => {
    setImmediate(() => controller.abort(new Error('enough')))
    return new Promise<string>(() => {})
  }
  // The limit is far beyond the test's own, so only the abort can end it in time.
  const found = findProgram('tool', { command, fetch, timeout: 3_600_000 }, { signal: controller.signal })
  await expect(found).rejects.toThrow('enough')
})
