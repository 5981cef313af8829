import { expect, test } from 'vitest'
import { folder, says, script } from '../../support/files.ts'
import { lacks } from '../../support/machine.ts'
import { check } from '../../support/run.ts'
import { checkFake, printing } from '../identity/replay.ts'

test.each([
  ['swift', 'python-swiftclient 4.1.0', 0],
  ['sg', 'Usage: sg group [[-c] command]', 1],
  ['sg', 'sg from util-linux 2.42', 0],
  ['cl', 'cl-launch 4.1.4', 0],
  ['gsc', 'GPL Ghostscript 10.00.0 (2022-09-21)', 0],
  ['httpd', 'Usage: httpd [OPTIONS] [WEBROOT]', 1],
  ['drill', 'Usage: drill [OPTIONS] --benchmark <benchmark>', 2],
  ['vis', 'usage: vis [-bcfhlMmNnoSstw] [-e extra] [-F foldwidth] [file ...]', 1],
])('%s is not the one that prints %j', async (name, printed, exit) => {
  const result = await checkFake(name, script(printing({ stdout: `${printed}\n`, exit })))
  expect(result).toMatchObject({ ok: false, version: null, code: 'wrong-type' })
})

test.skipIf(lacks('/usr/bin/sg'))("the search goes on past the system's sg", async () => {
  const root = folder({ 'later/sg': says('ast-grep 0.41.0') })
  const { programs } = await check(root, { sg: '*' }, { env: { PATH: `/usr/bin:${root}/later` } })
  expect(programs.sg).toMatchObject({ path: `${root}/later/sg`, version: '0.41.0' })
})

test.each([
  ['jq', 'jq-master-v3.15.0_alpha20210804-4073-gb39e1241e8', 0, { version: null, code: 'version-unknown' }],
  ['go', 'go version devel go1.21-02d8ebda83 Mon Feb 6 22:13:07 2023 +0000 linux/amd64', 0, { ok: true }],
  [
    'dotnet',
    'The command could not be loaded, possibly because:\n  No .NET SDKs were found.',
    145,
    { code: 'not-runnable' },
  ],
  ['watchman', '20240905.175743.0', 0, { version: '2024.09.05' }],
])('%s, which prints %j', async (name, printed, exit, expected) => {
  const source = script(printing({ stdout: `${printed}\n`, exit }))
  expect(await checkFake(name, source, { version: '>=1.7' })).toMatchObject(expected)
})
