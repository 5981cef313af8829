import { execFileSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { expect, test } from 'vitest'
import { callsOf, script } from '../../support/files.ts'
import { lacks, realProgram } from '../../support/machine.ts'
import { checkFake } from '../identity/replay.ts'

test.skipIf(lacks('tclsh'))('tclsh is asked through a script, which is then removed', async () => {
  const tclsh = realProgram('tclsh')
  const patchlevel = String(execFileSync(tclsh, { input: 'puts [info patchlevel]' })).trim()
  const result = await checkFake('tclsh', script(`echo "$*" >> "$0.calls"\nexec '${tclsh}' "$@"`))
  expect(result).toMatchObject({ ok: true, version: patchlevel })
  expect(callsOf(result.path)).toEqual([expect.stringMatching(/version\.tcl$/)])
  expect(existsSync(callsOf(result.path)[0])).toBe(false)
})
