import { chmodSync, mkdirSync } from 'node:fs'
import { join } from 'node:path'
import { resolvePrograms } from 'unplugin-programs/core'
import { expect, test } from 'vitest'
import { callsOf, folder, link, says } from '../../support/files.ts'
import { check, cli, pathOf } from '../../support/run.ts'
import { unprivilegedCli } from '../../support/unprivileged.ts'

test.each([undefined, '', ':', '.', ':/usr/bin', 'bin', './bin:', '/usr/bin::/bin'])(
  'with PATH=%s, the current folder is not searched',
  async (PATH) => {
    const root = folder({ tool: says('tool 1.0'), 'bin/tool': says('tool 1.0') })
    const { exitCode, stderr } = await cli(['tool'], root, { env: { PATH } })
    expect([exitCode, callsOf(join(root, 'tool')), callsOf(join(root, 'bin/tool'))]).toEqual([1, [], []])
    expect(stderr).toContain('tool: not found')
  },
)

test('the environment given is the whole of it', async () => {
  const messageWith = async (env: object) =>
    (await resolvePrograms({ programs: { tool: '*' } }, { root: folder(), env })).problems[0].message
  expect(await messageWith({})).toContain('the default PATH (/usr/bin, /bin; PATH is not set)')
  expect(await messageWith({ PATH: '' })).toContain('PATH (which has no usable folder)')
})

test('dirs may name the current folder', async () => {
  const root = folder({ tool: says('tool 1.0') })
  expect((await check(root, { tool: { dirs: '.' } })).programs.tool.path).toBe(join(root, 'tool'))
})

test('a leading ~ is expanded, and spaces and accents are kept', async () => {
  const root = folder({ 'mes outils é/tool': says('tool 1.0') })
  const { programs } = await check(root, { tool: '1' }, { env: { HOME: root, PATH: '~/mes outils é/' } })
  expect(programs.tool).toMatchObject({ ok: true, path: join(root, 'mes outils é/tool') })
})

test('what cannot be a program is skipped, and why shows it', async () => {
  const root = folder({
    'plain/tool': 'text',
    'locked/tool': says('tool 0.1'),
    'good/tool': '#!/bin/sh\necho tool 1.0',
    'later/tool': says('tool 2.0'),
    file: '',
  })
  mkdirSync(join(root, 'folder/tool'), { recursive: true })
  link('/no/such/file', join(root, 'dangling/tool'))
  link('tool', join(root, 'looping/tool'))
  chmodSync(join(root, 'locked'), 0)
  const { PATH } = pathOf(
    root,
    'folder',
    'plain',
    'dangling',
    'looping',
    'locked',
    'file',
    'absent',
    'plain',
    'good',
    'later',
  )
  const { stdout, exitCode } = await unprivilegedCli(['why', 'tool'], root, { env: { PATH: `:rel:${PATH}` } })
  chmodSync(join(root, 'locked'), 0o755)

  expect(exitCode).toBe(0)
  for (const line of [
    /✓ .*good\/tool \(on PATH\)\n +asked --version \(exit status 0\)\n +\| tool 1\.0\n +taken: version 1\.0/,
    /Not tried.*\n.*later\/tool/,
    /folder\/tool +a folder/,
    /plain\/tool +no permission to execute it/,
    /dangling\/tool +a dangling symlink/,
    /looping\/tool +a symlink that loops/,
    /locked\/tool +no permission to look into its folder/,
    /PATH entry \(empty\) +an empty entry/,
    /PATH entry rel +a relative entry/,
    /PATH entry .*plain +a duplicate/,
  ]) {
    expect(stdout).toMatch(line)
  }
})
