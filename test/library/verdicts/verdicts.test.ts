import { join } from 'node:path'
import { expect, test } from 'vitest'
import { callsOf, folder, says, script } from '../../support/files.ts'
import { check } from '../../support/run.ts'

const PROGRAMS = {
  'bin/old': says('old 1.0'),
  'bin/mute': says('no idea'),
  'bin/dead': script('echo "libx.so.1: cannot open shared object file" >&2; exit 127'),
  'bin/openssl': says('LibreSSL 3.3.6'),
}

test.each([
  ['old', '>=2', true, false, 'version-mismatch error'],
  ['old', { version: '>=2', onFail: 'warn' }, true, false, 'version-mismatch warning'],
  ['old', { version: '>=2', optional: true }, true, false, 'version-mismatch warning'],
  ['old', { fetch: () => null }, true, false, 'wrong-type error'],
  ['old', { version: '[0,1)', fetch: () => 0 }, true, true, ''],
  ['absent', '*', false, false, 'not-found error'],
  ['absent', { optional: true }, false, false, ''],
  ['mute', '*', true, true, ''],
  ['mute', '>=1', true, false, 'version-unknown error'],
  ['mute', { version: '>=1', allowUnknownVersion: true }, true, true, 'version-unknown warning'],
  ['dead', '*', false, false, 'not-runnable error'],
  ['dead', { optional: true }, false, false, 'not-runnable warning'],
  ['openssl', '*', true, true, ''],
  ['openssl', { types: { OpenSSL: '>=3', LibreSSL: '>=3.3' } }, true, true, ''],
  ['openssl', { types: { OpenSSL: '>=3', LibreSSL: '>=3.4' } }, true, false, 'version-mismatch error'],
])('%s as %j', async (key, spec, installed, ok, problem) => {
  const root = folder(PROGRAMS)
  const report = await check(root, { [key]: spec }, { env: { PATH: join(root, 'bin') } })
  expect(report.programs[key]).toMatchObject({ installed, ok, path: installed ? join(root, 'bin', key) : null })
  expect(report.problems.map(({ code, severity }) => `${code} ${severity}`).join()).toBe(problem)
  expect(report.ok).toBe(!problem.endsWith('error'))
})

test("a program's own onFail beats the config's", async () => {
  const { problems } = await check(folder(), { absent: '*', needed: { onFail: 'error' } }, { onFail: 'warn' })
  expect(problems.map(({ name, severity }) => [name, severity])).toEqual([
    ['absent', 'warning'],
    ['needed', 'error'],
  ])
})

test('a bare range speaks of the main type, and the message shows how to allow another', async () => {
  const root = folder(PROGRAMS)
  const { programs, problems } = await check(root, { openssl: '>=3' }, { env: { PROGRAMS_OPENSSL: 'bin/openssl' } })
  expect(programs.openssl).toMatchObject({ ok: false, type: 'LibreSSL', version: '3.3.6' })
  expect(problems).toMatchObject([
    { code: 'wrong-type', message: expect.stringContaining("types: { OpenSSL: '>=3', LibreSSL: '>=3.3' }") },
  ])
})

test('version: false never runs the program', async () => {
  const root = folder(PROGRAMS)
  expect((await check(root, { old: { version: false } })).programs.old).toMatchObject({ ok: true, version: null })
  expect(callsOf(join(root, 'bin/old'))).toEqual([])
})
