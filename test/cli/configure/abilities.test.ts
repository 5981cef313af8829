import { join } from 'node:path'
import { expect, test } from 'vitest'
import { says, script } from '../../support/files.ts'
import { setUp } from './set-up.ts'

const crate = (version: string) =>
  script(
    `case "$*" in --version) echo 'crate 28.0' ;; 'stack --version') echo 'crate stack ${version}' ;; *) exit 1 ;; esac`,
  )
const FILES = { 'bin/crate': crate('2.1'), 'opt/bin/crate': crate('2.9'), 'solo/crate-stack': says('crate-stack 1.29') }
const STACK = { stack: { anyOf: { 'crate stack': '>=2', 'crate-stack': '>=1.29' } } }

test.each([
  ['', 'bin/crate', { version: '2.1', choice: 'crate stack', args: ['stack'] }],
  ['opt', 'opt/bin/crate', { version: '2.9', choice: 'crate stack', args: ['stack'] }],
  ['solo', 'solo/crate-stack', { version: '1.29', choice: 'crate-stack', args: [] }],
])('the answer %j for anyOf is saved as %s, and later checks take that alternative', async (answer, file, entry) => {
  const { root, piped, saved, report } = setUp({ programs: STACK }, FILES)
  expect((await piped(`${answer}\n`)).stderr).toMatch(
    /Allowed: crate stack >=2 or.*Found: \S+crate stack: version 2\.1/s,
  )
  const path = join(root, file)
  expect([saved().programs, (await report()).programs.stack]).toMatchObject([
    { stack: { path } },
    { ok: true, path, ...entry },
  ])
})

test("a subcommand's folder is saved as its program, and a program's argument is saved for that alone", async () => {
  const { root, call, piped, saved, report } = setUp({ programs: { crate: '*', 'crate stack': '>=2.5' } }, FILES)
  const path = join(root, 'opt/bin/crate')
  await call('configure', 'PROGRAMS_CRATE_STACK=./opt')
  expect([saved().programs, (await report()).programs['crate stack'].version]).toEqual([
    { 'crate stack': { path } },
    '2.9',
  ])
  await piped('', '--reset', 'crate=./opt')
  expect(saved().programs).toEqual({ crate: { path } })
})

test('a program for another system is not asked for, and one that stands beside another follows its answer', async () => {
  const programs = { pod: { os: 'aix' }, tool: '*', probe: { beside: 'tool' } }
  const { root, call, piped, saved } = setUp({ programs }, { 'new/probe': says('probe 3.0') })
  expect((await piped('new\n\n')).stderr).not.toContain('Path to pod')
  expect(saved().programs).toEqual({ tool: { path: join(root, 'new/tool') }, probe: { path: join(root, 'new/probe') } })
  expect((await call('configure', 'probe=./new')).exitCode).toBe(0)
})
