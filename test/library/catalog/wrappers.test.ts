import { execFileSync } from 'node:child_process'
import { copyFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { folder, script } from '../../support/files.ts'
import { lacks, realProgram } from '../../support/machine.ts'
import { check } from '../../support/run.ts'
import { answering, checkFake } from '../identity/replay.ts'

const ARCHIVER = answering({ '--version': 'GNU ar (GNU Binutils) 2.40' })

test.skipIf(lacks('gcc-ar'))("the real gcc-ar has gcc's version, not ar's", async () => {
  const expected = String(execFileSync(realProgram('gcc'), ['-dumpfullversion'])).trim()
  const { programs } = await check(folder({}), { it: { command: realProgram('gcc-ar') } })
  expect(programs.it.version).toBe(expected)
})

test.each([
  ['aarch64-linux-gnu-gcc-nm-13', 'aarch64-linux-gnu-gcc-13', 'aarch64-linux-gnu-gcc-13 (GCC) 13.2.0', '13.2.0'],
  ['emar', 'emcc', 'emcc (Emscripten gcc/clang-like replacement + linker emulating GNU ld) 3.1.6 ()', '3.1.6'],
])('%s has the version of the %s beside it', async (wrapper, compiler, banner, version) => {
  const root = folder({ [`bin/${wrapper}`]: ARCHIVER, [`bin/${compiler}`]: answering({ '--version': banner }) })
  const { programs } = await check(root, { it: { command: join(root, 'bin', wrapper) } })
  expect(programs.it.version).toBe(version)
})

test('a wrapper with no compiler beside it has no version', async () => {
  expect(await checkFake('gcc-ar', ARCHIVER)).toMatchObject({ ok: true, version: null })
})

test('a wrapper that cannot run is reported so', async () => {
  expect(await checkFake('gcc-ar', script('exit 127'))).toMatchObject({ code: 'not-runnable' })
})

test.skipIf(process.platform !== 'linux')(
  "a script that hands its argument to cat does not get cat's version",
  async () => {
    const root = folder({ 'bin/show': script('exec /bin/cat "$1"') })
    copyFileSync('/bin/cat', join(root, 'bin/copied'))
    const { programs } = await check(root, {
      show: { command: join(root, 'bin/show') },
      told: { command: join(root, 'bin/show'), args: ['--version'] },
      copied: { command: join(root, 'bin/copied') },
    })
    const [version] = String(execFileSync('/bin/cat', ['--version'])).match(/\d+\.\d+/)
    expect(programs).toMatchObject({ show: { ok: true, version: null }, told: { version }, copied: { version } })
  },
)
